namespace Calculator.Core;

/// <summary>
/// The arguments of one call, valid until the operation returns. An argument of the wrong kind is an
/// <see cref="ErrorKind.InvalidParams"/> error, so an operation simply asks for what it wants.
/// </summary>
public readonly ref struct Arguments
{
    internal Arguments(Operation operation, Caller caller, ReadOnlySpan<Value> values)
        : this(operation, caller, values, values.Length, null)
    {
    }

    internal Arguments(Operation operation, Caller caller, ReadOnlySpan<Value> values, int count, object? pendingCall)
    {
        (Operation, Caller, Count, PendingCall) = (operation, caller, count, pendingCall);
        Values = values;
    }

    /// <summary>How many were given. It is always within the operation's arity.</summary>
    public int Count { get; }

    internal Operation Operation { get; }

    internal Caller Caller { get; }

    /// <summary>The arguments; or, while they are pending, the parameters of the formula that they stand in.</summary>
    internal ReadOnlySpan<Value> Values { get; }

    /// <summary>The caller's own note of where unevaluated arguments are. Null if they were evaluated beforehand.</summary>
    internal object? PendingCall { get; }

    /// <summary>An argument of any kind. If the operation is <see cref="Operation.OnDemand"/>, each reading evaluates it.</summary>
    public Value this[int index] => Caller.Evaluate(this, index);

    /// <summary>An argument as a number. Text may be <c>LAST</c>, <c>SLOT_5</c> or a numeral.</summary>
    public Number NumberAt(int index) => Caller.ToNumber(this[index]);

    /// <summary>An argument that is true or false.</summary>
    public bool TruthAt(int index) => this[index].AsTruth();

    /// <summary>An argument that is text.</summary>
    public string TextAt(int index) => this[index].AsText();

    /// <summary>An argument as it was written, for a label. If it was evaluated beforehand, its value as it prints.</summary>
    public string SourceAt(int index) => Caller.Source(this, index);

    /// <summary>All the arguments, as numbers.</summary>
    public Number[] Numbers()
    {
        var numbers = new Number[Count];
        for (var i = 0; i < numbers.Length; i++)
            numbers[i] = NumberAt(i);
        return numbers;
    }

    /// <summary>An argument's value, with text read as a formula, such as <c>"-pi"</c>. Needs a calculator or a formula as caller.</summary>
    public Value FormulaAt(int index)
    {
        var argument = this[index];
        return argument.Kind == ValueKind.Text ? Caller.EvaluateText(argument.AsText()) : argument;
    }

    /// <summary>
    /// An argument as a function of the operation's <see cref="Operation.Variable"/>, whether it was written in a
    /// formula or sent as text. Needs a calculator or a formula as caller.
    /// </summary>
    /// <param name="index">Which argument.</param>
    /// <param name="digits">
    /// Null to work at the precision of the whole calculation. A number up to 1,000 makes each value right to that many digits
    /// on its own, which is much faster when the values are only drawn.
    /// </param>
    public Func<Number, Value> FunctionAt(int index, int? digits = null) => digits is < 1 or > 1000
        ? throw new ArgumentOutOfRangeException(nameof(digits), digits, "Ask for 1 to 1,000 digits.")
        : Caller.Function(this, index, digits);
}
