namespace Calculator.Core;

/// <summary>A formula whose names are bound: a flat list of steps over a frame of slots. It never changes.</summary>
internal sealed class Program(in Source source, Scope scope, Step[] steps, Value[]? constants, int slots)
{
    private static readonly Step[] ReturnConstant = [new Step(Code.Return, default, A: Operand.ForConstant(0))];

    public readonly Source Source = source;

    public Scope Scope => scope;
    public Step[] Steps => steps;
    public Value[] Constants => constants ?? FoldedAsConstants();
    public int ParameterCount => Source.Parameters.Length;

    /// <summary>The size of its frame: the parameters, then room for values on their way.</summary>
    public int Slots => slots;

    /// <summary>Which formula of a set it is, if it is one.</summary>
    public Member? Member { get; init; }

    /// <summary>Whether it is plain arithmetic that the parser has already done.</summary>
    public bool IsFolded => steps == ReturnConstant;

    public Value FoldedResult => new(ValueKind.Number, null, Folded, scope.Options.Notation);
    public Findings Findings { get => field ?? Findings.None; init; }
    private SmallFraction Folded { get; init; }

    /// <summary>Reads, then binds. Bad syntax is thrown; a wrong name or count is in <see cref="Findings"/>.</summary>
    public static Program Compile(in Source source, Scope scope, Calculation calculation)
    {
        var formula = Parser.Read(source, scope, calculation);
        if (formula.Term is not null)
            return new Binder(source, scope).BindFormula(formula.ToTerm());
        var slots = source.Parameters.Length + 1;
        return new Program(source, scope, ReturnConstant, constants: null, slots) { Folded = formula.Number };
    }

    private Value[] FoldedAsConstants() => constants = [new Value(Folded)];
}
