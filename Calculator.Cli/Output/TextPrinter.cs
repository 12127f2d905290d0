namespace Calculator.Cli;

/// <summary>Prints for people: bare results into a pipe, and a little more on a terminal.</summary>
internal sealed class TextPrinter(Screen screen, string? source) : Printer
{
    private const int ShortFraction = 15;

    public override void Print(Line line, List<Reply> replies)
    {
        foreach (var reply in replies)
        {
            if (reply is Reply.Result result)
                screen.WriteLine(screen.IsTerminal ? ForTerminal(result.Value) : Text(result.Value));
            else if (reply is not Reply.Done)
                PrintOther(line, reply);
        }
    }

    private static string ForTerminal(Value value)
    {
        // A chart that was given a size of its own keeps it.
        if (value.GetData<Plot>() is { } plot && value.AsText() == plot.ToText() && Console.WindowWidth > 0)
            return Fitted(plot) ?? value.AsText();
        return Inspect(value) switch
        {
            (true, _) => Text(value),
            (_, { Length: <= ShortFraction } fraction) => $"≈ {value}  ({fraction})",
            _ => $"≈ {value}",
        };
    }

    private static string? Fitted(Plot plot)
    {
        var width = Math.Clamp(Console.WindowWidth - 1, 20, 1000);
        try
        {
            return plot.ToText(width, Math.Clamp(Console.WindowHeight - 3, 6, width / 3));
        }
        catch (CalculatorException)
        {
            // The window is narrower than the labels.
            return null;
        }
    }

    private static string Calculation(HistoryEntry entry) =>
        Visible.Text(entry.Formula?.Text ?? $"{entry.Operation}({string.Join(", ", entry.Arguments)})");

    private void PrintOther(Line line, Reply reply)
    {
        switch (reply)
        {
            case Reply.Failure failure:
                screen.Warn(ErrorReport.Draw(source, line, failure));
                break;
            case Reply.Remark remark:
                screen.Warn(remark.Text + "\n");
                break;
            case Reply.Help help:
                screen.WriteLine(help.Text);
                break;
            case Reply.History(var entries, var omitted):
                if (omitted > 0)
                    screen.WriteLine($"The history is cut to the latest {entries.Count:N0} of {entries.Count + omitted:N0} entries. Use --state FILE to keep them all.");
                PrintTable(entries, "The history is empty.", entry => [$"{entry.Time.ToLocalTime():yyyy-MM-dd HH:mm:ss}", Calculation(entry), Visible.Cell(entry.Result)]);
                break;
            case Reply.Slots slots:
                PrintTable(slots.Items, "All slots are empty.", slot => [$"SLOT_{slot.Index}", Visible.Cell(slot.Value)]);
                break;
            case Reply.Variables variables:
                PrintTable(variables.Items, "There are no variables.", variable => [Visible.Text(variable.Name), Visible.Cell(Text(variable.Value))]);
                break;
            case Reply.Operations operations:
                PrintTable(operations.Items, "There are no operations.", operation => screen.IsTerminal ? [operation.Name, operation.Description] : [operation.Name]);
                break;
        }
    }

    private void PrintTable<T>(IReadOnlyList<T> items, string ifEmpty, Func<T, string[]> row)
    {
        if (items.Count > 0 || screen.IsTerminal)
            screen.WriteLine(items.Count > 0 ? Table.Draw(items.Select(row)) : ifEmpty);
    }
}
