using System.Globalization;
using System.Numerics;
using Calculator.Rules.Kinds;

namespace Calculator.Rules.HostTypes;

/// <summary>A type of the host's that holds one value.</summary>
/// <param name="Kinds">What the rules may take it for.</param>
/// <param name="ToValue">Gets no null.</param>
/// <param name="Takes">The kinds of value that may fit it.</param>
/// <param name="FromValue">Gives null for a value that does not.</param>
internal sealed record PlainType(KindSet Kinds, Func<object, Value> ToValue, KindSet Takes, Func<Value, object?> FromValue);

internal static class PlainTypes
{
    private const string IsoTime = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";

    // So both if(member, …) and member = "yes" work.
    private static readonly Value Yes = YesOrNo.From(true);
    private static readonly Value No = YesOrNo.From(false);

    private static readonly Dictionary<Type, PlainType> All = new()
    {
        [typeof(decimal)] = Amount(data => (decimal)data, value => (decimal)value),
        [typeof(double)] = Amount(data => Finite((double)data), value => (double)value),
        [typeof(float)] = Amount(data => float.IsFinite((float)data) ? (float)data : Finite((float)data), value => (float)value),
        [typeof(Number)] = Amount(data => (Number)data, value => value.AsNumber()),
        [typeof(int)] = Whole(data => (int)data, value => (int)value),
        [typeof(long)] = Whole(data => (long)data, value => (long)value),
        [typeof(short)] = Whole(data => (int)(short)data, value => (short)value),
        [typeof(sbyte)] = Whole(data => (int)(sbyte)data, value => (sbyte)value),
        [typeof(uint)] = Whole(data => (uint)data, value => (uint)value),
        [typeof(ulong)] = Whole(data => (ulong)data, value => (ulong)value),
        [typeof(ushort)] = Whole(data => (ushort)data, value => (ushort)value),
        [typeof(byte)] = Whole(data => (int)(byte)data, value => (byte)value),
        [typeof(Int128)] = Whole(data => (Int128)data, value => (Int128)value),
        [typeof(UInt128)] = Whole(data => (UInt128)data, value => (UInt128)value),
        [typeof(BigInteger)] = Whole(data => (BigInteger)data, value => (BigInteger)value),
        [typeof(bool)] = new(KindSet.YesOrNo, data => (bool)data ? Yes : No, KindSet.YesOrNo | KindSet.Text, value => YesOrNo.TruthOf(value)),
        [typeof(string)] = new(KindSet.AnyText | KindSet.YesOrNo, data => (string)data, KindSet.Text, value => value.Kind == ValueKind.Text ? value.AsText() : null),
        [typeof(DateOnly)] = new(KindSet.Date, data => (DateOnly)data, KindSet.Date | KindSet.Text, value => AsDay(value)),
        [typeof(DateTime)] = new(KindSet.Date, data => ((DateTime)data).ToString(IsoTime, CultureInfo.InvariantCulture), KindSet.Date | KindSet.Text, value => AsTime(value)),
        [typeof(Value)] = new(KindSet.Any, data => (Value)data, KindSet.Any, value => value),
    };

    /// <summary>Null for any other type.</summary>
    /// <param name="type">It is not nullable.</param>
    /// <param name="spelling">For an enum: gives how the rules spell a member's name.</param>
    public static PlainType? Of(Type type, Func<Func<string, string>> spelling) => type.IsEnum ? OfEnum(type, spelling()) : All.GetValueOrDefault(type);

    private static PlainType Amount(Func<object, Value> toValue, Func<Value, object> fromNumber) =>
        new(KindSet.Number, toValue, KindSet.Number, value => value.Kind == ValueKind.Number ? WithinRange(value, fromNumber) : null);

    private static PlainType Whole(Func<object, Value> toValue, Func<Value, object> fromNumber) =>
        new(KindSet.Number, toValue, KindSet.Number, value => value.Kind == ValueKind.Number && value.AsNumber().IsInteger ? WithinRange(value, fromNumber) : null);

    private static object? WithinRange(Value value, Func<Value, object> fromNumber)
    {
        try
        {
            return fromNumber(value);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private static Value Finite(double number) =>
        double.IsFinite(number) ? number : throw new MisfitException(FormattableString.Invariant($"must be a number, but it is {number}"));

    private static DateOnly? AsDay(Value value) => Timestamp.Of(value) is { Seconds: 0 } day ? day.Date : null;

    /// <summary>One with a zone comes as UTC.</summary>
    private static DateTime? AsTime(Value value)
    {
        if (Timestamp.Of(value) is not { } stamp)
            return null;
        var ticks = stamp.Instant * TimeSpan.TicksPerSecond;
        var fits = decimal.IsInteger(ticks) && ticks >= 0 && ticks <= DateTime.MaxValue.Ticks;
        return fits ? new DateTime((long)ticks, stamp.Offset is null ? DateTimeKind.Unspecified : DateTimeKind.Utc) : null;
    }

    private static PlainType OfEnum(Type type, Func<string, string> spell)
    {
        var names = Enum.GetNames(type);
        var members = names.ToDictionary(name => name, name => Enum.Parse(type, name));
        var words = names.DistinctBy(name => members[name]).ToDictionary(name => members[name], name => (Value)spell(name));
        return new PlainType(KindSet.Text, ToWord, KindSet.Text, FromWord);

        Value ToWord(object member) =>
            words.TryGetValue(member, out var word) ? word : throw new MisfitException($"must be one of {string.Join(", ", words.Values)}, but it is {member}");

        object? FromWord(Value value) => value.Kind == ValueKind.Text && NameMatching.Find(value.AsText(), names) is { } name ? members[name] : null;
    }
}
