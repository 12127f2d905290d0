namespace Calculator.Specs;

/// <summary>
/// The tables in Cases/. A row is a formula, a tab, and what it prints or ! and the kind of error.
/// Each starts from a new calculator; " ⏎ " separates lines, and the last one counts.
/// </summary>
public static class CaseFile
{
    public static IEnumerable<string[]> Rows(string name) => File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Cases", name + ".tsv"))
        .Where(line => line.Length > 0 && !line.StartsWith("# ", StringComparison.Ordinal))
        .Select(line => line.Split('\t'));

    public static string Outcome(string lines, CalculatorOptions options)
    {
        var calculator = new ExtensibleCalculator(StandardOperations.With([Plot.Operation, .. BusinessOperations.All]), options);
        var steps = lines.Split(" ⏎ ");
        foreach (var line in steps[..^1])
            Run(calculator, line);
        return Kinds.Outcome(() => Run(calculator, steps[^1]));
    }

    private static Value Run(ExtensibleCalculator calculator, string line)
    {
        switch (line.Split(' '))
        {
            case ["store", var slot]:
                calculator.SetSlot(int.Parse(slot));
                return Value.Nothing;
            case ["reset", "history"]:
                calculator.ResetHistory();
                return Value.Nothing;
            default:
                return line == "repeat" ? calculator.RepeatLast()!.Value : calculator.Evaluate(line);
        }
    }
}
