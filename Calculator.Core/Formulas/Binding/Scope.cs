using System.Collections.Concurrent;

namespace Calculator.Core;

/// <summary>What the names in a formula refer to. Only a calculator's scope has a memory, and only that one changes.</summary>
internal sealed class Scope(CalculatorOptions options, Func<OperationTable> operations, CalculatorMemory? memory) : Caller
{
    private static readonly Dictionary<string, Variable> NoVariables = [];

    public CalculatorOptions Options => options;

    /// <summary>Made on first use, because plain arithmetic never needs it.</summary>
    public OperationTable Operations => field ??= operations();

    public bool HasMemory => memory is not null;
    public IReadOnlyDictionary<string, Variable> Variables { get; private init; } = (IReadOnlyDictionary<string, Variable>?)memory?.Variables ?? NoVariables;

    /// <summary>The formulas of a set, which can name each other.</summary>
    public Dictionary<string, Member>? Members { get; init; }

    /// <summary>About how much memory their programs take.</summary>
    public long BoundBytes { get; set; }

    /// <summary>Whether programs get steps that report what they do.</summary>
    public bool Reports { get; init; }

    protected override bool DecimalComma => Options.DecimalComma;
    private ConcurrentDictionary<Operation, Lazy<Program>> Bodies => field ??= new();
    private ConcurrentDictionary<Caller, Scope> Copies => field ??= new();

    /// <summary>The calculator's scope that this one is a copy of.</summary>
    private Caller? Original { get; init; }

    public Member? FindMember(string? name) => name is null ? null : Members?.GetValueOrDefault(name);

    /// <summary>Whether a name of the user's has taken a word of the language.</summary>
    public bool IsTaken(string word) => Variables.ContainsKey(word) || FindMember(word) is not null || Operations.Find(word) is not null;

    /// <summary>Definitions are bound again after a name comes or goes, or an operation is replaced.</summary>
    public void NamesChanged() => Bodies.Clear();

    /// <summary>The operation that a source defines. On its own, it runs in this scope.</summary>
    public Operation Define(Source source, string example)
    {
        Operation? operation = null;
        return operation = new(source.Name!, Arity.Exactly(source.Parameters.Length), Quote.Short(source.Text.Trim(), 200), Quote.Short(example, 200),
            given => Evaluator.Current.Run((given.Caller as Scope ?? this).BodyOf(operation!).Value, given.Values))
        { Definition = (source, this) };
    }

    /// <summary>A calculator binds a definition to its own names. A formula must not change, so it copies those of the definition's calculator.</summary>
    public Lazy<Program> BodyOf(Operation operation)
    {
        var (source, home) = operation.Definition!.Value;
        return IsForeign(operation)
            ? Copies.GetOrAdd(home, Copy).BodyOf(operation)
            : Bodies.GetOrAdd(operation, _ => new(() => Program.Compile(source, this, Calculation.Current), LazyThreadSafetyMode.PublicationOnly));
    }

    /// <summary>What would stop another calculator's definition, or one that it calls, from running here.</summary>
    public CalculatorException? FaultIn(Operation operation)
    {
        HashSet<Lazy<Program>> seen = [];
        for (var left = new Stack<Lazy<Program>?>(IsForeign(operation) ? [BodyOf(operation)] : []); left.TryPop(out var body);)
        {
            if (body is null || !seen.Add(body))
                continue;
            if (!Try.Get(() => body.Value, out var program, out var error) || (error = program.Findings.Mistakes.Find(mistake => mistake.IsCertain)?.Describe()) is not null)
                return new CalculatorException(error.Kind, $"{Quote.Text(operation.Name)} cannot run in a formula. {error.Message}");
            Calculation.Current.Spend((long)Cost.Call * program.Steps.Length);
            Array.ForEach(program.Steps, step => left.Push(step.Site?.Body));
        }

        return null;
    }

    public override Value Last() => memory?.Last.Admitted() ?? base.Last();

    public override Value Slot(int number) => memory is null ? base.Slot(number) : ((Value)memory.GetSlot(number)).Admitted();

    public override Func<ReadOnlySpan<Value>, Value> Prepare(string formula, string[] parameters) => Prepare(new Source(formula, DecimalComma, parameters));

    public Func<ReadOnlySpan<Value>, Value> Prepare(Source source)
    {
        var program = Program.Compile(source, this, Calculation.Current);
        return arguments => Evaluator.Current.Run(program, arguments);
    }

    private bool IsForeign(Operation operation) => !HasMemory && operation.Definition is { Home: var home } && home != this && home != Original;

    private Scope Copy(Caller original)
    {
        var home = (Scope)original;
        var table = new OperationTable(Operations.All.Where(operation => operation.Definition?.Home != this));
        foreach (var operation in home.Operations.All.Where(operation => operation.Definition is not null && table.Find(operation.Name) is null or { GivesWay: true }))
            table.Add(operation, replace: true);
        return new Scope(Options, () => table, memory: null) { Original = home, Variables = new Dictionary<string, Variable>(home.Variables, Names.Comparer) };
    }
}
