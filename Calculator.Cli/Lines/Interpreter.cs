using System.Globalization;
using System.Text.RegularExpressions;

namespace Calculator.Cli;

/// <summary>Does what a line says. A statement that is not one of the commands is a formula.</summary>
internal sealed partial class Interpreter(ExtensibleCalculator calculator, StateFile? state)
{
    private long _recorded;

    public void Run(Line line, List<Reply> replies, CancellationToken cancellation)
    {
        if (line.Text.Length > calculator.Options.MaxFormulaLength)
        {
            replies.Add(TooLong());
            return;
        }

        for (var start = 0; start < line.Text.Length && replies is not [.., Reply.Failure or Reply.Quit];)
        {
            (var code, start) = line.StatementAt(start);
            if (line.Text[code] is { Length: > 0 } statement)
                replies.Add(Run(statement, code.Start.Value, cancellation));
        }
    }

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

    private Reply? RunCommand(string statement, CancellationToken cancellation)
    {
        var words = statement.Split((char[]?)null, 3, StringSplitOptions.RemoveEmptyEntries);

        if (words is [var verb, ['[', ..], ..] && verb.Equals("forget", StringComparison.OrdinalIgnoreCase) && statement.EndsWith(']'))
            return Forget(statement[(statement.IndexOf('[') + 1)..^1].Trim());

        // So "store = 5" and "help * 2" stay formulas.
        if (words is [_, _, _] or [_, ['=' or '+' or '*' or '/', ..]])
            return null;
        return (words[0].ToLowerInvariant(), words.Length > 1 ? words[1] : null) switch
        {
            ("history", null) => ListHistory(),
            ("reset", { } what) when what.Equals("history", StringComparison.OrdinalIgnoreCase) => ResetHistory(),
            ("repeat", null) => calculator.RepeatLast(cancellation) is { } again ? Recorded(again) : new Reply.Remark("There is nothing to repeat yet."),
            ("store", { } slot) => Store(slot),
            ("slots", null) => new Reply.Slots(calculator.GetState().Slots),
            ("variables", null) => new Reply.Variables(calculator.GetState().Variables),
            ("operations", null) => new Reply.Operations(calculator.Operations),
            ("forget", { } name) => Forget(name),
            ("help", var name) => new Reply.Help(name is null ? Help.Overview : Help.About(name, calculator)),
            ("quit", null) => new Reply.Quit(),
            ("store" or "forget" or "reset", null) when Help.FindVariable(words[0], calculator) is null =>
                throw new CalculatorException(ErrorKind.Syntax, $"That command is not complete. {Help.About(words[0], calculator)}"),
            _ => null,
        };
    }

    private Reply Recorded(Value value)
    {
        _recorded++;
        state?.NoteCalculation();
        return value.Kind == ValueKind.Nothing && IsDefinition(calculator.History[^1]) ? new Reply.Done() : new Reply.Result(value);
    }

    // A definition and null both give nothing, but null is an answer.
    private static bool IsDefinition(HistoryEntry entry) => DefinitionHead().IsMatch(entry.Formula?.Text ?? "");

    [GeneratedRegex(@"^[=＝]?([^=＝<>!?(（\[]|\[[^\]]*\])+([(（][^()（）]*[)）])?[\s\p{Cf}]*[=＝][^=＝]")]
    private static partial Regex DefinitionHead();

    private Reply.History ListHistory() =>
        state is null ? new(calculator.History, _recorded - calculator.History.Count) : new(state.ReadHistory(), Omitted: 0);

    private Reply.Reset ResetHistory()
    {
        calculator.ResetHistory();
        state?.NoteReset();
        _recorded = 0;
        return new();
    }

    private Reply.Done Store(string slot)
    {
        calculator.SetSlot(int.TryParse(slot, NumberStyles.AllowLeadingSign, null, out var index) ? index : throw new CalculatorException(
            ErrorKind.InvalidParams, $"Given params are invalid. \"{Visible.Short(slot)}\" is not a slot. Give a whole number from 0 up, as in store 1."));
        state?.NoteChange();
        return new();
    }

    private Reply.Done Forget(string name)
    {
        calculator.Forget(name);
        state?.NoteChange();
        return new();
    }

    private Reply.Failure TooLong() => new(
        new CalculatorException(ErrorKind.Limit, $"The line is over the length limit of {calculator.Options.MaxFormulaLength:N0} characters."), Column: 1, Length: 1);
}
