using System.Text.Json.Serialization.Metadata;

namespace Calculator.Core;

public readonly partial struct Value : IConvertibleNumber
{
    internal const string NeedsReflection = "Reads the type by reflection. Under Native AOT, pass its JsonTypeInfo.";

    Number IConvertibleNumber.Number => AsNumber();

    /// <summary>The number, with its error bound and the digits that it prints with.</summary>
    public static implicit operator Value(Number value)
    {
        var (large, small, notation) = value.Parts;
        return new(ValueKind.Number, large, small, notation);
    }

    /// <summary>An exact number.</summary>
    public static implicit operator Value(int value) => new(new SmallFraction(value, 1));

    /// <inheritdoc cref="implicit operator Value(int)"/>
    public static implicit operator Value(long value) => (Number)value;

    /// <inheritdoc cref="implicit operator Value(int)"/>
    public static implicit operator Value(ushort value) => (Number)value;

    /// <inheritdoc cref="implicit operator Value(int)"/>
    public static implicit operator Value(uint value) => (Number)value;

    /// <inheritdoc cref="implicit operator Value(int)"/>
    public static implicit operator Value(ulong value) => (Number)value;

    /// <inheritdoc cref="implicit operator Value(int)"/>
    public static implicit operator Value(Int128 value) => (Number)value;

    /// <inheritdoc cref="implicit operator Value(int)"/>
    public static implicit operator Value(UInt128 value) => (Number)value;

    /// <inheritdoc cref="Number.implicit operator Number(BigInteger)"/>
    public static implicit operator Value(BigInteger value) => (Number)value;

    /// <inheritdoc cref="Number.implicit operator Number(decimal)"/>
    public static implicit operator Value(decimal value)
    {
        var small = SmallFraction.From(value);
        return small.Fits ? new Value(small) : (Number)value;
    }

    /// <inheritdoc cref="Number.implicit operator Number(double)"/>
    public static implicit operator Value(double value) => (Number)value;

    /// <inheritdoc cref="Number.implicit operator Number(double)"/>
    public static implicit operator Value(float value) => (Number)value;

    /// <inheritdoc cref="Number.implicit operator Number(double)"/>
    public static implicit operator Value(Half value) => (Number)value;

    /// <summary>A truth value. A formula never takes it for 1 or 0.</summary>
    public static implicit operator Value(bool value) =>
        new(ValueKind.Truth, null, new SmallFraction(value ? 1 : 0, 1));

    /// <summary>A calendar day, with no time or zone.</summary>
    public static implicit operator Value(DateOnly value) => new(ValueKind.Date, new Day(value));

    /// <summary>
    /// Text, or nothing for null. Where a number is wanted it may be <c>LAST</c>, <c>SLOT_5</c> or a numeral.
    /// </summary>
    public static implicit operator Value(string? value) =>
        value is null ? Nothing : new(ValueKind.Text, new Words(value));

    /// <inheritdoc cref="AsNumber"/>
    public static explicit operator Number(Value value) => value.AsNumber();

    /// <inheritdoc cref="AsTruth"/>
    public static explicit operator bool(Value value) => value.AsTruth();

    /// <inheritdoc cref="AsText"/>
    public static explicit operator string(Value value) => value.AsText();

    /// <inheritdoc cref="AsDate"/>
    public static explicit operator DateOnly(Value value) => value.AsDate();

    /// <summary>The number's nearest value of the type, rounded once.</summary>
    /// <exception cref="CalculatorException">It is not a number. Null is not taken for 0.</exception>
    /// <exception cref="OverflowException">The number is too large for the type.</exception>
    public static explicit operator decimal(Value value) =>
        value is { IsSmall: true, Notation.Decimals: null } ? value.Small.ToDecimal() : (decimal)value.AsNumber();

    /// <inheritdoc cref="explicit operator decimal(Value)"/>
    public static explicit operator double(Value value) => (double)value.AsNumber();

    /// <inheritdoc cref="explicit operator decimal(Value)"/>
    public static explicit operator float(Value value) => (float)value.AsNumber();

    /// <inheritdoc cref="explicit operator decimal(Value)"/>
    public static explicit operator Half(Value value) => (Half)value.AsNumber();

    /// <summary>The number's whole part, cut toward zero.</summary>
    /// <exception cref="CalculatorException">It is not a number. Null is not taken for 0.</exception>
    /// <exception cref="OverflowException">The whole part does not fit the type.</exception>
    public static explicit operator long(Value value) => (long)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator sbyte(Value value) => (sbyte)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator byte(Value value) => (byte)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator short(Value value) => (short)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator ushort(Value value) => (ushort)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator char(Value value) => (char)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator int(Value value) => (int)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator uint(Value value) => (uint)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator ulong(Value value) => (ulong)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator nint(Value value) => (nint)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator nuint(Value value) => (nuint)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator Int128(Value value) => (Int128)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator UInt128(Value value) => (UInt128)value.AsNumber();

    /// <inheritdoc cref="explicit operator long(Value)"/>
    public static explicit operator BigInteger(Value value) => (BigInteger)value.AsNumber();

    /// <summary>A list with a copy of these items, or nothing for null.</summary>
    public static Value From(IEnumerable<Value> items) => items is null ? Nothing : Collection.Of([.. items]);

    /// <summary>A record with a copy of these fields, in this order, or nothing for null.</summary>
    public static Value From(IEnumerable<KeyValuePair<string, Value>> fields)
    {
        if (fields is null)
            return Nothing;
        var pairs = fields as KeyValuePair<string, Value>[] ?? [.. fields];
        var names = new string[pairs.Length];
        var values = new Value[pairs.Length];
        for (var i = 0; i < pairs.Length; i++)
            (names[i], values[i]) = pairs[i];
        return Collection.Of(values, new FieldNames(names));
    }

    /// <summary>What the JSON says, with its numbers read exactly.</summary>
    public static Value From(JsonElement json) => JsonData.Read(json);

    /// <summary>
    /// A copy of the data in whatever System.Text.Json can write, with the properties of each object's own class. Enums
    /// become their names. Newtonsoft's tokens and <see cref="DBNull"/> mean what they hold.
    /// </summary>
    /// <exception cref="CalculatorException">
    /// A property is no data, such as NaN or a reference back to its owner, or its getter threw. The message names it.
    /// </exception>
    [RequiresUnreferencedCode(NeedsReflection)]
    [RequiresDynamicCode(NeedsReflection)]
    [OverloadResolutionPriority(-1)]
    public static Value From<T>(T data) => data switch
    {
        null => Nothing,
        CustomValue custom => custom,
        JsonElement json => From(json),
        _ => ObjectCopier.Copy(data),
    };

    /// <summary>The same for Native AOT, with the type described by a generated serializer context.</summary>
    public static Value From<T>(T data, JsonTypeInfo<T> type) => ObjectData.Copy(data, type);

    bool IConvertible.ToBoolean(IFormatProvider? provider) =>
        Kind == ValueKind.Number ? AsNumber().Sign != 0 : AsTruth();
}
