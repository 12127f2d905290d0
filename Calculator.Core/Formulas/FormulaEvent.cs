namespace Calculator.Core;

/// <summary>What a <see cref="FormulaEvent"/> reports.</summary>
public enum FormulaEventKind
{
    /// <summary>The evaluation starts, or starts again at a higher precision. Earlier events are outdated.</summary>
    Start,

    /// <summary>A formula begins. The value is the list of its arguments.</summary>
    Begin,

    /// <summary>A name, a field, a loop or a call to another formula has this value.</summary>
    Value,

    /// <summary>This branch of a choice is taken.</summary>
    Branch,

    /// <summary>A formula ends with this value. One that fails has no end.</summary>
    End,

    /// <summary>
    /// An argument that is evaluated on demand has failed. Its operation may hide that, as <c>iferror</c> does.
    /// </summary>
    Failure,

    /// <summary>The operation whose name stands here has told this value, with <see cref="Arguments.Note"/>.</summary>
    Note,
}

/// <summary>One thing that happens while a <see cref="FormulaSet"/> is evaluated.</summary>
/// <param name="Kind">What happens.</param>
/// <param name="Formula">In which formula, by its position in the set.</param>
/// <param name="Depth">Greater for a formula that is worked out on behalf of another.</param>
/// <param name="Text">Where in that formula's text.</param>
/// <param name="Value">The value, if the kind has one.</param>
/// <param name="Used">The position of the formula or input that the text names or calls, if it does.</param>
public readonly record struct FormulaEvent(
    FormulaEventKind Kind, int Formula, int Depth, Range Text, Value Value, int? Used)
{
    /// <summary>For a <see cref="FormulaEventKind.Failure"/>, what went wrong. Otherwise null.</summary>
    public CalculatorException? Error { get; init; }

    /// <summary>The term that has the value, or is the branch. For a failure or a note it is the call.</summary>
    internal Term? Term { get; init; }

    /// <summary>For a failure, the argument of that call which failed.</summary>
    internal Term? Argument { get; init; }
}
