using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Calculator.Core;

/// <summary>
/// What operations take and give: a number, a truth value, text or nothing. Immutable; the default is nothing.
/// Values are equal if they are of one kind and hold the same.
/// </summary>
public readonly struct Value : IEquatable<Value>, IFormattable
{
    private static readonly CalculatorOptions AnySize = new() { MaxNumberDigits = CalculatorOptions.HighestNumberDigits };

    private readonly Number _number;
    private readonly Words? _words;

    private Value(ValueKind kind, Number number = default, Words? words = null) => (Kind, _number, _words) = (kind, number, words);

    /// <summary>What a definition gives.</summary>
    public static Value Nothing => default;

    /// <summary>What the value holds.</summary>
    public ValueKind Kind { get; }

    internal long Bytes => _number.Bytes + (2L * _words?.Text.Length ?? 0);

    /// <summary>The value as an error message names it.</summary>
    internal string Description => Kind switch
    {
        ValueKind.Number => $"the number {_number.Brief}",
        ValueKind.Truth => $"the truth value {this}",
        ValueKind.Text => $"the text {Quote.Text(AsText())}",
        _ => "nothing",
    };

    /// <summary>A number.</summary>
    public static implicit operator Value(Number value) => new(ValueKind.Number, value);

    /// <summary>A number.</summary>
    public static implicit operator Value(int value) => (Number)value;

    /// <summary>A number.</summary>
    public static implicit operator Value(long value) => (Number)value;

    /// <summary>A number.</summary>
    public static implicit operator Value(decimal value) => (Number)value;

    /// <summary>The number that the double prints as.</summary>
    public static implicit operator Value(double value) => (Number)value;

    /// <summary>A number.</summary>
    public static implicit operator Value(BigInteger value) => (Number)value;

    /// <summary>A truth value.</summary>
    public static implicit operator Value(bool value) => new(ValueKind.Truth, value ? 1 : 0);

    /// <summary>Text, or nothing for null. Where a number is wanted it may be <c>LAST</c>, <c>SLOT_5</c> or a numeral.</summary>
    public static implicit operator Value(string? value) => value is null ? Nothing : new(ValueKind.Text, words: new Words(value));

    /// <summary>The same as <see cref="AsNumber"/>.</summary>
    public static explicit operator Number(Value value) => value.AsNumber();

    /// <summary>Whether both are of one kind and hold the same.</summary>
    public static bool operator ==(Value left, Value right) => left.Equals(right);

    /// <summary>Whether they differ in kind or content.</summary>
    public static bool operator !=(Value left, Value right) => !left.Equals(right);

    /// <summary>Text that carries the data it was made from, as a chart carries its <see cref="Plot"/>. The data is not saved.</summary>
    public static Value WithData<T>(string text, T data)
        where T : class => new(ValueKind.Text, words: new Words(text, data));

    /// <summary>Reads what <see cref="Serialize"/> wrote.</summary>
    /// <exception cref="CalculatorException">The text is not a serialized value.</exception>
    public static Value Deserialize(string text)
    {
        // The calculator that saved a number may have had a higher size limit than the default.
        using var session = Calculation.Begin(AnySize, default);
        return text switch
        {
            "" => Nothing,
            "true" or "false" => (Value)(text == "true"),
            ['"', .. var words, '"'] => (Value)words,
            _ => (Value)Number.Parse(text, decimalComma: false),
        };
    }

    /// <summary>The whole value as text for storage, in a form that every later release reads.</summary>
    public string Serialize() => Kind == ValueKind.Text ? $"\"{this}\"" : ToString("R", null);

    /// <summary>The number. Any other kind is a <see cref="CalculatorException"/>.</summary>
    public Number AsNumber() => Kind == ValueKind.Number ? _number : throw Unwanted("A number");

    /// <summary>The truth value. Any other kind is a <see cref="CalculatorException"/>.</summary>
    public bool AsTruth() => Kind == ValueKind.Truth ? _number.Sign != 0 : throw Unwanted("A test, true or false,");

    /// <summary>The text. Any other kind is a <see cref="CalculatorException"/>.</summary>
    public string AsText() => _words?.Text ?? throw Unwanted("Text");

    /// <summary>The data that came with the text, or null if there is none of this type.</summary>
    public T? GetData<T>()
        where T : class => _words?.Data as T;

    /// <inheritdoc/>
    public bool Equals(Value other) => Kind == other.Kind && _number == other._number && _words?.Text == other._words?.Text;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Value other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, _number, _words?.Text);

    /// <summary>The number as it prints, <c>true</c> or <c>false</c>, the text itself, or an empty string.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Formats a number as <see cref="Number.ToString(string)"/> does. Other kinds ignore the format.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>As <see cref="ToString(string)"/>, with the marks of the culture that is passed in.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) => Kind switch
    {
        ValueKind.Number => _number.ToString(format, formatProvider),
        ValueKind.Truth => AsTruth() ? "true" : "false",
        _ => _words?.Text ?? "",
    };

    internal bool TryGetSmall(out SmallFraction small) => _number.TryGetSmall(out small) && Kind == ValueKind.Number;

    internal Value In(Notation notation) => new(Kind, _number.In(notation), _words);

    internal CalculatorException Unwanted(string wanted) => Fail.InvalidParams($"{wanted} is wanted here, not {Description}.");

    private sealed record Words(string Text, object? Data = null);
}
