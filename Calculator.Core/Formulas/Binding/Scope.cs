using System.Collections.Concurrent;

namespace Calculator.Core;

/// <summary>What the names in a formula refer to. Only a calculator's scope has a memory, or ever changes.</summary>
internal sealed class Scope(CalculatorOptions options, Func<OperationTable> operations, CalculatorMemory? memory)
    : Caller
{
    private const int LongestHelp = 200;

    private static readonly IReadOnlyDictionary<string, Variable> NoVariables = new Dictionary<string, Variable>();

    private bool? _hasProgramsOperations;

    public Scope(CalculatorOptions options, OperationTable operations, CalculatorMemory? memory = null)
        : this(options, () => operations, memory)
    {
    }

    public CalculatorOptions Options => options;

    /// <summary>Made on first use, because plain arithmetic never needs it.</summary>
    public OperationTable Operations => field ??= operations();

    public bool HasMemory => memory is not null;
    public IReadOnlyDictionary<string, Variable> Variables { get; private init; } = memory?.Variables ?? NoVariables;

    /// <summary>The formulas of a set, which can name each other.</summary>
    public Dictionary<string, Member>? Members { get; init; }

    public bool IsSet => Members is not null;

    /// <summary>About how much memory the members' programs take.</summary>
    public long BoundBytes { get; set; }

    /// <summary>Formulas that call each other in turn nest this many calls for each round of their recursion.</summary>
    public int CallsPerRound { get; init; } = 1;

    /// <summary>Whether programs get steps that report what they do.</summary>
    public bool Reports { get; init; }

    /// <summary>Whether the program has added any operation that is written in C#.</summary>
    public bool HasProgramsOperations => _hasProgramsOperations ??= Operations.All.Any(operation => operation is { Definition: null, IsBuiltIn: false });

    protected override bool DecimalComma => Options.DecimalComma;
    private ConcurrentDictionary<Operation, Lazy<Program>> Bodies => field ??= new();

    /// <summary>For each calculator whose definitions are used here, its names as they were then.</summary>
    private ConcurrentDictionary<Caller, Scope> Snapshots => field ??= new();

    /// <summary>The calculator's scope that this one is a snapshot of.</summary>
    private Caller? Original { get; init; }

    public Member? FindMember(string? name) => name is null ? null : Members?.GetValueOrDefault(name);

    /// <summary>Whether a name of the user's has taken a word of the language.</summary>
    public bool IsTaken(string word) =>
        Variables.ContainsKey(word) || FindMember(word) is not null || Operations.Find(word) is not null;

    /// <summary>Definitions are bound again after a name comes or goes, or an operation is replaced.</summary>
    public void NamesChanged()
    {
        Bodies.Clear();
        _hasProgramsOperations = null;
    }

    /// <summary>The operation that a source defines. Invoked on its own, it runs in this scope.</summary>
    public Operation Define(Source source, string example)
    {
        var arity = Arity.Exactly(source.Parameters.Length);
        var description = Quote.Short(source.Text.Trim(), LongestHelp);
        return new Operation(source.Name!, arity, description, Quote.Short(example, LongestHelp), RunDefinition)
        {
            Definition = (source, this),
        };
    }

    /// <summary>
    /// A calculator binds a definition to its own names. A formula must not change, so it binds one to a snapshot of
    /// the calculator that it was defined on.
    /// </summary>
    public Lazy<Program> BodyOf(Operation operation)
    {
        var (source, home) = operation.Definition!.Value;
        if (IsForeign(operation))
            return Snapshots.GetOrAdd(home, TakeSnapshot).BodyOf(operation);
        return Bodies.GetOrAdd(operation, _ => new Lazy<Program>(Compile, LazyThreadSafetyMode.PublicationOnly));

        Program Compile() => FindMember(source.Name)?.Program ?? Program.Compile(source, this, Calculation.Current);
    }

    /// <summary>What would stop another calculator's definition, or one that it calls, from running here.</summary>
    public CalculatorException? FaultIn(Operation operation)
    {
        if (!IsForeign(operation) || FirstFaultFrom(BodyOf(operation)) is not { } fault)
            return null;
        var message = $"{Quote.Text(operation.Name)} cannot run in a formula. {fault.Message}";
        return new CalculatorException(fault.Kind, message);
    }

    public override bool IsObserved => Reports;

    public override void Note(Value value)
    {
        if (Reports)
            Evaluator.Current.SetValues.ReportNote(value);
    }

    public override Value Last() => memory?.Last.Admitted() ?? base.Last();

    public override Value Slot(int number) =>
        memory is null ? base.Slot(number) : ((Value)memory.GetSlot(number)).Admitted();

    public override Func<ReadOnlySpan<Value>, Value> Prepare(string formula, string[] parameters) =>
        Prepare(new Source(formula, DecimalComma, parameters));

    public Func<ReadOnlySpan<Value>, Value> Prepare(Source source)
    {
        var program = Program.Compile(source, this, Calculation.Current);
        return arguments => Evaluator.Current.Run(program, arguments);
    }

    private static CalculatorException? FirstFaultFrom(Lazy<Program> first)
    {
        HashSet<Lazy<Program>> seen = [];
        var left = new Stack<Lazy<Program>>([first]);
        while (left.TryPop(out var body))
        {
            if (!seen.Add(body))
                continue;
            if (!Try.Get(() => body.Value, out var program, out var unreadable))
                return unreadable;
            if (program.Findings.CertainMistakes.FirstOrDefault() is { } mistake)
                return mistake.Describe();

            Calculation.Current.Spend((long)Cost.Call * program.Steps.Length);
            foreach (var step in program.Steps)
            {
                if (step.Site?.Body is { } called)
                    left.Push(called);
            }
        }

        return null;
    }

    private Value RunDefinition(Arguments given)
    {
        var scope = given.Caller as Scope ?? this;
        return Evaluator.Current.Run(scope.BodyOf(given.Operation).Value, given.Values);
    }

    private bool IsForeign(Operation operation) =>
        !HasMemory && operation.Definition is { Home: var home } && home != this && home != Original;

    private Scope TakeSnapshot(Caller original)
    {
        var home = (Scope)original;
        var table = new OperationTable(Operations.All.Where(operation => operation.Definition?.Home != this));
        foreach (var operation in home.Operations.All)
        {
            var isNameFree = table.Find(operation.Name) is null or { GivesWay: true };
            if (operation.Definition is not null && isNameFree)
                table.Add(operation, replace: true);
        }

        var variables = new Dictionary<string, Variable>(home.Variables, Names.Comparer);
        return new Scope(Options, table) { Original = home, Variables = variables };
    }
}
