using Calculator.Rules.Decoding;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>
/// A rule file and those that it uses: their texts, their rules, and the formulas at the same positions.
/// </summary>
internal sealed record RuleFile(List<RuleText> Texts, List<Rule> Rules, FormulaSet Formulas, Requirements Requirements, Language Language)
{
    public const int MostRules = 50_000;
    public const int MostCharacters = 5_000_000;

    // Each may look through the names for a suggestion.
    public const int MostMistakes = 1_000;

    /// <summary>The names of all the files that were read. For those on disk, each key is a full path with its links followed.</summary>
    public required Dictionary<string, string> Files { get; init; }

    public required ContentsRead Contents { get; init; }

    /// <summary>How a file was read, where that could be wrong.</summary>
    public required List<Warning> Notes { get; init; }

    /// <summary>Those that showed while its files were opened.</summary>
    public required List<Warning> Warnings { get; init; }

    public CalculatorOptions Options => Language.Options;
    public InputCheck InputCheck => field ??= new InputCheck(this);
    public bool DecimalComma => Options.DecimalComma;
    public IEnumerable<Table> Tables => Rules.Select(rule => rule.Table?.Table).OfType<Table>().Distinct();

    /// <summary>By each name as the file spells it.</summary>
    public Dictionary<string, int> Positions() => Rules.Index().ToDictionary(rule => rule.Item.Name, rule => rule.Index);

    /// <summary>For each rule, those that it names.</summary>
    public IReadOnlyList<int>[] Uses() => [.. Enumerable.Range(0, Rules.Count).Select(Formulas.UsedBy)];

    /// <summary>These rules, and all that they may use on the way.</summary>
    public HashSet<int> Reach(IEnumerable<int> positions)
    {
        HashSet<int> reached = [.. positions];
        var left = new Stack<int>(reached);
        while (left.TryPop(out var position))
        {
            foreach (var used in Formulas.UsedBy(position).Where(reached.Add))
                left.Push(used);
        }

        return reached;
    }

    /// <summary>
    /// An error from an evaluation, with the rule and its line. One with no rule of its own belongs to the rule that
    /// was asked for.
    /// </summary>
    public CalculatorException Failure(CalculatorException error, int? asked)
    {
        var position = error.FormulaName is null ? asked : Rules.FindIndex(rule => rule.Name == error.FormulaName);
        if (position is null or < 0)
            return error;
        var rule = Rules[position.Value];
        var what = rule.Formula.IsInput ? "default of" : "rule";
        var place = rule.PlaceOf(error);
        var where = $" This is in the {what} {ValueWriter.InMessage(rule.Name)}, on {place.InWords}.";
        return place.Locate(error, rule.Name, remark: error.Kind == ErrorKind.Refused ? "" : where);
    }
}
