namespace Calculator.Rules;

/// <summary>
/// A rule file and those that it uses: their texts, their rules, and the formulas at the same positions.
/// </summary>
internal sealed record RuleFile(List<RuleText> Texts, List<Rule> Rules, FormulaSet Formulas, Language Language)
{
    public CalculatorOptions Options => Language.Options;
    public bool DecimalComma => Options.DecimalComma;
    public Requirements Requirements { get; private init; } = null!;
    public IEnumerable<Table> Tables => Rules.Select(rule => rule.Table?.Table).OfType<Table>().Distinct();

    /// <summary>Null if there are any mistakes.</summary>
    public static RuleFile? Read(
        string source, string? name, Folder folder, Language language, out IReadOnlyList<CalculatorException> mistakes)
    {
        try
        {
            var shelf = new Shelf(folder);
            var found = ReadContents(shelf.Main(source, name), shelf, language);
            var formulas = language.Bind(found.Rules);
            List<Rule> rules = [.. found.Rules.Zip(formulas.Formulas, (rule, read) => rule with { Formula = read })];
            var file = new RuleFile(shelf.Texts, rules, formulas, language);
            file = file with { Requirements = new Requirements(found, language) };
            mistakes = new Mistakes(file).With(found.Mistakes);
            return mistakes.Count == 0 ? file.WithRecursionMarked() : null;
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
        {
            mistakes = [new(ErrorKind.Limit, error.Message) { FileName = name, Line = 1, Column = 1, LineText = "" }];
            return null;
        }
    }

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

    /// <summary>Whether a name in a formula means the standard or business operation of that name.</summary>
    public bool IsUsual(string operation) => !Language.Replaces(operation) && !Defined.Contains(operation);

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

    private HashSet<string> Defined => field ??= Rules
        .Where(rule => rule.Formula.Parameters is not null)
        .Select(rule => rule.Name)
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    // Only binding tells which rules call themselves, so a file that has any is bound again.
    private RuleFile WithRecursionMarked()
    {
        if (Defined.Count == 0 || Circles.Members(Uses()).ToList() is not [_, ..] recursive)
            return this;
        foreach (var position in recursive)
            Rules[position] = Rules[position] with { Formula = Rules[position].Formula with { CallsItself = true } };
        return this with { Formulas = Language.Bind(Rules) };
    }

    private static Contents ReadContents(RuleText main, Shelf shelf, Language language)
    {
        var found = new Contents();
        new RuleReader(main, shelf, found).Read();
        if (found.Rules.Count + found.Requirements.Count > RuleSet.MaxRules)
            throw Limit($"The rule file is over the limit of {(Number)RuleSet.MaxRules:N0} rules and inputs.");
        var builder = new TableBuilder(found.Rules, language.Options.DecimalComma, found.Mistakes);
        foreach (var table in found.Tables)
        {
            if (!builder.Build(table))
                break;
        }

        return found;
    }
}
