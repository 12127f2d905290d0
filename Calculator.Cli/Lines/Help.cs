using Calculator.Cli.Streams;

namespace Calculator.Cli.Lines;

/// <summary>What <c>help</c> says. Operations describe themselves.</summary>
internal static class Help
{
    public static IReadOnlyList<(string Usage, string Description)> Commands { get; } =
    [
        ("history", "Lists the calculations so far."),
        ("reset history", "Empties the history."),
        ("repeat", "Runs the latest calculation again."),
        ("store N", "Keeps the last result in slot N, to be used as SLOT_N."),
        ("slots", "Lists the slots that hold something."),
        ("variables", "Lists the variables."),
        ("operations", "Lists the operations."),
        ("forget NAME", "Removes a variable or a defined operation."),
        ("help [NAME]", "Explains the calculator, or one name."),
        ("quit", "Ends the session."),
    ];

    public static IReadOnlyList<(string Name, string Description)> Constants { get; } =
    [
        ("pi", "Half a turn in radians, about 3.14159."),
        ("tau", "A whole turn in radians, twice pi."),
        ("e", "The base of natural logarithms, about 2.71828."),
        ("LAST", "The latest number, date, list or record that was calculated."),
        ("ans", "Another name for LAST."),
    ];

    public static string Overview => $$"""
        Type a formula, a definition or a command. Separate several on one line with ;

          (1 + 2) * 3^2    200 + 10%    17 mod 5    5!    sqrt(2)    sin(30°)    LAST / 3
          if(2 > 1 and not 1 == 2, 10, 20)    plot(x^2, -2, 2)    # a comment
          sum(x^2 for x in {1, 2, 3})    date(2026, 12, 31) - 30    "DE" in ("DE", "FR")
          rate = 8.25%
          vat(net) = net * rate

        {{TextTable.Draw(Commands.Select(command => new[] { command.Usage, command.Description }))}}
        """;

    public static string About(string name, ExtensibleCalculator calculator)
    {
        List<string> answers = [];
        foreach (var (usage, description) in Commands.Concat(Constants))
        {
            if (Same(usage.Split(' ')[0], name))
                answers.Add($"{usage}: {description}");
        }

        if (FindVariable(name, calculator) is { } variable)
            answers.Add($"{variable.Name} = {Visible.Cell(variable.Value)}");
        if (answers.Count == 0 || calculator.OperationNames.Any(known => Same(known, name)))
            answers.Add(About(calculator.GetOperation(name)));
        return string.Join('\n', answers);
    }

    public static string About(Operation operation) =>
        $"{operation.Name}: {operation.Description}\nTakes {operation.Arity}.\nExample: {operation.Example}";

    public static Variable? FindVariable(string name, ExtensibleCalculator calculator) =>
        calculator.GetState().Variables.FirstOrDefault(variable => Same(variable.Name, name));

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);
}
