using System.Globalization;
using Calculator.Cli.State;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Lines;

/// <summary>Does what a line says. A statement that is not one of the commands is a formula.</summary>
internal sealed class Interpreter(ExtensibleCalculator calculator, StateFile? state)
{
    // How many calculations the history would hold if it had no limit.
    private long _recorded;

    public void Run(Line line, List<Reply> replies, CancellationToken cancellation)
    {
        if (line.Text.Length > calculator.Options.MaxFormulaLength)
        {
            replies.Add(TooLong());
            return;
        }

        if (line.IsOneBareStatement)
        {
            replies.Add(Run(line.Text, offset: 0, cancellation));
            return;
        }

        foreach (var statement in line.Statements())
        {
            replies.Add(Run(line.Text[statement], statement.Start.Value, cancellation));
            if (replies[^1] is Reply.Failure or Reply.Quit)
                return;
        }
    }

    private static bool IsWord(string typed, string word) => typed.Equals(word, StringComparison.OrdinalIgnoreCase);

    private Reply Run(string statement, int offset, CancellationToken cancellation)
    {
        var isFormula = false;
        try
        {
            if (char.IsAsciiLetter(statement[0]) && RunCommand(statement, cancellation) is { } reply)
                return reply;
            isFormula = true;
            return Recorded(calculator.Evaluate(statement, cancellation));
        }
        catch (CalculatorException error)
        {
            // The place of a repeated formula's error is in that formula, not in this line.
            return isFormula && error.Column is { } column
                ? new Reply.Failure(error, offset + column, error.Length)
                : new Reply.Failure(error, offset + 1, statement.Length);
        }
    }

    /// <summary>Null if the statement is no command.</summary>
    private Reply? RunCommand(string statement, CancellationToken cancellation)
    {
        var words = statement.Split((char[]?)null, count: 3, StringSplitOptions.RemoveEmptyEntries);
        var verb = words[0];
        var argument = words.ElementAtOrDefault(1);
        if (IsWord(verb, "forget") && argument is ['[', ..] && statement.EndsWith(']'))
            return Forget(statement[(statement.IndexOf('[') + 1)..^1].Trim());

        // So "store = 5" and "help * 2" stay formulas.
        if (words.Length > 2 || argument is ['=' or '+' or '*' or '/', ..])
            return null;
        return (verb.ToLowerInvariant(), argument) switch
        {
            ("history", null) => ListHistory(),
            ("reset", { } what) when IsWord(what, "history") => ResetHistory(),
            ("repeat", null) => Repeat(cancellation),
            ("store", { } slot) => Store(slot),
            ("slots", null) => new Reply.Slots(calculator.GetState().Slots),
            ("variables", null) => new Reply.Variables(calculator.GetState().Variables),
            ("operations", null) => new Reply.Operations(calculator.Operations),
            ("forget", { } name) => Forget(name),
            ("help", null) => new Reply.Help(Help.Overview),
            ("help", { } name) => new Reply.Help(Help.About(name, calculator)),
            ("quit", null) => new Reply.Quit(),
            ("store" or "forget" or "reset", null) when Help.FindVariable(verb, calculator) is null =>
                throw Incomplete(verb),
            _ => null,
        };
    }

    private Reply Recorded(Value value)
    {
        _recorded++;
        state?.NoteCalculation();
        var isDefinition = value.Kind == ValueKind.Nothing && calculator.History[^1].IsDefinition;
        return isDefinition ? new Reply.Done() : new Reply.Result(value);
    }

    private Reply Repeat(CancellationToken cancellation) => calculator.RepeatLast(cancellation) is { } again
        ? Recorded(again)
        : new Reply.Remark("There is nothing to repeat yet.");

    private Reply.History ListHistory() => state is null
        ? new(calculator.History, Omitted: _recorded - calculator.History.Count)
        : new(state.ReadHistory(), Omitted: 0);

    private Reply.Reset ResetHistory()
    {
        calculator.ResetHistory();
        state?.NoteReset();
        _recorded = 0;
        return new();
    }

    private Reply.Done Store(string slot)
    {
        if (!int.TryParse(slot, NumberStyles.AllowLeadingSign, null, out var index))
        {
            throw Fail.InvalidParams($"\"{Visible.Short(slot)}\" is not a slot. Give a whole number from 0 up, as in store 1.");
        }

        calculator.SetSlot(index);
        state?.NoteChange();
        return new();
    }

    private Reply.Done Forget(string name)
    {
        calculator.Forget(name);
        state?.NoteChange();
        return new();
    }

    private CalculatorException Incomplete(string command) =>
        new(ErrorKind.Syntax, $"That command is not complete. {Help.About(command, calculator)}");

    private Reply.Failure TooLong()
    {
        var message = $"The line is over the length limit of {calculator.Options.MaxFormulaLength:N0} characters.";
        return new Reply.Failure(new CalculatorException(ErrorKind.Limit, message), Column: 1, Length: 1);
    }
}
