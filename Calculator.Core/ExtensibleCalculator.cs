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
    public ExtensibleCalculator() : this(CalculatorOptions.Default) { }

    /// <summary>A calculator with the standard operations and these options.</summary>
    public ExtensibleCalculator(CalculatorOptions options) : this(options, () => new OperationTable([.. StandardOperations.All, Plot.Operation])) { }

    /// <summary>A calculator with exactly these operations, which may be none. Operators such as + always work.</summary>
    public ExtensibleCalculator(IEnumerable<Operation> operations, CalculatorOptions? options = null)
        : this(options ?? CalculatorOptions.Default, Fixed(new OperationTable(operations))) { }

    private ExtensibleCalculator(CalculatorOptions options, Func<OperationTable> operations)
    {
        Options = options.Checked();
        _memory = new CalculatorMemory(Options);
        _scope = new Scope(Options, operations, _memory);
    }

    public CalculatorOptions Options { get; }

    /// <summary>Performs <c>add</c>. Subtract, Multiply and Divide perform theirs in the same way.</summary>
    public Number Add(params ReadOnlySpan<Value> arguments) => Arithmetic("add", arguments);
    public Number Subtract(params ReadOnlySpan<Value> arguments) => Arithmetic("subtract", arguments);
    public Number Multiply(params ReadOnlySpan<Value> arguments) => Arithmetic("multiply", arguments);
    public Number Divide(params ReadOnlySpan<Value> arguments) => Arithmetic("divide", arguments);

    /// <summary>Performs an operation by name and records it. For a number, text may be <c>LAST</c>, <c>SLOT_5</c> or a numeral.</summary>
    public Value Perform(string operation, params ReadOnlySpan<Value> arguments) => Perform(operation, arguments, CancellationToken.None);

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

    /// <summary>As <see cref="Evaluate(string, CancellationToken)"/>, but gives the error instead of throwing it.</summary>
    public bool TryEvaluate(string formula, out Value result, [NotNullWhen(false)] out CalculatorException? error, CancellationToken cancellationToken = default) =>
        Try.Get(() => Evaluate(formula, cancellationToken), out result, out error);

    /// <summary>Runs the latest history entry again as it was sent, and records it. Null if the history is empty.</summary>
    public Value? RepeatLast(CancellationToken cancellationToken = default) => History switch
    {
        [.., { Formula: { } formula }] => Evaluate(formula, cancellationToken),
        [.., var entry] => Perform(entry.Operation, [.. entry.Arguments], cancellationToken),
        _ => (Value?)null,
    };

    private static Func<OperationTable> Fixed(OperationTable table) => () => table;

    private Number Arithmetic(string operation, ReadOnlySpan<Value> arguments) =>
        Perform(operation, arguments, static result => result.AsNumber(), CancellationToken.None);

    // The result is converted first, since that fails if "add" was replaced by an operation that gives text.
    private T Perform<T>(string operation, ReadOnlySpan<Value> arguments, Func<Value, T> convert, CancellationToken cancellationToken)
    {
        using var turn = new Turn(this, cancellationToken);
        var found = _scope.Operations.Get(operation);
        var result = found.Perform(turn.Session, _scope, arguments).In(Options.Notation);
        var converted = convert(result);
        if (!turn.IsCallback)
            _memory.Record(new HistoryEntry(Options.Clock.GetUtcNow(), found.Name, [.. arguments], result, Formula: null));
        return converted;
    }

    private Value Evaluate(FormulaText formula, CancellationToken cancellationToken)
    {
        using var turn = new Turn(this, cancellationToken);
        var statement = Statement.Read(formula, _scope);
        var program = Program.Compile(statement.Body, _scope, turn.Session.Calculation);
        var result = statement.IsOperation ? Value.Nothing
            : program.IsFolded ? program.FoldedResult
            : Evaluator.Current.Settle(turn.Session, program, [], shown: statement.Name is null);
        if (turn.IsCallback)
            return statement.Name is null ? result : throw ChangedInsideOperation();

        // The clock is the host's, and may throw, so it is read before anything changes.
        var time = Options.Clock.GetUtcNow();
        var entry = statement.Name is null && program.Findings.OnlyCall is { } call
            ? new HistoryEntry(time, GetOperation(call.Name).Name, call.ArgumentsAsSent(formula.Text, Options.Notation), result, formula)
            : new HistoryEntry(time, formula.Text.Trim(), [], statement.Name is null ? result : Value.Nothing, formula);
        if (statement.Name is { } name)
            Define(name, statement, formula, result);
        _memory.Record(entry);
        return entry.Result;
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
            (_calculator, IsCallback, calculator._isCalculating) = (calculator, calculator._isCalculating, true);
        }

        public Calculation.Session Session { get; }
        public bool IsCallback { get; }

        public void Dispose()
        {
            _calculator._isCalculating = IsCallback;
            Session.Dispose();
        }
    }
}
