using System.Globalization;

namespace Calculator.Core;

/// <summary>What a name is made of, and which names are spoken for. Letter case never matters, in any culture.</summary>
internal static class Names
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static string[] Constants => ["pi", "e", "tau", "true", "false"];

    private static string[] Keywords => ["and", "or", "not", "deg"];

    // π and τ stand alone, so that 2πr is a product.
    public static bool CanStart(char c) => c == '_' || (char.IsLetter(c) && c is not ('π' or 'τ' or 'ⁿ'));

    public static bool CanContinue(char c) =>
        CanStart(c) || char.IsAsciiDigit(c) || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static bool Same(ReadOnlySpan<char> name, string? other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    public static int IndexOf(ReadOnlySpan<char> name, string[] names)
    {
        for (var i = 0; i < names.Length; i++)
        {
            if (Same(name, names[i]))
                return i;
        }

        return -1;
    }

    public static bool IsLast(string name) => Same(name, "last") || Same(name, "ans");

    public static bool IsSlot(string name) =>
        name.Length > 5 && Same(name.AsSpan(0, 5), "slot_") && !name.AsSpan(5).ContainsAnyExceptInRange('0', '9');

    public static int SlotNumber(string name) => int.TryParse(name.AsSpan(5), CultureInfo.InvariantCulture, out var number)
        ? number
        : throw Fail.InvalidParams($"There is no {Quote.Text(name)}: slots are numbered from 0 to {int.MaxValue}.");

    public static string ForOperation(string name) => IndexOf(Usable(name), Constants) < 0
        ? name
        : throw Fail.InvalidDefinition(name, "is a constant and cannot be redefined. Choose another name.");

    public static string ForVariable(string name) => ForParameter(ForOperation(name));

    /// <summary>A parameter may hide a constant. Only an operation may be called <c>mod</c>, which is also an operator.</summary>
    public static string ForParameter(string name) => Same(Usable(name), "mod") ? throw Reserved(name) : name;

    public static string[] ForParameters(IEnumerable<string> names)
    {
        string[] parameters = [.. names];
        HashSet<string>? seen = null;
        foreach (var name in parameters)
        {
            if (!(seen ??= new(Comparer)).Add(ForParameter(name)))
                throw Fail.InvalidDefinition(name, "names two parameters. Give each its own name.");
        }

        return parameters;
    }

    private static string Usable(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var isWellFormed = name.Length > 0 && CanStart(name[0]);
        foreach (var c in name)
            isWellFormed &= CanContinue(c);
        if (!isWellFormed)
            throw Fail.InvalidDefinition(name, "is not a name. Use letters, digits and _, and do not start with a digit.");
        return IsLast(name) || IsSlot(name) || IndexOf(name, Keywords) >= 0 ? throw Reserved(name) : name;
    }

    private static CalculatorException Reserved(string name) => Fail.InvalidDefinition(name, "is a reserved word. Choose another name.");
}
