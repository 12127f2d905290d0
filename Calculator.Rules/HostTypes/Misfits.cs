namespace Calculator.Rules.HostTypes;

/// <summary>All that does not fit between a host's types and a rule set.</summary>
internal sealed class Misfits
{
    private readonly List<string> _found = [];

    public static string NameOf(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
            return $"{NameOf(inner)}?";
        return type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>" : type.Name;
    }

    /// <summary>What some planning gives, if it finds nothing that does not fit.</summary>
    public static T Checked<T>(Func<Misfits, T> plan, string types = "the host's types")
    {
        var misfits = new Misfits();
        var planned = plan(misfits);
        var listed = string.Concat(misfits._found.Distinct().Select(sentence => $"\n  {sentence}"));
        return listed.Length == 0 ? planned : throw new CalculatorException(ErrorKind.InvalidDefinition, $"The rules do not fit {types}:{listed}");
    }

    public void Add(string sentence) => _found.Add(sentence);
}
