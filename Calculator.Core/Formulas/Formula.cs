namespace Calculator.Core;

/// <summary>
/// A formula that was read and checked once, to be evaluated many times with different parameters.
/// Immutable and thread-safe. It has no memory and holds no definitions, so evaluating it changes nothing.
/// </summary>
public sealed class Formula
{
    private static readonly Lazy<OperationTable> Standard = new(() => new OperationTable(StandardOperations.All));
    private static readonly Scope DefaultScope = new(CalculatorOptions.Default, () => Standard.Value, memory: null);
    private readonly Program _program;

    private Formula(Program program) => _program = program;

    /// <summary>The parameters, in the order that <see cref="Evaluate(ReadOnlySpan{Value})"/> takes them.</summary>
    public IReadOnlyList<string> Parameters => Array.AsReadOnly(_program.Source.Parameters);

    /// <summary>The parameters that the formula really uses, in the order of <see cref="Parameters"/>.</summary>
    public IReadOnlyList<string> NeededNames => Array.AsReadOnly(ByName.Needed);

    private NamedArguments ByName => field ??= new NamedArguments(_program);

    /// <summary>Reads a formula that may use the standard operations and these parameters.</summary>
    /// <exception cref="CalculatorException">
    /// The text is not a formula, or has an unknown name or a wrong number of arguments.
    /// </exception>
    public static Formula Parse(string text, params string[] parameters) => Parse(text, parameters, DefaultScope);

    /// <summary>
    /// Reads a formula with your own options, and exactly these operations; null gives the defaults. To add an
    /// operation to the standard ones, use <see cref="StandardOperations.With"/>. A calculator's definitions come with
    /// their variables as they are now.
    /// </summary>
    /// <exception cref="CalculatorException">
    /// The text is not a formula, or has an unknown name or a wrong number of arguments.
    /// </exception>
    public static Formula Parse(
        string text,
        IEnumerable<string> parameters,
        CalculatorOptions? options = null,
        IEnumerable<Operation>? operations = null) =>
        Parse(text, parameters, ScopeFor(options, operations));

    /// <summary>Checks a formula without evaluating anything, and gives the error instead of throwing it.</summary>
    public static bool TryParse(
        string? text,
        IEnumerable<string> parameters,
        [NotNullWhen(true)] out Formula? formula,
        [NotNullWhen(false)] out CalculatorException? error,
        CalculatorOptions? options = null,
        IEnumerable<Operation>? operations = null) =>
        Try.Get(() => Parse(text ?? "", parameters, options, operations), out formula, out error);

    /// <summary>The names that a text would need as parameters, in the order they first appear.</summary>
    /// <exception cref="CalculatorException">The text is not a formula, or calls an unknown operation.</exception>
    public static IReadOnlyList<string> NamesIn(
        string text, CalculatorOptions? options = null, IEnumerable<Operation>? operations = null)
    {
        var program = Compile(text, [], ScopeFor(options, operations));
        var mistakes = program.Findings.CertainMistakes.ToList();
        if (mistakes.Find(mistake => !IsAboutName(mistake)) is { } other)
            throw other.In(text);

        var names = mistakes.OrderBy(mistake => mistake.Place.Start).Select(mistake => mistake.UnknownName);
        return [.. names.OfType<string>().Distinct(Names.Comparer)];
    }

    /// <summary>Evaluates with one argument for each parameter. Everyday numbers cost no allocation.</summary>
    /// <exception cref="CalculatorException">The arguments are wrong, or there is no result.</exception>
    public Value Evaluate(params ReadOnlySpan<Value> arguments) => Evaluate(arguments, CancellationToken.None);

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{Value})"/>
    public Value Evaluate(ReadOnlySpan<Value> arguments, CancellationToken cancellationToken)
    {
        if (arguments.Length != _program.ParameterCount)
            throw WrongCount(arguments.Length);
        cancellationToken.ThrowIfCancellationRequested();
        if (_program.IsFolded)
            return _program.FoldedResult;
        if (QuickSteps.TryRunWhole(_program, arguments, out var result))
            return result;
        return Settle(arguments, cancellationToken);
    }

    /// <summary>Evaluates with arguments by name, in any letter case. Unneeded ones are ignored.</summary>
    /// <exception cref="CalculatorException">
    /// A needed name is missing or given twice, a constant that the formula uses is given, or there is no result.
    /// </exception>
    public Value Evaluate(IReadOnlyDictionary<string, Value> arguments) => Evaluate(arguments, CancellationToken.None);

    /// <inheritdoc cref="Evaluate(IReadOnlyDictionary{string, Value})"/>
    public Value Evaluate(IReadOnlyDictionary<string, Value> arguments, CancellationToken cancellationToken)
    {
        var room = default(InlineArray8<Value>);
        Span<Value> few = room;
        var count = _program.ParameterCount;
        var values = count <= few.Length ? few[..count] : new Value[count];
        ByName.Fill(values, arguments);
        return Evaluate(values, cancellationToken);
    }

    /// <summary>As <see cref="Evaluate(ReadOnlySpan{Value})"/>, but gives the error instead of throwing it.</summary>
    public bool TryEvaluate(
        ReadOnlySpan<Value> arguments, out Value result, [NotNullWhen(false)] out CalculatorException? error) =>
        TryEvaluate(arguments, out result, out error, CancellationToken.None);

    /// <inheritdoc cref="TryEvaluate(ReadOnlySpan{Value}, out Value, out CalculatorException?)"/>
    public bool TryEvaluate(
        ReadOnlySpan<Value> arguments,
        out Value result,
        [NotNullWhen(false)] out CalculatorException? error,
        CancellationToken cancellationToken)
    {
        var given = arguments.ToArray();
        return Try.Get(() => Evaluate(given, cancellationToken), out result, out error);
    }

    /// <summary>
    /// As <see cref="Evaluate(IReadOnlyDictionary{string, Value})"/>, but gives the error instead of throwing it.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public bool TryEvaluate(
        IReadOnlyDictionary<string, Value> arguments,
        out Value result,
        [NotNullWhen(false)] out CalculatorException? error,
        CancellationToken cancellationToken = default) =>
        Try.Get(() => Evaluate(arguments, cancellationToken), out result, out error);

    /// <summary>The text that was parsed.</summary>
    public override string ToString() => _program.Source.Text;

    private static Formula Parse(string text, IEnumerable<string> parameters, Scope scope)
    {
        var program = Compile(text, Names.ForParameters(parameters), scope);
        if (!program.IsFolded && program.Findings.CertainMistakes.FirstOrDefault() is { } mistake)
            throw mistake.In(text);
        return new Formula(program);
    }

    private static Program Compile(string text, string[] parameters, Scope scope)
    {
        ArgumentNullException.ThrowIfNull(text);
        using var session = Calculation.Current.Begin(scope.Options, default);
        return Program.Compile(new Source(text, scope.Options.DecimalComma, parameters), scope, session.Calculation);
    }

    private static Scope ScopeFor(CalculatorOptions? options, IEnumerable<Operation>? operations)
    {
        var table = operations is null ? Standard.Value : new OperationTable(operations);
        return new Scope(options?.Checked() ?? CalculatorOptions.Default, table);
    }

    // LAST is an unknown name too, but no parameter can supply it.
    private static bool IsAboutName(Mistake mistake) =>
        mistake.UnknownName is not null || mistake.Describe().Kind == ErrorKind.UnknownName;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value Settle(ReadOnlySpan<Value> arguments, CancellationToken cancellationToken)
    {
        var evaluator = Evaluator.Current;
        using var session = evaluator.Calculation.Begin(_program.Scope.Options, cancellationToken);
        return evaluator.Settle(session, _program, arguments);
    }

    private CalculatorException WrongCount(int count)
    {
        var wanted = Arity.Exactly(Parameters.Count);
        var names = Quote.Short(string.Join(", ", Parameters));
        return Fail.InvalidParams($"The formula takes {wanted} ({names}), but was given {count}.");
    }
}
