namespace Calculator.Core;

/// <summary>
/// What operations take and give: one of the kinds in <see cref="ValueKind"/>. Immutable; the default is nothing.
/// Asking for another kind than it holds is a <see cref="CalculatorException"/>.
/// </summary>
[JsonConverter(typeof(ValueJsonConverter))]
[TypeConverter(typeof(ValueTypeConverter))]
public readonly partial struct Value : IEquatable<Value>
{
    // A large number, Words, a Collection or a CustomValue. Nothing may hold the name that it was read from.
    private readonly object? _content;
    private readonly int _notation;
    private readonly byte _kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Value(SmallFraction small, int packedNotation = 0)
    {
        _notation = packedNotation;
        _kind = (byte)ValueKind.Number;
        Small = small;
        IsSmall = true;
    }

    internal Value(ValueKind kind, object? content, SmallFraction small = default, Notation notation = default)
    {
        _content = content;
        _notation = notation.Packed;
        _kind = (byte)kind;
        Small = small;
        IsSmall = kind == ValueKind.Number && content is null;
    }

    /// <summary>What <c>null</c> and a definition give.</summary>
    public static Value Nothing => default;

    /// <summary>What it holds. Text stays text, even if it would serve as a number or a date.</summary>
    public ValueKind Kind => (ValueKind)_kind;

    /// <summary>
    /// False if it is or holds an approximation, or rests on a guess at a boundary, as <c>sin(pi) == 0</c> does.
    /// </summary>
    public bool IsExact => !Notation.IsGuess && _content switch
    {
        Ball => false,
        Collection collection => collection.IsExact,
        CustomValue custom => custom.IsExact,
        _ => true,
    };

    /// <summary>Whether it is an everyday number, held in <see cref="Small"/>.</summary>
    internal bool IsSmall { get; }

    /// <summary>An everyday number, or 1 for true.</summary>
    internal SmallFraction Small { get; }

    internal Notation Notation => new(_notation);
    /// <summary>For what is calculated with: the result is no longer that amount, even where it is equal.</summary>
    internal Value WithoutDecimals => Notation.Decimals is null ? this : new(Kind, _content, Small, new(_notation & ~Notation.DecimalsBits));

    internal Collection? Collection => _content as Collection;
    /// <summary>What came with a text.</summary>
    internal object? Data => (_content as Words)?.Data;

    /// <summary>Whether it can stand where true or false is wanted.</summary>
    internal bool IsTest => Kind == ValueKind.Truth || YesOrNo.Is(this);

    internal CustomValue? Custom => _content as CustomValue;

    /// <summary>What is held outside the value itself, to tell whether two values share it.</summary>
    internal object? Content => _content;

    /// <summary>About how much memory that takes.</summary>
    internal long Bytes => _content switch
    {
        null or string => 0,
        Words words => 60 + (2L * words.Text.Length),
        Collection collection => collection.Bytes,
        CustomValue custom => custom.Bytes,
        _ => AsNumber().Bytes,
    };

    /// <summary>An item of a list, counting from 0.</summary>
    public Value this[int index] => (uint)index < Items.Length
        ? Items[index].In(Notation)
        : throw Fail.InvalidParams($"There is no item {index} in {Description}.");

    /// <summary>
    /// A field of a record, found as <see cref="NameMatching"/> says. On a list, the list of that field.
    /// </summary>
    public Value this[string name] => Fields.Read(this, name, isOptional: false).In(Notation);

    /// <summary>A list's items, just as they are held.</summary>
    internal ReadOnlySpan<Value> Items => Kind == ValueKind.List ? Collection!.Items : throw Unwanted("A list");

    /// <inheritdoc cref="Equals(Value)"/>
    public static bool operator ==(Value left, Value right) => left.Equals(right);

    /// <summary>Whether they are of different kinds, or hold something different.</summary>
    public static bool operator !=(Value left, Value right) => !left.Equals(right);

    /// <summary>
    /// Text that carries the data it was made from, as a chart carries its <see cref="Plot"/>. The data is not saved.
    /// </summary>
    public static Value WithData<T>(string text, T data)
        where T : class => new(ValueKind.Text, new Words(text, data));

    /// <summary>The number. Any other kind is refused, null and text with a numeral in it too.</summary>
    public Number AsNumber() =>
        Kind == ValueKind.Number ? new(_content, Small, Notation) : throw Unwanted(NumberWanted);

    /// <summary>True or false. Any other kind is refused, 0 and 1 too.</summary>
    public bool AsTruth() => IsTest ? Small.Numerator != 0 : throw Unwanted("A test, true or false,");

    /// <summary>The text. Any other kind is refused; <see cref="ToString()"/> prints those.</summary>
    public string AsText() => (_content as Words)?.Text ?? throw Unwanted("Text");

    /// <summary>The date. Text such as <c>2026-12-31</c> counts, and a timestamp as the day written in it.</summary>
    public DateOnly AsDate() => _content switch
    {
        Day day => day.Date,
        Words words when Day.Read(words.Text) is { } date => date,
        _ => throw Unwanted(Day.Wanted),
    };

    /// <summary>A copy of a list's items. A single value is refused, not taken for a list of one.</summary>
    public IReadOnlyList<Value> AsList()
    {
        Calculation.Current.Spend((long)Cost.Item * Items.Length);
        var items = Items.ToArray();
        foreach (ref var item in items.AsSpan())
            item = item.In(Notation);
        return items;
    }

    /// <summary>A record's fields, in order.</summary>
    public IReadOnlyList<KeyValuePair<string, Value>> AsRecord()
    {
        if (Collection is not { Names: { } names } record)
            throw Unwanted("A record");
        Calculation.Current.Spend((long)Cost.Item * names.All.Length);
        var fields = new KeyValuePair<string, Value>[names.All.Length];
        for (var i = 0; i < fields.Length; i++)
            fields[i] = new(names.All[i], record.Items[i].In(Notation));
        return fields;
    }

    /// <summary>The <see cref="CustomValue"/>, or the data that came with the text, if it is of this type.</summary>
    public T? GetData<T>()
        where T : class => (Kind == ValueKind.Custom ? _content : Data) as T;

    /// <summary>
    /// Whether they are of one kind and hold the same. Unlike a formula's <c>=</c>, it never reads text as a number.
    /// </summary>
    public bool Equals(Value other)
    {
        if (Kind == ValueKind.Text && other.Kind == Kind)
            Calculation.Current.Spend(Cost.Item + (Bytes / 8));
        return Kind == other.Kind && Kind switch
        {
            ValueKind.Nothing => true,
            ValueKind.Number => AsNumber() == other.AsNumber(),
            ValueKind.Truth => AsTruth() == other.AsTruth(),
            ValueKind.Text => AsText() == other.AsText(),
            ValueKind.List or ValueKind.Record => Collection!.HoldsTheSame(other.Collection!, static (a, b) => a == b),
            _ => Custom!.IsEqualTo(other) ?? false,
        };
    }

    /// <summary>True only for an equal <see cref="Value"/>. A boxed number or string is never equal.</summary>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Value other && Equals(other);

    /// <summary>The same for equal values, whatever the order of a record's fields.</summary>
    public override int GetHashCode() => Kind switch
    {
        ValueKind.Number => AsNumber().GetHashCode(),
        ValueKind.Text or ValueKind.Truth or ValueKind.Date => StringComparer.Ordinal.GetHashCode(ToString()),
        ValueKind.List => Items.ToArray().Aggregate(0, HashCode.Combine),
        ValueKind.Record => Collection!.Items.ToArray().Aggregate(0, (hash, field) => hash ^ field.GetHashCode()),
        _ => _kind,
    };

    /// <summary>
    /// The same value, printing as a calculator with this notation shows it. If either the value or the notation is
    /// marked as a guess, so is the result.
    /// </summary>
    internal Value In(Notation notation) => notation.IsGuess && Kind == ValueKind.Number
        ? new Value(Kind, AsNumber().Inexact().Approximation, default, notation.InPlaceOf(Notation))
        : new Value(Kind, _content, Small, notation.InPlaceOf(Notation));

    /// <summary>As an assignment, but quicker for an everyday number, since no reference is stored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void CopyTo(ref Value slot)
    {
        if (IsSmall)
            slot = new Value(Small, _notation & Notation.DecimalsBits);
        else
            slot = this;
    }

    /// <summary>A null remembers the first name that it is read by, so an error can say which input it was.</summary>
    internal Value Named(string name) =>
        Kind == ValueKind.Nothing && _content is null ? new(Kind, name, notation: Notation) : this;

    /// <summary>A null among the fields of a list's items also remembers which item it is from.</summary>
    internal Value AtPosition(int position) =>
        Kind == ValueKind.Nothing ? new(Kind, _content, new SmallFraction(position, 1), Notation) : this;

    /// <summary>Tells the running calculation of a value that comes from outside it.</summary>
    internal Value Admitted()
    {
        if (IsSmall || IsExact)
            return this;
        Calculation.Current.Attempt.UsedKept = true;
        Calculation.Current.Attempt.Guessed |= Notation.IsGuess || Collection?.HoldsGuess == true;
        return this;
    }

    private sealed record Words(string Text, object? Data = null);
}
