namespace Calculator.Core;

/// <summary>
/// What operations take and give: one of the kinds in <see cref="ValueKind"/>. Immutable; the default is nothing.
/// Values are equal if they are of one kind and hold the same. Asking for another kind is a <see cref="CalculatorException"/>.
/// </summary>
[JsonConverter(typeof(ValueJsonConverter))]
[TypeConverter(typeof(ValueTypeConverter))]
public readonly partial struct Value : IEquatable<Value>
{
    // A large number, Words, a Collection or a CustomValue. Nothing may hold the name that it was read from.
    private readonly object? _content;
    private readonly int _notation;
    private readonly byte _kind;

    internal Value(SmallFraction small) => (_kind, Small, IsSmall) = ((byte)ValueKind.Number, small, true);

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

    public ValueKind Kind => (ValueKind)_kind;

    /// <summary>False if it is or holds an approximation, or rests on a guess at a boundary, as <c>sin(pi) == 0</c> does.</summary>
    public bool IsExact => !Notation.IsGuess && _content is not (Ball or Collection { IsExact: false }) && (Custom?.IsExact ?? true);

    /// <summary>Whether it is an everyday number, held in <see cref="Small"/>.</summary>
    internal bool IsSmall { get; }

    /// <summary>An everyday number, or 1 for true.</summary>
    internal SmallFraction Small { get; }

    internal Notation Notation => new(_notation);
    internal Collection? Collection => _content as Collection;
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

    /// <summary>A field of a record, in any letter case. On a list, the list of that field.</summary>
    public Value this[string name] => Fields.Read(this, name, isOptional: false).In(Notation);

    /// <summary>A list's items, just as they are held.</summary>
    internal ReadOnlySpan<Value> Items => Kind == ValueKind.List ? Collection!.Items : throw Unwanted("A list");

    public static bool operator ==(Value left, Value right) => left.Equals(right);
    public static bool operator !=(Value left, Value right) => !left.Equals(right);

    /// <summary>Text that carries the data it was made from, as a chart carries its <see cref="Plot"/>. The data is not saved.</summary>
    public static Value WithData<T>(string text, T data)
        where T : class => new(ValueKind.Text, new Words(text, data));

    public Number AsNumber() => Kind == ValueKind.Number ? new(_content, Small, Notation) : throw Unwanted("A number");

    public bool AsTruth() => Kind == ValueKind.Truth ? Small.Numerator != 0 : throw Unwanted("A test, true or false,");

    public string AsText() => (_content as Words)?.Text ?? throw Unwanted("Text");

    /// <summary>The date. Text such as <c>2026-12-31</c> counts as one, and a timestamp as the day written in it.</summary>
    public DateOnly AsDate() => (_content as Day)?.Date ?? (_content is Words words ? Day.Read(words.Text) : null) ?? throw Unwanted(Day.Wanted);

    public IReadOnlyList<Value> AsList()
    {
        Calculation.Current.Spend((long)Cost.Item * Items.Length);
        var items = Items.ToArray();
        foreach (ref var item in items.AsSpan())
            item = item.In(Notation);
        return items;
    }

    /// <summary>A record's fields, in order.</summary>
    public IReadOnlyList<KeyValuePair<string, Value>> AsRecord() => Collection is { Names: { } names } record
        ? [.. names.All.Zip(new Value(ValueKind.List, record, notation: Notation).AsList(), KeyValuePair.Create)]
        : throw Unwanted("A record");

    /// <summary>The <see cref="CustomValue"/>, or the data that came with the text. Null if there is none of this type.</summary>
    public T? GetData<T>()
        where T : class => (Kind == ValueKind.Custom ? _content : (_content as Words)?.Data) as T;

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
            _ => Collection?.HoldsTheSame(other.Collection!) ?? Custom!.IsEqualTo(other) ?? false,
        };
    }

    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Value other && Equals(other);

    public override int GetHashCode() => Kind switch
    {
        ValueKind.Number => AsNumber().GetHashCode(),
        ValueKind.Text or ValueKind.Truth or ValueKind.Date => StringComparer.Ordinal.GetHashCode(ToString()),
        ValueKind.List => Items.ToArray().Aggregate(0, HashCode.Combine),
        ValueKind.Record => Collection!.Items.ToArray().Aggregate(0, (hash, field) => hash ^ field.GetHashCode()),
        _ => _kind,
    };

    /// <summary>The same value as a calculator with this notation presents it. A guess stays one.</summary>
    internal Value In(Notation notation) => notation.IsGuess && Kind == ValueKind.Number
        ? (Value)AsNumber().Inexact().In(notation)
        : new Value(Kind, _content, Small, notation.OrGuess(Notation.IsGuess));

    /// <summary>A null remembers the first name that it is read by, so that an error can say which input it was.</summary>
    internal Value Named(string name) => Kind == ValueKind.Nothing && _content is null ? new(Kind, name, notation: Notation) : this;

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
