namespace Calculator.Core;

/// <summary>
/// A kind of value of your own, such as a complex number. It must be immutable, and cannot be saved. Override what it
/// supports; null means "not supported", and becomes a clear error. <see cref="Value.GetData{T}"/> gets it back out of
/// a value.
/// </summary>
public abstract class CustomValue
{
    /// <summary>What a formula can read after a dot.</summary>
    public virtual IEnumerable<(string Name, Value Value)> Fields => [];

    internal virtual bool IsExact => Numbers().TrueForAll(number => number.IsExact);
    internal virtual long Bytes => 100 + Numbers().Sum(number => Collection.ItemBytes + number.Bytes);

    /// <summary>The value that holds it.</summary>
    public static implicit operator Value(CustomValue? custom) =>
        custom is null ? Value.Nothing : new(ValueKind.Custom, custom);

    /// <summary>How it is shown. Pass each number through <paramref name="number"/> for the right digits.</summary>
    public abstract string Print(Func<Number, string> number);

    /// <summary>The result of a sign. This is one side; the other may be a number, or of any custom kind.</summary>
    public virtual Value? Calculate(Value left, Arithmetic sign, Value right) => null;

    /// <summary>What a minus sign before it gives.</summary>
    public virtual Value? Negate() => null;

    /// <summary>Negative if this is less than the other, 0 if it is equal, and positive if it is greater.</summary>
    public virtual int? CompareTo(Value other) => null;

    /// <summary>By default, values are equal if they compare so, or are of one type and have equal fields.</summary>
    public virtual bool? IsEqualTo(Value other)
    {
        if (CompareTo(other) is { } order)
            return order == 0;
        if (other.Custom is { } same && same.GetType() == GetType() && Fields.Any())
            return Fields.SequenceEqual(same.Fields);
        return null;
    }

    /// <summary>What <see cref="Print"/> gives, with each number as it prints on its own.</summary>
    public sealed override string ToString() => Print(number => number.ToString());

    /// <summary>The numbers that it prints, which a calculation makes right in every digit.</summary>
    internal List<Number> Numbers()
    {
        List<Number> numbers = [];
        Print(number =>
        {
            numbers.Add(number);
            return "";
        });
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
