namespace Calculator.Core;

/// <summary>What a name is made of, and which are spoken for. Letter case never matters, in any culture.</summary>
internal static class Names
{
    private const string SlotPrefix = "slot_";

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;
    public static string[] Constants => ["pi", "e", "tau", "true", "false"];

    /// <summary>Words of the language that are not reserved: a user's name of the same spelling wins.</summary>
    public static string[] SoftWords => ["in", "for", "where", "of", "null"];

    private static string[] Keywords => ["and", "or", "not", "deg"];

    // π and τ stand alone, so that 2πr is a product.
    public static bool CanStart(char c) => c == '_' || (char.IsLetter(c) && c is not ('π' or 'τ' or 'ⁿ'));

    public static bool CanContinue(char c) => CanStart(c) || char.IsAsciiDigit(c) || IsAccent(c);

    public static bool Same(ReadOnlySpan<char> name, string? other) =>
        name.Equals(other, StringComparison.OrdinalIgnoreCase);

    public static int IndexOf(ReadOnlySpan<char> name, ReadOnlySpan<string> names)
    {
        for (var i = 0; i < names.Length; i++)
        {
            if (Same(name, names[i]))
                return i;
        }

        return -1;
    }

    public static bool IsLast(string name) => Same(name, "last") || Same(name, "ans");

    /// <summary>Whether it is a numeric constant or stands for the memory.</summary>
    public static bool IsBuiltInValue(string name) =>
        name is "π" or "τ" || IndexOf(name, ["pi", "e", "tau"]) >= 0 || IsLast(name) || IsSlot(name);

    public static bool IsSlot(string name) =>
        name.Length > SlotPrefix.Length
        && name.StartsWith(SlotPrefix, StringComparison.OrdinalIgnoreCase)
        && !name.AsSpan(SlotPrefix.Length).ContainsAnyExceptInRange('0', '9');

    public static int SlotNumber(string name) =>
        int.TryParse(name.AsSpan(SlotPrefix.Length), CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Fail.InvalidParams($"There is no {Quote.Text(name)}: slots are numbered from 0 to {int.MaxValue}.");

    /// <summary>The name as a formula must write it: in square brackets, unless it is plain.</summary>
    public static string Written(string name) => IsPlain(name) ? Quote.Short(name) : $"[{Quote.Short(name)}]";

    /// <summary>Whether a formula reads it as a sign, unless it stands in square brackets.</summary>
    public static bool IsSignWord(string name) => Same(name, "mod") || IndexOf(name, Keywords) >= 0;

    // Each of the methods that start with For gives the name back if it may be used so, and otherwise refuses it.
    public static string ForOperation(string name)
    {
        const string Malformed = "is not a name. Use letters, digits and _, and do not start with a digit.";
        return IsPlain(name) ? NoConstant(Unreserved(name)) : throw Fail.InvalidDefinition(name, Malformed);
    }

    public static string ForVariable(string name) => NoConstant(ForParameter(name));

    /// <summary>A parameter may hide a constant. Only an operation may be called <c>mod</c>.</summary>
    public static string ForParameter(string name) =>
        Same(name, "mod") ? throw Reserved(name) : Unreserved(NotBlank(name));

    /// <summary>A host's names may be anything, since square brackets can write any name.</summary>
    public static string[] ForParameters(IEnumerable<string> names)
    {
        string[] parameters = names is string[] { Length: 0 } ? [] : [.. names];
        HashSet<string>? seen = null;
        foreach (var name in parameters)
        {
            seen ??= new(Comparer);
            if (!seen.Add(NotBlank(name)))
                throw Fail.InvalidDefinition(name, "names two parameters. Give each its own name.");
        }

        return parameters;
    }

    public static CalculatorException GivenTwice(string name) =>
        Fail.InvalidParams($"{Quote.Text(name)} is given more than once. Letter case does not tell names apart.");

    private static bool IsAccent(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool IsPlain(string name) => name.Length > 0 && CanStart(name[0]) && name.All(CanContinue);

    private static string NotBlank(string name) =>
        string.IsNullOrWhiteSpace(name) ? throw Fail.InvalidDefinition(name ?? "", "is not a name.") : name;

    private static string Unreserved(string name) =>
        IsLast(name) || IsSlot(name) || IndexOf(name, Keywords) >= 0 ? throw Reserved(name) : name;

    private static string NoConstant(string name) => IndexOf(name, Constants) < 0 && name is not ("π" or "τ")
        ? name
        : throw Fail.InvalidDefinition(name, "is a constant and cannot be redefined. Choose another name.");

    private static CalculatorException Reserved(string name) =>
        Fail.InvalidDefinition(name, "is a reserved word. Choose another name.");
}
