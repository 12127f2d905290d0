namespace Calculator.Core;

/// <summary>One call in a formula. The name is looked up each time it runs, since operations can be redefined.</summary>
internal sealed class CallSite(CompiledFormula formula, string name)
{
    public CompiledFormula Formula { get; } = formula;

    public string Name { get; } = name;

    /// <summary>For each argument: its steps, and its text.</summary>
    public List<(int From, int To, Place Place)> Arguments { get; } = [];

    /// <summary>The index of the <see cref="OpCode.Call"/> step.</summary>
    public int End { get; set; }

    /// <summary>The argument's value if it is plainly written out, as <c>2</c>, <c>-2</c> and <c>"Q"</c> are.</summary>
    public Value? LiteralAt(int index) => Formula.Code.AsSpan(Arguments[index].From..Arguments[index].To) switch
    {
        [var only] => Literal(only),
        [var first, { Code: OpCode.Negate }] when Literal(first) is { Kind: ValueKind.Number } number => -number.AsNumber(),
        _ => (Value?)null,
    };

    /// <summary>For the history: literals as values, and anything else as its text.</summary>
    public Value[] ArgumentsAsSent(Notation notation) =>
        [.. Arguments.Select((argument, index) => LiteralAt(index)?.In(notation) ?? argument.Place.In(Formula.Source))];

    private Value? Literal(Instruction step) => step.Code switch
    {
        OpCode.Small => new Number(step.Small),
        OpCode.Literal => Formula.Literals![step.Operand],
        _ => (Value?)null,
    };
}
