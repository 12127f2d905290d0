namespace Calculator.Core;

/// <summary>One call in a formula, bound to its operation; or, with none, the items of a list.</summary>
internal sealed class CallSite(Operation? operation)
{
    public Operation? Operation => operation;

    public List<Argument> Arguments { get; } = [];

    /// <summary>For an operation defined in text. It is compiled when first needed, since it may call itself.</summary>
    public Lazy<Program>? Body { get; init; }

    /// <summary>How an on-demand operation gets its arguments. The evaluator sets it on first use.</summary>
    public PendingArguments? Pending { get; set; }

    /// <summary>For the history: literals as values, and anything else as its text.</summary>
    public Value[] ArgumentsAsSent(string formula, Notation notation) =>
        [.. Arguments.Select(argument => argument.Literal?.In(notation) ?? argument.Operand.Term.In(formula))];
}

/// <summary>One argument of a call.</summary>
/// <param name="Operand">Where its value is.</param>
/// <param name="Literal">That value, if it is plainly written out, as <c>2</c>, <c>-2</c> and <c>"Q"</c> are.</param>
/// <param name="FirstStep">Where the steps that work it out start.</param>
/// <param name="StepCount">How many they are.</param>
internal readonly record struct Argument(Operand Operand, Value? Literal = null, int FirstStep = 0, int StepCount = 0);
