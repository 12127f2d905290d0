using Calculator.Cli.Lines;
using Calculator.Cli.Streams;
using Calculator.Rules.Text;

namespace Calculator.Cli.Printing;

/// <summary>Prints for people: bare results into a pipe, and a little more on a terminal.</summary>
internal sealed class TextPrinter(Screen screen, string? source) : Printer
{
    private const int ShortFraction = 15;

    public override void Print(Line line, List<Reply> replies)
    {
        foreach (var reply in replies)
        {
            if (reply is Reply.Result result)
                PrintResult(OrNull(result.Value));
            else if (reply is not Reply.Done)
                PrintOther(line, reply);
        }
    }

    private void PrintResult(Value value)
    {
        if (screen.IsTerminal)
            PrintForTerminal(value);
        else
            Write(value);
        screen.WriteLine();
    }

    private void PrintForTerminal(Value value)
    {
        // A chart that was given a size of its own keeps it.
        if (value.GetData<Plot>() is { } plot && value.AsText() == plot.ToText() && Console.WindowWidth > 0)
        {
            screen.Write(Fitted(plot) ?? value.AsText());
            return;
        }

        var (isWhole, fraction) = Inspect(value);
        if (!isWhole)
            screen.Write("≈ ");
        Write(value);
        if (fraction is { Length: <= ShortFraction })
            screen.Write($"  ({fraction})");
    }

    private void Write(Value value)
    {
        foreach (var piece in value.PrintInPieces())
            screen.Write(piece);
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

    private static string[] HistoryRow(HistoryEntry entry)
    {
        var calculation = entry.Formula?.Text ?? $"{entry.Operation}({string.Join(", ", entry.Arguments)})";
        var time = $"{entry.Time.ToLocalTime():yyyy-MM-dd HH:mm:ss}";
        return [time, Visible.Text(calculation), Visible.Cell(entry.Result)];
    }

    private static string[] SlotRow(Slot slot) => [$"SLOT_{slot.Index}", Visible.Cell(slot.Value)];

    private static string[] VariableRow(Variable variable) =>
        [Visible.Text(variable.Name), Visible.Cell(OrNull(variable.Value))];

    private string[] OperationRow(Operation operation) =>
        screen.IsTerminal ? [operation.Name, operation.Description] : [operation.Name];

    private void PrintOther(Line line, Reply reply)
    {
        switch (reply)
        {
            case Reply.Failure failure:
                screen.Warn(ErrorReport.Draw(failure.Error, PlaceOf(failure, line), line.Text, screen.Surroundings));
                break;
            case Reply.Remark remark:
                screen.Warn(remark.Text + "\n");
                break;
            case Reply.Help help:
                screen.WriteLine(help.Text);
                break;
            case Reply.History history:
                PrintHistory(history);
                break;
            case Reply.Slots slots:
                PrintTable(slots.Items, SlotRow, ifEmpty: "All slots are empty.");
                break;
            case Reply.Variables variables:
                PrintTable(variables.Items, VariableRow, ifEmpty: "There are no variables.");
                break;
            case Reply.Operations operations:
                PrintTable(operations.Items, OperationRow, ifEmpty: "There are no operations.");
                break;
        }
    }

    private void PrintHistory(Reply.History history)
    {
        var kept = history.Entries.Count;
        if (history.Omitted > 0)
        {
            screen.WriteLine(
                $"The history is cut to the latest {kept:N0} of {kept + history.Omitted:N0} entries. "
                + "Use --state FILE to keep them all.");
        }

        PrintTable(history.Entries, HistoryRow, ifEmpty: "The history is empty.");
    }

    private void PrintTable<T>(IReadOnlyList<T> items, Func<T, string[]> row, string ifEmpty)
    {
        if (items.Count > 0)
            screen.WriteLine(TextTable.Draw(items.Select(row)));
        else if (screen.IsTerminal)
            screen.WriteLine(ifEmpty);
    }

    private FilePlace PlaceOf(Reply.Failure failure, Line line) => new(new SourceFile(source), line.Number, failure.Column, failure.Length);
}
