using System.Diagnostics.CodeAnalysis;

namespace Calculator.Core;

/// <summary>
/// A formula that was read and checked once, to be evaluated many times with different parameters.
/// Immutable and thread-safe. It has no memory and holds no definitions, so evaluating it changes nothing.
/// </summary>
public sealed class Formula
{
    private static readonly Lazy<OperationTable> Standard = new(() => new OperationTable(StandardOperations.All));
    private static readonly Scope DefaultScope = new(CalculatorOptions.Default, () => Standard.Value, memory: null);

    private readonly CompiledFormula _compiled;
    private readonly Scope _scope;

    private Formula(CompiledFormula compiled, Scope scope) => (_compiled, _scope) = (compiled, scope);

    /// <summary>The parameters, in the order that <see cref="Evaluate(ReadOnlySpan{Value})"/> takes them.</summary>
    public IReadOnlyList<string> Parameters => Array.AsReadOnly(_compiled.Parameters);

    /// <summary>The parameters that the formula really uses, in the order of <see cref="Parameters"/>.</summary>
    public IReadOnlyList<string> NeededNames => field ??= Array.AsReadOnly(NameCheck.UsedParameters(_compiled));

    /// <summary>Reads a formula that may use the standard operations and these parameters.</summary>
    /// <exception cref="CalculatorException">The text is not a formula, or has an unknown name or a wrong number of arguments.</exception>
    public static Formula Parse(string text, params string[] parameters) => Parse(text, parameters, DefaultScope);

    /// <summary>Reads a formula with your own options and operations.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="parameters">The names that it may use.</param>
    /// <param name="options">Digits, decimal mark and limits; null for the defaults.</param>
    /// <param name="operations">Exactly the operations that it may call; null for the standard ones.</param>
    /// <exception cref="CalculatorException">The text is not a formula, or has an unknown name or a wrong number of arguments.</exception>
    public static Formula Parse(string text, IEnumerable<string> parameters, CalculatorOptions? options = null, IEnumerable<Operation>? operations = null) =>
        Parse(text, parameters, ScopeFor(options, operations));

    /// <summary>Checks a formula without evaluating anything, and gives the error instead of throwing it.</summary>
    /// <inheritdoc cref="Parse(string, IEnumerable{string}, CalculatorOptions?, IEnumerable{Operation}?)" path="/param"/>
    public static bool TryParse(
        string? text,
        IEnumerable<string> parameters,
        [NotNullWhen(true)] out Formula? formula,
        [NotNullWhen(false)] out CalculatorException? error,
        CalculatorOptions? options = null,
        IEnumerable<Operation>? operations = null) => Try.Get(() => Parse(text ?? "", parameters, options, operations), out formula, out error);

    /// <summary>The names that a text would need as parameters, in the order they first appear.</summary>
    /// <exception cref="CalculatorException">The text is not a formula, or calls an unknown operation.</exception>
    public static IReadOnlyList<string> NamesIn(string text, CalculatorOptions? options = null, IEnumerable<Operation>? operations = null)
    {
        var scope = ScopeFor(options, operations);
        using var session = Calculation.Begin(scope.Options, default);
        return [.. NameCheck.FreeNames(Compile(text, [], scope), scope).Select(free => free.Name).Distinct(Names.Comparer)];
    }

    /// <summary>Evaluates with one argument for each parameter. Everyday numbers cost no allocation.</summary>
    /// <exception cref="CalculatorException">The arguments are wrong, or there is no result.</exception>
    public Value Evaluate(params ReadOnlySpan<Value> arguments) => Evaluate(arguments, CancellationToken.None);

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{Value})"/>
    public Value Evaluate(ReadOnlySpan<Value> arguments, CancellationToken cancellationToken)
    {
        if (arguments.Length != _compiled.Parameters.Length)
            throw WrongCount(arguments.Length);
        cancellationToken.ThrowIfCancellationRequested();
        if (QuickArithmetic.TryRun(_compiled.Code, arguments, out var quick))
            return new Number(quick, _scope.Options.Notation);
        return Settle(arguments, cancellationToken);
    }

    /// <summary>Evaluates with arguments by name, in any letter case. Names that the formula does not need are ignored.</summary>
    /// <exception cref="CalculatorException">A needed name is missing, or there is no result.</exception>
    public Value Evaluate(IReadOnlyDictionary<string, Value> arguments) => Evaluate(arguments, CancellationToken.None);

    /// <inheritdoc cref="Evaluate(IReadOnlyDictionary{string, Value})"/>
    public Value Evaluate(IReadOnlyDictionary<string, Value> arguments, CancellationToken cancellationToken)
    {
        var needed = NeededNames.ToHashSet();
        return Evaluate([.. _compiled.Parameters.Select(name => needed.Contains(name) ? Named(name, arguments) : Value.Nothing)], cancellationToken);
    }

    /// <summary>As <see cref="Evaluate(ReadOnlySpan{Value})"/>, but gives the error instead of throwing it.</summary>
    public bool TryEvaluate(ReadOnlySpan<Value> arguments, out Value result, [NotNullWhen(false)] out CalculatorException? error)
    {
        var given = arguments.ToArray();
        return Try.Get(() => Evaluate(given), out result, out error);
    }

    /// <summary>The text that was parsed.</summary>
    public override string ToString() => _compiled.Source;

    private static Formula Parse(string text, IEnumerable<string> parameters, Scope scope)
    {
        using var session = Calculation.Begin(scope.Options, default);
        var compiled = Compile(text, Names.ForParameters(parameters), scope);
        NameCheck.RequireKnown(compiled, scope);
        return new Formula(compiled, scope);
    }

    private static CompiledFormula Compile(string text, string[] parameters, Scope scope)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Parser.Parse(new FormulaText(text, scope.Options.DecimalComma), parameters, scope);
    }

    private static Scope ScopeFor(CalculatorOptions? options, IEnumerable<Operation>? operations)
    {
        var table = operations is null ? Standard.Value : new OperationTable(operations);
        return new Scope(options?.Checked() ?? CalculatorOptions.Default, () => table, memory: null);
    }

    private static Value Named(string name, IReadOnlyDictionary<string, Value> arguments)
    {
        if (arguments.TryGetValue(name, out var value))
            return value;
        return arguments.Where(argument => Names.Same(name, argument.Key)).ToList() switch
        {
            [var only] => only.Value,
            [] => throw Fail.InvalidParams($"The formula needs a value for {Quote.Text(name)}."),
            _ => throw Fail.InvalidParams($"{Quote.Text(name)} is given more than once, in different letter cases."),
        };
    }

    private Value Settle(ReadOnlySpan<Value> arguments, CancellationToken cancellationToken)
    {
        using var session = Calculation.Begin(_scope.Options, cancellationToken);
        return Evaluator.Settle(session, _compiled, _scope, arguments);
    }

    private CalculatorException WrongCount(int count) => Fail.InvalidParams(
        $"The formula takes {Arity.Exactly(Parameters.Count)} ({Quote.Short(string.Join(", ", Parameters))}), but was given {count}.");
}
