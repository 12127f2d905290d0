using Calculator.Rules.Syntax;

namespace Calculator.Rules.Kinds;

/// <summary>A value that is worked out and can only be a whole number, perhaps between limits, as an age or a month is.</summary>
internal sealed class WholeResult(int? least = null, int? most = null) : WorkedOut(KindSet.Number)
{
    private static readonly WholeResult Any = new();
    private static readonly WholeResult Counts = new(least: 0);
    private static readonly WholeResult Months = new(1, 12);
    private static readonly WholeResult Days = new(1, 31);
    private static readonly WholeResult Weekdays = new(1, 7);
    private static readonly WholeResult WeekdaysFromZero = new(0, 6);
    private static readonly WholeResult Hours = new(0, 23);
    private static readonly WholeResult Minutes = new(0, 59);

    public IEnumerable<Value> Limits => new[] { least, most }.OfType<int>().Select(limit => (Value)limit);

    /// <summary>What a sign or a call gives. Null unless it is sure to be whole.</summary>
    public static WholeResult? From(Term term, Origins[] parts) => term.Kind switch
    {
        TokenKind.Minus when parts is [{ Kinds: KindSet.Date }, { Kinds: KindSet.Date }] => Any,
        TokenKind.Plus or TokenKind.Minus or TokenKind.Times or TokenKind.Mod when Array.TrueForAll(parts, AreWhole) => Any,
        _ => FromCall(term, parts),
    };

    public bool Allows(Value value) => IsWhole(value) && !(value.AsNumber() < least) && !(value.AsNumber() > most);

    private static WholeResult? FromCall(Term term, Origins[] parts) => term.UsualName() switch
    {
        "datedif" or "count" or "len" => Counts,
        "month" => Months,
        "day" => Days,
        "weekday" => WeekdaysOf(term),
        "hour" => Hours,
        "minute" => Minutes,
        "year" or "networkdays" => Any,
        "floor" or "ceil" or "ceiling" or "int" when parts.Length == 1 || AreWhole(parts[1]) => Any,
        "round" or "round_even" or "roundup" or "rounddown" or "trunc" or "truncate" when parts.Length == 1 || IsWritten(term.Parts[1], 0) => Any,
        "min" or "max" or "abs" or "mod" or "clamp" when Array.TrueForAll(parts, AreWhole) => Any,
        _ => null,
    };

    private static WholeResult WeekdaysOf(Term call) => call.Parts switch
    {
        [_, var numbering] when IsWritten(numbering, 3) => WeekdaysFromZero,
        [_] or [_, ConstantTerm { Value.Kind: ValueKind.Number }] => Weekdays,
        _ => Counts,
    };

    private static bool IsWritten(Term term, int number) => term is ConstantTerm written && written.Value == number;

    private static bool IsWhole(Value value) => value.Kind == ValueKind.Number && value.AsNumber().IsInteger;

    private static bool AreWhole(Origins part) => part.Kinds == KindSet.Number && Array.TrueForAll(part.All, origin => origin switch
    {
        Literal written => IsWhole(written.Value),
        NamedValue named => Array.Exists(named.Lines, line => line.Kind == InputKind.WholeNumber),
        _ => origin is WholeResult,
    });
}
