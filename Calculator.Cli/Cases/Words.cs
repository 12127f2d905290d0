using Calculator.Cli.Options;
using Calculator.Cli.Streams;
using Calculator.Rules.Cells;

namespace Calculator.Cli.Cases;

/// <summary>
/// Reads the words that go with a rule file: NAME=VALUE gives an input, and a bare NAME picks a rule.
/// </summary>
internal static class Words
{
    public static Question ToQuestion(Settings settings, RuleSet rules)
    {
        var picked = Picked(settings, rules);
        return new Question(rules, picked is [] ? [.. rules.Names] : picked, Given(settings, rules), settings.Explain);
    }

    /// <summary>The same for two rule files, of the rules that both have.</summary>
    public static (Question Now, Question Before) ToQuestions(Settings settings, RuleSet rules, RuleSet old)
    {
        var picked = Picked(settings, rules);
        if (Array.Find(picked, name => Find(name, old.Names) is null) is { } lacking)
            throw new SetupException($"The old rule file has no rule \"{lacking}\" to compare.");
        var shared = picked is [] ? [.. rules.Names.Where(name => Find(name, old.Names) is not null)] : picked;
        if (shared is [])
            throw new SetupException("The two rule files have no rule in common, so there is nothing to compare.");
        var oldNames = Array.ConvertAll(shared, name => Find(name, old.Names)!);
        return (
            new Question(rules, shared, Given(settings, rules, other: old), explains: false),
            new Question(old, oldNames, Given(settings, old, other: rules), explains: false));
    }

    public static string[] Picked(Settings settings, RuleSet rules)
    {
        var bare = settings.Words.Where(word => !word.Contains('='));
        return [.. bare.Select(word => Known(word, rules.Names, "rule")).Distinct()];
    }

    private static Dictionary<string, Value> Given(Settings settings, RuleSet rules, RuleSet? other = null)
    {
        Dictionary<string, Value> given = new(StringComparer.OrdinalIgnoreCase);
        foreach (var parts in settings.Words.Select(word => word.Split('=', 2)).Where(parts => parts.Length == 2))
        {
            if (Find(parts[0], rules.Inputs) is null && Find(parts[0], other?.Inputs ?? []) is not null)
                continue;
            var name = Known(parts[0], rules.Inputs, "input");
            if (!given.TryAdd(name, Read(parts[1], rules.InputDetails.First(each => each.Name == name), settings)))
                throw new SetupException($"The input \"{name}\" is given twice.");
        }

        return given;
    }

    private static Value Read(string cell, Input input, Settings settings)
    {
        try
        {
            return CellReader.Typed(settings.Options.DecimalComma).Read(cell, input.WantedOf());
        }
        catch (CalculatorException error)
        {
            var option = error.Kind == ErrorKind.Ambiguous && Amount.Of(cell.Trim()) is { Frame.Doubt: null, Marks: not Marks.None }
                ? " The option --decimal-comma sets the decimal mark."
                : "";
            throw new SetupException($"The input \"{input.Name}\" cannot be read. {error.Message}{option}", error);
        }
    }

    private static string Known(string word, IReadOnlyList<string> names, string what)
    {
        if (Find(word, names) is { } found)
            return found;
        var advice = Spelling.SuggestOrList(Bare(word), names, "It has");
        throw new SetupException($"The rule file has no {what} \"{Visible.Short(Bare(word))}\". {advice}");
    }

    private static string Bare(string word) => word.Trim() is ['[', .. var inner, ']'] ? inner : word.Trim();

    private static string? Find(string word, IReadOnlyList<string> names)
    {
        try
        {
            return NameMatching.Find(Bare(word), names);
        }
        catch (CalculatorException fitsTwo)
        {
            throw new SetupException(fitsTwo.Message, fitsTwo);
        }
    }
}
