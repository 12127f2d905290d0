namespace Calculator.Rules;

/// <summary>A rule file with no mistakes: its text, its rules, and their formulas at the same positions.</summary>
internal sealed record RuleFile(RuleText Text, List<Rule> Rules, FormulaSet Formulas, bool DecimalComma)
{
    // Each may look through the names for a suggestion.
    private const int MostMistakes = 1_000;
    private const int LongestCircleShown = 20;

    /// <summary>Null if there are any mistakes.</summary>
    public static RuleFile? Read(
        string source,
        CalculatorOptions options,
        Operation[] operations,
        out IReadOnlyList<CalculatorException> mistakes)
    {
        try
        {
            var reader = ReadWithinLimits(source);
            var formulas = Bind(reader.Rules, options, operations);
            var file = new RuleFile(reader.Text, reader.Rules, formulas, options.DecimalComma);
            mistakes = file.AllMistakes(reader.Mistakes);
            return mistakes.Count == 0 ? file : null;
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
        {
            mistakes = [new CalculatorException(ErrorKind.Limit, error.Message) { Line = 1, Column = 1 }];
            return null;
        }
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
        var line = Text.LineOf(StartOf(error, rule));
        return Placed(error, rule, $"{error.Message} This is in the {what} {Brief.Of(rule.Name)}, on line {line}.");
    }

    private static RuleReader ReadWithinLimits(string source)
    {
        if (source.Length > RuleSet.MaxLength)
        {
            var millions = RuleSet.MaxLength / 1_000_000;
            throw Limit($"The rule file is over the length limit of {millions} million characters.");
        }

        var reader = new RuleReader(new RuleText(source));
        if (reader.Rules.Count > RuleSet.MaxRules)
            throw Limit($"The rule file is over the limit of {(Number)RuleSet.MaxRules:N0} rules and inputs.");
        return reader;
    }

    private static FormulaSet Bind(List<Rule> rules, CalculatorOptions options, Operation[] operations)
    {
        try
        {
            return new FormulaSet(rules.Select(rule => rule.Formula), options, operations);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
        {
            throw Limit($"The rule file is too much to read. {error.Message}");
        }
    }

    // An error with no place in the formula is about the name.
    private static int StartOf(CalculatorException error, Rule rule) =>
        error.Column is { } column ? rule.FormulaStart + column - 1 : rule.NameStart;

    private List<CalculatorException> AllMistakes(IEnumerable<CalculatorException> inLayout)
    {
        const string NoRule = "There is no rule that gives a value. Write one such as total = price * qty.";
        var inFormulas = Formulas.Mistakes.Select(each => Placed(each.Error, Rules[each.Formula], each.Error.Message));
        var found = inLayout.Concat(inFormulas).Concat(CircleMistakes()).Take(MostMistakes).ToList();
        if (found.Count == 0 && !Rules.Exists(rule => rule.IsResult))
            found.Add(Text.Mistake(ErrorKind.Syntax, NoRule, index: 0, length: 0));
        return [.. found.OrderBy(mistake => mistake.Line).ThenBy(mistake => mistake.Column)];
    }

    private CalculatorException Placed(CalculatorException error, Rule rule, string message)
    {
        var length = error.Column is null ? rule.Name.Length : error.Length;
        return Text.Mistake(error.Kind, message, StartOf(error, rule), length, rule.Name, error.InnerException);
    }

    private IEnumerable<CalculatorException> CircleMistakes()
    {
        IReadOnlyList<int>[] uses = [.. Enumerable.Range(0, Rules.Count).Select(Formulas.UsedBy)];
        foreach (var circle in Circles.In(uses, isValue: position => Rules[position].Formula.Parameters is null))
        {
            var first = Rules[circle[0]];
            var way = Brief.Join(circle.ConvertAll(position => Rules[position].Name), " → ", LongestCircleShown);
            var message = $"{Brief.Of(first.Name)} depends on itself, in a circle: {way} → {Brief.Cut(first.Name)}.";
            yield return Text.Mistake(
                ErrorKind.InvalidDefinition, message, first.NameStart, first.Name.Length, first.Name);
        }
    }
}
