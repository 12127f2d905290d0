namespace Calculator.Core;

/// <summary>
/// A calculator with named operations, formulas and a memory. A call that fails throws a
/// <see cref="CalculatorException"/> and changes nothing. It belongs to one thread at a time, like a list.
/// </summary>
public sealed partial class ExtensibleCalculator
{
    private CalculatorMemory _memory;
    private Scope _scope;

    // While an operation runs, its calls back into this calculator are part of the same calculation.
    private bool _isCalculating;

    /// <summary>A calculator with the standard operations.</summary>
    public ExtensibleCalculator()
        : this(CalculatorOptions.Default)
    {
    }

    /// <summary>A calculator with the standard operations and these options.</summary>
    public ExtensibleCalculator(CalculatorOptions options)
        : this(options, () => new OperationTable([.. StandardOperations.All, Plot.Operation]))
    {
    }

    /// <summary>A calculator with exactly these operations, which may be none. Signs such as + always work.</summary>
    public ExtensibleCalculator(IEnumerable<Operation> operations, CalculatorOptions? options = null)
        : this(options ?? CalculatorOptions.Default, ReadyMade(new OperationTable(operations)))
    {
    }

    private ExtensibleCalculator(CalculatorOptions options, Func<OperationTable> operations)
    {
        Options = options.Checked();
        _memory = new CalculatorMemory(Options);
        _scope = new Scope(Options, operations, _memory);
    }

    /// <summary>The options that it was made with. For others, restore its state on a new calculator.</summary>
    public CalculatorOptions Options { get; }

    /// <summary>The total of one or more arguments, recorded as <c>add</c>. Any may be <c>"LAST"</c>.</summary>
    public Number Add(params ReadOnlySpan<Value> arguments) => Arithmetic("add", arguments);

    /// <summary>The first argument less each later one, recorded as <c>subtract</c>. One alone is itself.</summary>
    public Number Subtract(params ReadOnlySpan<Value> arguments) => Arithmetic("subtract", arguments);

    /// <summary>The product of one or more arguments, recorded as <c>multiply</c>. It never overflows.</summary>
    public Number Multiply(params ReadOnlySpan<Value> arguments) => Arithmetic("multiply", arguments);

    /// <summary>The first argument over each later one, recorded as <c>divide</c>. A zero divisor is refused.</summary>
    public Number Divide(params ReadOnlySpan<Value> arguments) => Arithmetic("divide", arguments);

    /// <summary>
    /// Performs an operation by name and records it. For a number, text may be <c>LAST</c>, <c>SLOT_5</c> or a numeral.
    /// </summary>
    public Value Perform(string operation, params ReadOnlySpan<Value> arguments) =>
        Perform(operation, arguments, CancellationToken.None);

    /// <inheritdoc cref="Perform(string, ReadOnlySpan{Value})"/>
    public Value Perform(string operation, ReadOnlySpan<Value> arguments, CancellationToken cancellationToken) =>
        Perform(operation, arguments, static result => result, cancellationToken);

    /// <summary>
    /// Evaluates a formula and records it. A definition, such as <c>rate = 8.25%</c> or <c>vat(net) = net * rate</c>,
    /// gives <see cref="Value.Nothing"/>.
    /// </summary>
    public Value Evaluate(string formula, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return Evaluate(new FormulaText(formula, Options.DecimalComma), cancellationToken);
    }

    /// <summary>As <see cref="Evaluate(string, CancellationToken)"/>, but gives the error instead.</summary>
    public bool TryEvaluate(
        string formula,
        out Value result,
        [NotNullWhen(false)] out CalculatorException? error,
        CancellationToken cancellationToken = default) =>
        Try.Get(() => Evaluate(formula, cancellationToken), out result, out error);

    /// <summary>Runs the latest history entry again as it was sent, and records it. Null if there is none.</summary>
    public Value? RepeatLast(CancellationToken cancellationToken = default)
    {
        if (History is not [.., var latest])
            return null;
        return latest.Formula is { } formula
            ? Evaluate(formula, cancellationToken)
            : Perform(latest.Operation, [.. latest.Arguments], cancellationToken);
    }

    private static Func<OperationTable> ReadyMade(OperationTable table) => () => table;

    private Number Arithmetic(string operation, ReadOnlySpan<Value> arguments) =>
        Perform(operation, arguments, static result => result.AsNumber(), CancellationToken.None);

    // The result is converted first, since that fails if "add" was replaced by an operation that gives text.
    private T Perform<T>(
        string operation, ReadOnlySpan<Value> arguments, Func<Value, T> convert, CancellationToken cancellationToken)
    {
        using var turn = new Turn(this, cancellationToken);
        var found = _scope.Operations.Get(operation);
        var result = found.Perform(turn.Session, _scope, arguments).In(Options.Notation);
        var converted = convert(result);
        if (turn.IsCallback)
            return converted;
        _memory.Record(new HistoryEntry(Options.Clock.GetUtcNow(), found.Name, [.. arguments], result, Formula: null));
        return converted;
    }

    private Value Evaluate(FormulaText formula, CancellationToken cancellationToken)
    {
        using var turn = new Turn(this, cancellationToken);
        var statement = Statement.Read(formula, _scope);
        var program = Program.Compile(statement.Body, _scope, turn.Session.Calculation);
        var result = statement.IsOperation ? Value.Nothing : Run(program, turn, shown: !statement.IsDefinition);
        if (turn.IsCallback)
            return statement.IsDefinition ? throw ChangedInsideOperation() : result;

        // The entry reads the host's clock, which may throw, so it is made before anything changes.
        var entry = statement.IsDefinition
            ? EntryFor(formula, onlyCall: null, Value.Nothing)
            : EntryFor(formula, program.Findings.OnlyCall, result);
        if (statement.IsOperation)
            DefineOperation(statement, formula);
        else if (statement.Name is { } variable)
            SetVariable(variable, result);
        _memory.Record(entry);
        return entry.Result;
    }

    private static Value Run(Program program, Turn turn, bool shown) =>
        program.IsFolded ? program.FoldedResult : Evaluator.Current.Settle(turn.Session, program, [], shown);

    /// <summary>A formula that is one call is recorded as that call, and any other with its text.</summary>
    private HistoryEntry EntryFor(FormulaText formula, Term? onlyCall, Value result)
    {
        var time = Options.Clock.GetUtcNow();
        if (onlyCall is null)
            return new HistoryEntry(time, formula.Text.Trim(), [], result, formula);
        var arguments = onlyCall.ArgumentsAsSent(formula.Text, Options.Notation);
        return new HistoryEntry(time, GetOperation(onlyCall.Name).Name, arguments, result, formula);
    }

    private void RequireIdle()
    {
        if (_isCalculating)
            throw ChangedInsideOperation();
    }

    private static InvalidOperationException ChangedInsideOperation() =>
        new("An operation must be pure: it may calculate with its calculator, but not change it.");

    /// <summary>Marks the calculator as busy for as long as one calculation lasts.</summary>
    private readonly ref struct Turn
    {
        private readonly ExtensibleCalculator _calculator;

        public Turn(ExtensibleCalculator calculator, CancellationToken cancellationToken)
        {
            Session = Calculation.Current.Begin(calculator.Options, cancellationToken);
            IsCallback = calculator._isCalculating;
            _calculator = calculator;
            _calculator._isCalculating = true;
        }

        public Calculation.Session Session { get; }

        /// <summary>Whether an operation of the same calculator asked for it. Then nothing is recorded.</summary>
        public bool IsCallback { get; }

        public void Dispose()
        {
            _calculator._isCalculating = IsCallback;
            Session.Dispose();
        }
    }
}
