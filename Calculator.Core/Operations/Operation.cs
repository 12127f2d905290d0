namespace Calculator.Core;

/// <summary>
/// A named calculation. The standard operations and your own are all of this type. Immutable.
/// The function must be pure: to get every digit right, a calculation may run it again at a higher precision.
/// </summary>
public sealed class Operation
{
    private readonly Func<Arguments, Value> _function;

    /// <summary>The name has letters, digits and <c>_</c>, and does not start with a digit.</summary>
    /// <exception cref="CalculatorException">The name is malformed or reserved.</exception>
    public Operation(string name, Arity arity, string description, string example, Func<Arguments, Value> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        Name = Names.ForOperation(name);
        Arity = arity;
        Description = description;
        Example = example;
        _function = function;
    }

    /// <summary>What it is performed by, in any letter case.</summary>
    public string Name { get; }

    /// <summary>How many arguments it takes. The function is never called with another number.</summary>
    public Arity Arity { get; }

    /// <summary>One line for help.</summary>
    public string Description { get; }

    /// <summary>A formula that shows it at work.</summary>
    public string Example { get; }

    /// <summary>In a formula, each argument is evaluated only when the function reads it, as for <c>if</c>.</summary>
    public bool OnDemand { get; init; }

    /// <summary>
    /// The name that <see cref="Arguments.FunctionAt"/> varies, such as <c>x</c> for <c>plot</c>. It implies
    /// <see cref="OnDemand"/>.
    /// </summary>
    public string? Variable { get; init => field = value is null ? null : Names.ForParameter(value); }

    /// <summary>
    /// Lets a user's variable, parameter or operation take this name, so that adding the operation to a calculator
    /// breaks no formula and no program. Every standard operation added since the first release does.
    /// </summary>
    public bool GivesWay { get; init; }

    /// <summary>
    /// The same function in hardware numbers, which is tried first where the result ends up rounded or compared. It
    /// must give <see cref="Core.Estimate.Unknown"/> for any arguments that the operation might refuse.
    /// </summary>
    public Func<ReadOnlySpan<Estimate>, Estimate>? Estimation { get; init; }

    /// <summary>For an operation defined in text: that text, and the calculator that it was defined on.</summary>
    internal (Source Source, Caller Home)? Definition { get; init; }

    /// <summary>The operation that this one is another name for.</summary>
    internal Operation? Original { get; private init; }

    /// <summary>The same function of one argument in hardware numbers, for a result that ends up rounded.</summary>
    internal Func<Estimate, Estimate>? Estimated { get; init; }

    /// <summary>Whether it rounds, so that an estimate of its argument is mostly enough.</summary>
    internal bool Settles { get; init; }

    /// <summary>Whether it comes with this library or its packages, and so does nothing but give its value.</summary>
    internal bool IsBuiltIn { get => field || StandardOperations.Include(this); init; }

    internal bool DefersArguments => OnDemand || Variable is not null;

    /// <summary>
    /// An operation on one number. Text that stands for a number, such as <c>LAST</c>, arrives as it.
    /// </summary>
    public static Operation From(string name, Func<Number, Value> function) =>
        FromLambda(name, ["x"], function, given => function(given.NumberAt(0)));

    /// <summary>An operation on two numbers. Any other kind of argument is refused before the function runs.</summary>
    public static Operation From(string name, Func<Number, Number, Value> function) =>
        FromLambda(name, ["x", "y"], function, given => function(given.NumberAt(0), given.NumberAt(1)));

    /// <summary>An operation on three numbers. For more, or for other kinds, use the constructor.</summary>
    public static Operation From(string name, Func<Number, Number, Number, Value> function) => FromLambda(
        name, ["x", "y", "z"], function, given => function(given.NumberAt(0), given.NumberAt(1), given.NumberAt(2)));

    /// <summary>Performs the operation without a calculator, at the default digits and limits.</summary>
    /// <exception cref="CalculatorException">The arguments are wrong, or there is no result.</exception>
    public Value Invoke(params ReadOnlySpan<Value> arguments)
    {
        using var session = Calculation.Current.Begin(CalculatorOptions.Default, default);
        return Perform(session, Caller.Alone, arguments);
    }

    internal Value Perform(Calculation.Session session, Caller caller, ReadOnlySpan<Value> arguments)
    {
        if (!Takes(arguments.Length))
            throw WrongCount(arguments.Length);
        var given = new Arguments(this, caller, arguments);
        return Refinement.Settle(
            session, arguments, given, static given => given.Operation.Call(given, Calculation.Current));
    }

    internal bool Takes(int count) => count >= Arity.Least && count <= Arity.Most;

    internal CalculatorException WrongCount(int count) =>
        Fail.InvalidParams($"{Quote.Text(Name)} takes {Arity}, but was given {count}.");

    /// <summary>The same operation under another name.</summary>
    internal Operation Also(string name)
    {
        var example = Example.Replace(Name + "(", name + "(", StringComparison.Ordinal);
        return new Operation(name, Arity, $"Another name for {Name}.", example, _function)
        {
            GivesWay = true,
            Original = this,
            Estimated = Estimated,
            Estimation = Estimation,
            Settles = Settles,
        };
    }

    /// <summary>What the binder puts in this operation's place, where a call needs another function.</summary>
    internal Operation With(Func<Arguments, Value> function) => new(Name, Arity, Description, Example, function);

    internal Value Call(in Arguments arguments, Calculation calculation)
    {
        calculation.RequireStack();
        calculation.Spend(Cost.Call + ((long)Cost.Item * arguments.Count));
        Exception cause;
        try
        {
            return _function(arguments);
        }
        catch (Exception error) when (IsUnexpected(error, calculation))
        {
            cause = error;
        }

        // Sorting, for one, wraps whatever a comparison throws, and that may have been the end of the calculation.
        calculation.ThrowIfEnded();
        throw cause.InnerException as CalculatorException ?? Fail.OperationFailed(Name, cause);
    }

    private static bool IsUnexpected(Exception error, Calculation calculation) => error switch
    {
        CalculatorException => false,
        OperationCanceledException => !calculation.IsCancelled,
        _ => true,
    };

    private static Operation FromLambda(
        string name, string[] parameters, Delegate function, Func<Arguments, Value> call)
    {
        ArgumentNullException.ThrowIfNull(function);
        var example = $"{name}({string.Join(", ", parameters)})";
        return new(name, Arity.Exactly(parameters.Length), "An operation added by the program.", example, call);
    }
}
