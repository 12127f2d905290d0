namespace Calculator.Core;

/// <summary>A sign that a <see cref="CustomValue"/> may support. Each also serves the operation of its name, and adding serves <c>sum</c>.</summary>
public enum Arithmetic { Add, Subtract, Multiply, Divide, Power }

/// <summary>
/// A kind of value of your own, such as a complex number. It must be immutable. Override what it supports; null means
/// "not supported", and becomes a clear error. <see cref="Value.GetData{T}"/> gets it back out of a value. It cannot be saved.
/// </summary>
public abstract class CustomValue
{
    /// <summary>What a formula can read after a dot.</summary>
    public virtual IEnumerable<(string Name, Value Value)> Fields => [];

    internal virtual bool IsExact => Numbers().TrueForAll(number => number.IsExact);
    internal virtual long Bytes => 100 + Numbers().Sum(number => Collection.ItemBytes + number.Bytes);

    /// <summary>The value that holds it.</summary>
    public static implicit operator Value(CustomValue? custom) => custom is null ? Value.Nothing : new(ValueKind.Custom, custom);

    /// <summary>How it is shown. Pass each number through <paramref name="number"/>, which gives it the calculator's digits.</summary>
    public abstract string Print(Func<Number, string> number);

    /// <summary>The result of a sign. This value is one of the two sides; the other may be a number, or of any custom kind.</summary>
    public virtual Value? Calculate(Value left, Arithmetic sign, Value right) => null;

    /// <summary>The opposite.</summary>
    public virtual Value? Negate() => null;

    /// <summary>Negative if this is less than the other, 0 if it is equal, and positive if it is greater.</summary>
    public virtual int? CompareTo(Value other) => null;

    /// <summary>Unless overridden, values are equal if they compare as equal, or are of one type and have equal fields.</summary>
    public virtual bool? IsEqualTo(Value other) =>
        CompareTo(other) is { } order ? order == 0
        : other.Custom is { } same && same.GetType() == GetType() && Fields.Any() ? Fields.SequenceEqual(same.Fields)
        : null;

    public sealed override string ToString() => Print(number => number.ToString());

    /// <summary>The numbers that it prints, which a calculation makes right in every digit.</summary>
    internal List<Number> Numbers()
    {
        List<Number> numbers = [];
        Print(number => { numbers.Add(number); return ""; });
        return numbers;
    }

    /// <summary>This is a host's code, so it pays and fails as an operation does.</summary>
    internal T Guarded<T>(Func<CustomValue, T> question)
    {
        Calculation.Current.Spend(3 * Cost.Call);
        try
        {
            return question(this);
        }
        catch (Exception error) when (error is not (CalculatorException or OperationCanceledException))
        {
            throw Fail.OperationFailed(GetType().Name, error);
        }
    }
}
