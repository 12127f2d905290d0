namespace Calculator.Core;

/// <summary>Words the error for a name that stands for nothing, with a guess at what was meant.</summary>
internal sealed class UnknownName(string name, string[] locals, string[] parameters, Scope scope, bool isCompared)
{
    public CalculatorException Describe()
    {
        IEnumerable<string> members = scope.Members?.Keys ?? Enumerable.Empty<string>();
        string[] offered = [.. locals, .. parameters.Concat(members).Take(Spelling.MostNames)];
        var looksLikeText = isCompared || (name.Length > 1 && name.All(char.IsUpper));
        var quotes = looksLikeText ? $"If it is text, put it in quotes: {Quote.Text(name)}. " : "";
        return Fail.UnknownName(name, quotes + (LikelyMeaning(offered) ?? HowToSupply(offered)) + Habits.AdviceFor(name));
    }

    private string? LikelyMeaning(string[] offered)
    {
        if (scope.Operations.Find(name) is { GivesWay: false } or { Definition: not null })
            return $"It is an operation, so it needs brackets: {Quote.Short(name)}(…).";
        if (name.Any(c => c is '+' or '*' or '/' or ',') || name.All(char.IsAsciiDigit))
        {
            return "Square brackets hold a name. "
                + "Use round brackets to group, {1, 2} for a list, and index(list, 1) for an item.";
        }

        if (Array.Find(offered, StartsWithTheName) is { } longer)
            return $"Did you mean {Names.Written(longer)}?";
        var variables = scope.Variables.Keys.Take(Spelling.MostNames);
        return Spelling.Suggest(name, [.. offered, .. variables, .. Names.Constants, "LAST"]);
    }

    // Unit Price, written without its brackets, is read as Unit times Price.
    private bool StartsWithTheName(string other) =>
        other.StartsWith(name, StringComparison.OrdinalIgnoreCase) && other[name.Length..] is [' ' or '.', ..];

    private string HowToSupply(string[] offered)
    {
        if (scope.HasMemory)
            return $"Give it a value first, as in {Names.Written(name)} = 1.";
        if (scope.IsSet)
            return "Define it, or declare it as an input.";
        if (offered.Length == 0)
            return "This formula has no parameters.";
        return $"This formula can use: {Quote.Short(string.Join(", ", offered), 200)}.";
    }
}
