namespace Calculator.Core;

/// <summary>
/// A named calculation. The standard operations and your own are all of this type. Immutable.
/// </summary>
/// <remarks>
/// The function must be pure: to get every digit right, a calculation may run it again at a higher precision.
/// </remarks>
public sealed class Operation
{
    private readonly Func<Arguments, Value> _function;

    /// <summary>Makes an operation.</summary>
    /// <param name="name">Letters, digits and <c>_</c>, not starting with a digit. Letter case is ignored in use.</param>
    /// <param name="arity">How many arguments it takes.</param>
    /// <param name="description">One line for help.</param>
    /// <param name="example">A formula that shows it at work.</param>
    /// <param name="function">Gives the result from the arguments.</param>
    /// <exception cref="CalculatorException">The name is malformed or reserved.</exception>
    public Operation(string name, Arity arity, string description, string example, Func<Arguments, Value> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        (Name, Arity, Description, Example, _function) = (Names.ForOperation(name), arity, description, example, function);
    }

    /// <summary>What it is performed by.</summary>
    public string Name { get; }

    /// <summary>How many arguments it takes.</summary>
    public Arity Arity { get; }

    /// <summary>One line for help.</summary>
    public string Description { get; }

    /// <summary>A formula that shows it at work.</summary>
    public string Example { get; }

    /// <summary>In a formula, each argument is evaluated only if and when the function reads it, as for <c>if</c>.</summary>
    public bool OnDemand { get; init; }

    /// <summary>The name that <see cref="Arguments.FunctionAt"/> varies, such as <c>x</c> for <c>plot</c>. Implies <see cref="OnDemand"/>.</summary>
    public string? Variable { get; init => field = value is null ? null : Names.ForParameter(value); }

    internal bool DefersArguments => OnDemand || Variable is not null;

    /// <summary>Performs the operation without a calculator, at the default digits and limits.</summary>
    /// <exception cref="CalculatorException">The arguments are wrong, or there is no result.</exception>
    public Value Invoke(params ReadOnlySpan<Value> arguments)
    {
        using var session = Calculation.Begin(CalculatorOptions.Default, default);
        return Perform(session, Caller.Alone, arguments);
    }

    internal Value Perform(Calculation.Session session, Caller caller, ReadOnlySpan<Value> arguments)
    {
        RequireCount(arguments.Length);
        return Refinement.Settle(session, new Arguments(this, caller, arguments), static given => given.Operation.Call(given));
    }

    internal void RequireCount(int count)
    {
        if (count < Arity.Least || count > Arity.Most)
            throw Fail.InvalidParams($"{Quote.Text(Name)} takes {Arity}, but was given {count}.");
    }

    internal Value Call(in Arguments arguments)
    {
        var calculation = Calculation.Current;
        calculation.RequireStack();
        calculation.Spend(Cost.Call + ((long)Cost.Instruction * arguments.Count));
        Exception cause;
        try
        {
            return _function(arguments);
        }
        catch (Exception error) when (error is not CalculatorException && !(error is OperationCanceledException && calculation.IsCancelled))
        {
            cause = error;
        }

        // Sorting, for one, wraps whatever a comparison throws, and that may have been the end of the calculation.
        calculation.ThrowIfEnded();
        throw cause.InnerException as CalculatorException ?? Fail.OperationFailed(Name, cause);
    }
}
