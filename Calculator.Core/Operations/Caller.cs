namespace Calculator.Core;

/// <summary>
/// What an operation may ask of whoever called it. This one has no memory and reads no formulas, which is all that
/// an operation invoked on its own has; calculators and formulas call through a subclass that has more.
/// </summary>
internal class Caller
{
    public static Caller Alone { get; } = new();
    protected virtual bool DecimalComma => false;

    public Number ToNumber(in Value value) => Resolve(value).AsNumber();

    /// <summary>
    /// What text stands for in a calculation: the memory that it names, a date or a number. Other text, and other
    /// kinds, stand for themselves.
    /// </summary>
    public Value Resolve(in Value value) => value.Kind == ValueKind.Text ? Read(value) : value.WithoutDecimals;

    /// <summary>What <c>LAST</c> or <c>SLOT_5</c> holds, or null if the text is neither.</summary>
    public Value? Recall(string text)
    {
        Calculation.Current.Spend((long)Cost.Character * (text.Length + 10));
        var name = text.Trim();
        if (Names.IsLast(name))
            return Last();
        if (Names.IsSlot(name))
            return Slot(Names.SlotNumber(name));
        return default(Value?);
    }

    /// <summary>Whether anyone hears what an operation notes.</summary>
    public virtual bool IsObserved => false;

    public virtual void Note(Value value)
    {
    }

    public virtual Value Last() => throw NoMemory();

    public virtual Value Slot(int number) => throw NoMemory();

    /// <summary>Reads text as a formula of these parameters.</summary>
    public virtual Func<ReadOnlySpan<Value>, Value> Prepare(string formula, string[] parameters) =>
        throw Fail.InvalidParams($"This operation reads a formula, so perform it on a calculator.");

    private static CalculatorException NoMemory() =>
        Fail.EmptyMemory($"LAST and the slots hold nothing outside a calculator.");

    private Value Read(Value value)
    {
        var text = value.AsText();
        return Recall(text) ?? Day.Read(text) ?? ReadNumeral(text) ?? value;
    }

    private Value? ReadNumeral(string text)
    {
        // Most other text starts with a letter, and is told without the cost of an error.
        if (text is [] || char.IsAsciiLetter(text[0]))
            return default(Value?);
        MonthText.RefuseAsFraction(text);
        try
        {
            return Number.Parse(text, DecimalComma);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Syntax)
        {
            Calculation.Current.Spend(Cost.Unwinding);
            return default(Value?);
        }
    }
}
