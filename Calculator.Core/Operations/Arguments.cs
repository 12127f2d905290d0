using System.Runtime.InteropServices;

namespace Calculator.Core;

/// <summary>
/// The arguments of one call, valid until the operation returns. An argument of the wrong kind is an
/// <see cref="ErrorKind.InvalidParams"/> error, so an operation simply asks for what it wants.
/// </summary>
public readonly ref struct Arguments
{
    private readonly PendingArguments? _pending;
    private readonly int _frame;

    internal Arguments(Operation operation, Caller caller, ReadOnlySpan<Value> values)
    {
        Operation = operation;
        Caller = caller;
        Count = values.Length;
        Values = values;
    }

    internal Arguments(Operation operation, Caller caller, PendingArguments pending, int frame)
        : this(operation, caller, [])
    {
        _pending = pending;
        _frame = frame;
        Count = pending.Count;
    }

    /// <summary>How many were given. It is always within the operation's arity.</summary>
    public int Count { get; }

    /// <summary>
    /// Whether a <see cref="FormulaSet"/> is reporting, so that a <see cref="Note"/> is worth making.
    /// </summary>
    public bool IsObserved => Caller.IsObserved;

    internal Operation Operation { get; }
    internal Caller Caller { get; }

    /// <summary>The arguments, unless they are evaluated on demand.</summary>
    internal ReadOnlySpan<Value> Values { get; }

    /// <summary>An argument of any kind. With <see cref="Operation.OnDemand"/>, each reading evaluates it.</summary>
    public Value this[int index] => _pending is null ? Values[index] : _pending.Evaluate(index, _frame);

    /// <summary>An argument as a number. Text may be <c>LAST</c>, <c>SLOT_5</c> or a numeral.</summary>
    public Number NumberAt(int index) => Caller.ToNumber(this[index]);

    /// <summary>An argument that must be true or false. No number or text stands for either.</summary>
    public bool TruthAt(int index) => this[index].AsTruth();

    /// <summary>An argument that must be text. A number is refused, not printed.</summary>
    public string TextAt(int index) => this[index].AsText();

    /// <summary>An argument as it was written, for a label. If it was evaluated beforehand, its value.</summary>
    public string SourceAt(int index) => _pending?.Source(index) ?? Values[index].ToString();

    /// <summary>
    /// Negative, 0 or positive, as a formula's <c>&lt;</c> orders the two. Text may be a numeral, a date or a
    /// timestamp; values with no order between them are refused.
    /// </summary>
    public int Compare(Value left, Value right)
    {
        Calculation.Current.Spend(Cost.Item);
        return left.IsSmall && right.IsSmall
            ? SmallFraction.Compare(left.Small, right.Small)
            : Comparisons.Compare(left, right, Caller);
    }

    /// <summary>As a formula's <c>=</c>, which refuses values that cannot be compared.</summary>
    public bool AreEqual(Value left, Value right)
    {
        Calculation.Current.Spend(Cost.Call);
        return Comparisons.AreEqual(left, right, Caller);
    }

    /// <summary>All the arguments as numbers, with each list replaced by its items.</summary>
    public Number[] Numbers()
    {
        var items = Items();
        var numbers = new Number[items.Length];
        for (var i = 0; i < numbers.Length; i++)
            numbers[i] = Caller.ToNumber(items[i]);
        return numbers;
    }

    /// <summary>
    /// An argument's value, with text read as a formula, such as <c>"-pi"</c>. Needs a calculator or formula as caller.
    /// </summary>
    public Value FormulaAt(int index)
    {
        var argument = this[index];
        return argument.Kind == ValueKind.Text ? Evaluate(argument.AsText()) : argument;
    }

    /// <summary>
    /// An argument as a function of the operation's <see cref="Operation.Variable"/>, whether it was written in a
    /// formula or sent as text. Needs a calculator or a formula as caller. It works at the precision of the whole
    /// calculation, unless <paramref name="digits"/> (up to 1,000) makes each value right on its own, which is much
    /// faster for values that are only drawn.
    /// </summary>
    public Func<Number, Value> FunctionAt(int index, int? digits = null)
    {
        if (digits is < 1 or > 1000)
            throw new ArgumentOutOfRangeException(nameof(digits), digits, "Ask for 1 to 1,000 digits.");
        var variable = Operation.Variable
            ?? throw new InvalidOperationException("Set Variable on an operation that uses FunctionAt.");
        var function = _pending?.Function(index, _frame) ?? Function(Values[index], variable, Caller);
        return digits is { } count ? x => Refinement.Sample(count, x, function) : function;
    }

    /// <summary>
    /// Pays for work that is not done with numbers, at about a nanosecond a unit. Throws if the calculation is out of
    /// work or cancelled.
    /// </summary>
    [SuppressMessage("Performance", "CA1822", Justification = "Only an operation has a calculation to charge.")]
    public void Spend(long work) => Calculation.Current.Spend(Math.Clamp(work, 0, long.MaxValue / 2));

    /// <summary>
    /// Tells whoever observes the evaluation how the result came about, such as which row of a table won.
    /// </summary>
    public void Note(Value value) => Caller.Note(value);

    /// <summary>The value of a formula, with the names that there are where the call stands.</summary>
    internal Value Evaluate(string formula) => _pending?.EvaluateText(formula, _frame) ?? Caller.Prepare(formula, [])([]);

    /// <summary>All the arguments, with each list replaced by its items.</summary>
    internal ReadOnlySpan<Value> Items()
    {
        if (_pending is null && !HoldsList(Values))
            return Values;
        if (Values is [var only] && !HoldsList(only.Items))
        {
            Calculation.Current.Spend((long)Cost.Item * only.Items.Length);
            return only.Items;
        }

        List<Value> items = [];
        for (var i = 0; i < Count; i++)
            Flatten(this[i], items);
        return CollectionsMarshal.AsSpan(items);
    }

    private static bool HoldsList(ReadOnlySpan<Value> values)
    {
        foreach (ref readonly var value in values)
        {
            if (value.Kind == ValueKind.List)
                return true;
        }

        return false;
    }

    // One long list given many times over is short to write, so the copy is held to the memory limit.
    private static void Flatten(in Value value, List<Value> items)
    {
        var calculation = Calculation.Current;
        calculation.Spend(2 * Cost.Item);
        if (value.Kind != ValueKind.List)
        {
            calculation.RequireMemory(2L * Collection.ItemBytes * items.Count);
            items.Add(value);
            return;
        }

        foreach (ref readonly var item in value.Items)
            Flatten(item, items);
    }

    private static Func<Number, Value> Function(Value given, string variable, Caller caller)
    {
        if (given.Kind != ValueKind.Text)
            return _ => given;
        var formula = caller.Prepare(given.AsText(), [variable]);
        return x => formula([x]);
    }
}
