using System.Text.Json.Serialization.Metadata;

namespace Calculator.Core;

public readonly partial struct Value : IConvertibleNumber
{
    private const string NeedsReflection = "Reads the type by reflection. Under Native AOT, pass its JsonTypeInfo.";

    Number IConvertibleNumber.Number => AsNumber();

    /// <summary>A number, from all that converts to a <see cref="Number"/>.</summary>
    public static implicit operator Value(Number value) => value.Parts is var (large, small, notation) ? new(ValueKind.Number, large, small, notation) : default;
    public static implicit operator Value(int value) => new(new SmallFraction(value, 1));
    public static implicit operator Value(long value) => (Number)value;
    public static implicit operator Value(ushort value) => (Number)value;
    public static implicit operator Value(uint value) => (Number)value;
    public static implicit operator Value(ulong value) => (Number)value;
    public static implicit operator Value(Int128 value) => (Number)value;
    public static implicit operator Value(UInt128 value) => (Number)value;
    public static implicit operator Value(BigInteger value) => (Number)value;
    public static implicit operator Value(decimal value) => SmallFraction.From(value) is { Fits: true } small ? new Value(small) : (Number)value;
    public static implicit operator Value(double value) => (Number)value;
    public static implicit operator Value(float value) => (Number)value;
    public static implicit operator Value(Half value) => (Number)value;
    public static implicit operator Value(bool value) => new(ValueKind.Truth, null, new SmallFraction(value ? 1 : 0, 1));
    public static implicit operator Value(DateOnly value) => new(ValueKind.Date, new Day(value));

    /// <summary>Text, or nothing for null. Where a number is wanted it may be <c>LAST</c>, <c>SLOT_5</c> or a numeral.</summary>
    public static implicit operator Value(string? value) => value is null ? Nothing : new(ValueKind.Text, new Words(value));

    /// <summary>Each cast asks for that kind of value. A number then converts as a <see cref="Number"/> does.</summary>
    public static explicit operator Number(Value value) => value.AsNumber();
    public static explicit operator bool(Value value) => value.AsTruth();
    public static explicit operator string(Value value) => value.AsText();
    public static explicit operator DateOnly(Value value) => value.AsDate();
    public static explicit operator decimal(Value value) => value.IsSmall ? value.Small.ToDecimal() : (decimal)value.AsNumber();
    public static explicit operator double(Value value) => (double)value.AsNumber();
    public static explicit operator float(Value value) => (float)value.AsNumber();
    public static explicit operator Half(Value value) => (Half)value.AsNumber();
    public static explicit operator sbyte(Value value) => (sbyte)value.AsNumber();
    public static explicit operator byte(Value value) => (byte)value.AsNumber();
    public static explicit operator short(Value value) => (short)value.AsNumber();
    public static explicit operator ushort(Value value) => (ushort)value.AsNumber();
    public static explicit operator char(Value value) => (char)value.AsNumber();
    public static explicit operator int(Value value) => (int)value.AsNumber();
    public static explicit operator uint(Value value) => (uint)value.AsNumber();
    public static explicit operator long(Value value) => (long)value.AsNumber();
    public static explicit operator ulong(Value value) => (ulong)value.AsNumber();
    public static explicit operator nint(Value value) => (nint)value.AsNumber();
    public static explicit operator nuint(Value value) => (nuint)value.AsNumber();
    public static explicit operator Int128(Value value) => (Int128)value.AsNumber();
    public static explicit operator UInt128(Value value) => (UInt128)value.AsNumber();
    public static explicit operator BigInteger(Value value) => (BigInteger)value.AsNumber();

    /// <summary>A list.</summary>
    public static Value From(IEnumerable<Value> items) => items is null ? Nothing : Collection.Of([.. items]);

    /// <summary>A record.</summary>
    public static Value From(IEnumerable<KeyValuePair<string, Value>> fields) => fields?.ToArray() is { } pairs
        ? Collection.Of(Array.ConvertAll(pairs, pair => pair.Value), new FieldNames(Array.ConvertAll(pairs, pair => pair.Key)))
        : Nothing;

    /// <summary>What the JSON says, with its numbers read exactly.</summary>
    public static Value From(JsonElement json) => JsonData.Read(json);

    /// <summary>A copy of the data in whatever System.Text.Json can write. Enums become their names.</summary>
    [RequiresUnreferencedCode(NeedsReflection)]
    [RequiresDynamicCode(NeedsReflection)]
    [OverloadResolutionPriority(-1)]
    public static Value From<T>(T data) => data switch
    {
        null => Nothing,
        CustomValue custom => custom,
        JsonElement json => From(json),
        _ => ObjectData.Copy(data),
    };

    /// <summary>The same for Native AOT, with the type described by a generated serializer context.</summary>
    public static Value From<T>(T data, JsonTypeInfo<T> type) => ObjectData.Copy(data, type);

    bool IConvertible.ToBoolean(IFormatProvider? provider) => Kind == ValueKind.Number ? AsNumber().Sign != 0 : AsTruth();
}
