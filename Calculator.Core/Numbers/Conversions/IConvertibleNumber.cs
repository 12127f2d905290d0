namespace Calculator.Core;

/// <summary>
/// What <see cref="Convert"/> needs, written once for numbers and values. As for a decimal, it rounds halves to even.
/// </summary>
internal interface IConvertibleNumber : IConvertible
{
    Number Number { get; }

    private Number Whole => Number.RoundEven(Number);

    TypeCode IConvertible.GetTypeCode() => TypeCode.Object;
    bool IConvertible.ToBoolean(IFormatProvider? provider) => Number.Sign != 0;
    byte IConvertible.ToByte(IFormatProvider? provider) => (byte)Whole;
    sbyte IConvertible.ToSByte(IFormatProvider? provider) => (sbyte)Whole;
    short IConvertible.ToInt16(IFormatProvider? provider) => (short)Whole;
    ushort IConvertible.ToUInt16(IFormatProvider? provider) => (ushort)Whole;
    int IConvertible.ToInt32(IFormatProvider? provider) => (int)Whole;
    uint IConvertible.ToUInt32(IFormatProvider? provider) => (uint)Whole;
    long IConvertible.ToInt64(IFormatProvider? provider) => (long)Whole;
    ulong IConvertible.ToUInt64(IFormatProvider? provider) => (ulong)Whole;
    float IConvertible.ToSingle(IFormatProvider? provider) => (float)Number;
    double IConvertible.ToDouble(IFormatProvider? provider) => (double)Number;
    decimal IConvertible.ToDecimal(IFormatProvider? provider) => (decimal)Number;
    string IConvertible.ToString(IFormatProvider? provider) => ((IFormattable)this).ToString(null, provider);

    char IConvertible.ToChar(IFormatProvider? provider) =>
        throw new InvalidCastException("A number is not a character.");

    DateTime IConvertible.ToDateTime(IFormatProvider? provider) =>
        throw new InvalidCastException("A number is not a time.");

    object IConvertible.ToType(Type conversionType, IFormatProvider? provider)
    {
        if (conversionType.IsInstanceOfType(this))
            return this;
        var code = Type.GetTypeCode(conversionType);
        if (code == TypeCode.Object)
            throw new InvalidCastException($"There is no conversion to {conversionType.Name}.");
        return Convert.ChangeType(this, code, provider);
    }
}
