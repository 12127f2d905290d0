namespace Calculator.Cli.Cases;

/// <summary>One case as it was read.</summary>
/// <param name="Number">Its place in the input, from 1.</param>
/// <param name="Inputs">Its record, unless it has a problem.</param>
/// <param name="Problem">Why it could not be read.</param>
/// <param name="Row">Where it comes from, if that is a spreadsheet.</param>
internal sealed record Case(long Number, Value Inputs, CalculatorException? Problem = null, CsvCase? Row = null)
{
    public string Label => Row is null || Problem is not null ? $"case {Number}" : $"case {Number} (line {Row.Line})";
}

/// <summary>
/// What a rule set gave for a case: a list with a value for each rule that was asked for, or else an error.
/// </summary>
internal readonly record struct Answer(
    Value Values, CalculatorException? Error, IReadOnlyList<Working>? Workings = null)
{
    public string? Working => Workings is null ? null : Calculator.Rules.Working.Describe(Workings);
}
