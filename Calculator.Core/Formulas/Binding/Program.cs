namespace Calculator.Core;

/// <summary>A formula whose names are bound: a flat list of steps over a frame of slots. Nothing changes it once it is compiled.</summary>
internal sealed class Program(in Source source, Scope scope, Step[] steps, Value[]? constants, int slots)
{
    private static readonly Step[] ReturnConstant = [new Step(Code.Return, default, A: new Operand(~0))];
    public readonly Source Source = source;

    public Scope Scope => scope;
    public Step[] Steps => steps;
    public Value[] Constants => constants ??= [new Value(Folded)];

    /// <summary>The size of its frame: the parameters, then room for values on their way.</summary>
    public int Slots => slots;

    /// <summary>Whether it is plain arithmetic that the parser has already done.</summary>
    public bool IsFolded => steps == ReturnConstant;

    public Value FoldedResult => new(ValueKind.Number, null, Folded, scope.Options.Notation);
    private SmallFraction Folded { get; init; }
    public Findings Findings { get => field ?? Findings.None; init; }

    /// <summary>Reads, then binds. Bad syntax is thrown; a mistaken name or count is in the <see cref="Findings"/>.</summary>
    public static Program Compile(in Source source, Scope scope, Calculation calculation)
    {
        var formula = Parser.Read(source, scope, calculation);
        return formula.Term is null && scope.Members is null
            ? new Program(source, scope, ReturnConstant, constants: null, source.Parameters.Length + 1) { Folded = formula.Number }
            : new Binder(source, scope).BindFormula(formula.ToTerm());
    }
}

/// <summary>What binding found out about a formula.</summary>
internal sealed class Findings
{
    public static Findings None { get; } = new();

    /// <summary>A calculator reports one only if its step is reached. A <see cref="Formula"/> refuses the first.</summary>
    public List<Mistake> Mistakes { get; } = [];

    /// <summary>The parameters and the constants that are used, each time and as they are spelled.</summary>
    public List<string> Names { get; } = [];

    /// <summary>The members of its set that it names.</summary>
    public HashSet<int> Uses => field ??= [];

    /// <summary>The values that its choices pick from.</summary>
    public List<Place> Branches => field ??= [];

    /// <summary>The call that is the whole formula, if a calculator is to record it.</summary>
    public Term? OnlyCall { get; set; }
}

/// <summary>A name that stands for nothing, or a call that cannot be made.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Describe">Makes the error. Looking for a suggestion is slow, so it waits until it is wanted.</param>
/// <param name="UnknownName">The name, if a parameter would mend it.</param>
/// <param name="IsCertain">False for an operation's own variable, which has a value in some of the arguments.</param>
internal sealed record Mistake(Place Place, Func<CalculatorException> Describe, string? UnknownName, bool IsCertain);
