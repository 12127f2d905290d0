namespace Calculator.Cli.Lines;

/// <summary>What one statement has to say, before a printer gives it a form.</summary>
internal abstract record Reply
{
    public sealed record Done : Reply;

    public sealed record Reset : Reply;

    public sealed record Quit : Reply;

    /// <summary>Worth telling a person, but neither a result nor an error.</summary>
    public sealed record Remark(string Text) : Reply;

    public sealed record Result(Value Value) : Reply;

    /// <summary>The column counts from 1 in the whole line.</summary>
    public sealed record Failure(CalculatorException Error, int Column, int Length) : Reply;

    public sealed record History(IReadOnlyList<HistoryEntry> Entries, long Omitted) : Reply;

    public sealed record Slots(IReadOnlyList<Slot> Items) : Reply;

    public sealed record Variables(IReadOnlyList<Variable> Items) : Reply;

    public sealed record Operations(IReadOnlyList<Operation> Items) : Reply;

    public sealed record Help(string Text) : Reply;
}
