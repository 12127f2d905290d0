namespace Calculator.Rules;

/// <summary>A rule file with no mistakes: its text, its rules, and their formulas at the same positions.</summary>
internal sealed record RuleFile(RuleText Text, List<Rule> Rules, FormulaSet Formulas)
{
    // Each may look through the names for a suggestion.
    private const int MostMistakes = 1_000;

    public static RuleFile? Read(string source, CalculatorOptions options, Operation[] operations, out IReadOnlyList<CalculatorException> mistakes)
    {
        mistakes = [Limit($"The rule file is over the length limit of {RuleSet.MaxLength / 1_000_000} million characters.")];
        if (source.Length > RuleSet.MaxLength)
            return null;
        var text = new RuleText(source);
        var reader = new RuleReader(text);
        mistakes = [Limit($"The rule file is over the limit of {(Number)RuleSet.MaxRules:N0} rules and inputs.")];
        if (reader.Rules.Count > RuleSet.MaxRules)
            return null;

        RuleFile file;
        try
        {
            file = new RuleFile(text, reader.Rules, new FormulaSet(reader.Rules.Select(rule => rule.Formula), options, operations));
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
        {
            mistakes = [Limit($"The rule file is too much to read. {error.Message}")];
            return null;
        }

        var found = reader.Mistakes.Concat(file.Formulas.Mistakes.Select(mistake => file.At(mistake.Formula, mistake.Error, mistake.Error.Message)))
            .Concat(file.CircleMistakes()).Take(MostMistakes).OrderBy(mistake => mistake.Line).ThenBy(mistake => mistake.Column).ToList();
        if (found.Count == 0 && !file.Rules.Exists(rule => rule.IsResult))
            found.Add(text.Mistake(ErrorKind.Syntax, "There is no rule that gives a value. Write one such as total = price * qty.", 0, 0));
        mistakes = found;
        return found.Count == 0 ? file : null;
    }

    /// <summary>An error from an evaluation, with the rule and its line. One with no rule of its own belongs to the rule that was asked for.</summary>
    public CalculatorException Failure(CalculatorException error, int? asked)
    {
        var position = error.FormulaName is null ? asked : Rules.FindIndex(rule => rule.Name == error.FormulaName);
        if (position is not (>= 0 and var index))
            return error;
        var line = At(index, error, "").Line;
        return At(index, error, $"{error.Message} This is in the {(Rules[index].Formula.IsInput ? "default of" : "rule")} {Brief.Of(Rules[index].Name)}, on line {line}.");
    }

    private static CalculatorException Limit(string message) => new(ErrorKind.Limit, message) { Line = 1, Column = 1 };

    // An error with no place in the formula is about the name.
    private CalculatorException At(int position, CalculatorException error, string message)
    {
        var rule = Rules[position];
        return error.Column is { } column
            ? Text.Mistake(error.Kind, message, rule.FormulaStart + column - 1, error.Length, rule.Name, error.InnerException)
            : Text.Mistake(error.Kind, message, rule.NameStart, rule.Name.Length, rule.Name, error.InnerException);
    }

    private IEnumerable<CalculatorException> CircleMistakes() =>
        from circle in Circles.In([.. Enumerable.Range(0, Rules.Count).Select(Formulas.UsedBy)], position => Rules[position].Formula.Parameters is null)
        let first = Rules[circle[0]]
        let way = Brief.Join([.. circle.Select(position => Rules[position].Name)], " → ", most: 20)
        select Text.Mistake(
            ErrorKind.InvalidDefinition, $"{Brief.Of(first.Name)} depends on itself, in a circle: {way} → {Brief.Cut(first.Name)}.", first.NameStart, first.Name.Length, first.Name);
}
