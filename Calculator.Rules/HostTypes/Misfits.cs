namespace Calculator.Rules.HostTypes;

/// <summary>All that does not fit between a host's types and a rule set.</summary>
internal sealed class Misfits
{
    private const int MostListed = 100;

    private readonly List<string> _found = [];

    public static string NameOf(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
            return $"{NameOf(inner)}?";
        return type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>" : type.Name;
    }

    public void Add(string sentence) => _found.Add(sentence);

    public void RequireNone(Type input, Type result)
    {
        if (_found.Count == 0)
            return;
        var listed = _found.Distinct().Take(MostListed).Select(sentence => $"\n  {sentence}");
        throw new CalculatorException(ErrorKind.InvalidDefinition, $"The rules do not fit {NameOf(input)} and {NameOf(result)}:{string.Concat(listed)}");
    }
}
