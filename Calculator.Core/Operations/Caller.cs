namespace Calculator.Core;

/// <summary>
/// What an operation may ask of whoever called it. This one has no memory and reads no formulas, which is all that
/// an operation invoked on its own has; calculators and formulas call through a subclass that has more.
/// </summary>
internal class Caller
{
    public static Caller Alone { get; } = new();

    protected virtual bool DecimalComma => false;

    public Number ToNumber(in Value value) => value.Kind == ValueKind.Number ? value.AsNumber() : Read(value);

    /// <summary>What <c>LAST</c> or <c>SLOT_5</c> holds, or null if the text is neither.</summary>
    public Number? Recall(string text)
    {
        Calculation.Current.Spend((long)Cost.Character * (text.Length + 10));
        var name = text.Trim();
        return Names.IsLast(name) ? Last() : Names.IsSlot(name) ? Slot(Names.SlotNumber(name)) : (Number?)null;
    }

    public virtual Number Last() => throw NoMemory();

    public virtual Number Slot(int number) => throw NoMemory();

    public virtual Value Evaluate(in Arguments arguments, int index) => arguments.Values[index];

    public virtual string Source(in Arguments arguments, int index) => arguments.Values[index].ToString();

    public virtual Value EvaluateText(string formula) => throw NoFormulas();

    public virtual Func<Number, Value> Function(in Arguments arguments, int index, int? digits) => throw NoFormulas();

    private static CalculatorException NoMemory() => Fail.EmptyMemory($"LAST and the slots hold nothing outside a calculator.");

    private static CalculatorException NoFormulas() => Fail.InvalidParams($"This operation reads a formula, so perform it on a calculator.");

    private Number Read(Value value)
    {
        if (value.Kind != ValueKind.Text)
            return value.AsNumber();
        var text = value.AsText();
        try
        {
            return Recall(text) ?? Number.Parse(text, DecimalComma);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Syntax)
        {
            throw value.Unwanted("A number");
        }
    }
}
