namespace Calculator.Core;

/// <summary>The items of a list, or with <see cref="Names"/> a record's fields. Once filled it never changes.</summary>
internal sealed class Collection
{
    /// <summary>Whatever walks through a value may recurse, because none is deeper than this.</summary>
    public const int DeepestNesting = 100;

    public const int ItemBytes = 32;

    private Value[] _items;
    private int _count;
    private int _depth = 1;
    private long _contentBytes = 100;

    private Collection(Value[] room, FieldNames? names)
    {
        _items = room;
        Names = names;
    }

    public FieldNames? Names { get; }
    public ReadOnlySpan<Value> Items => _items.AsSpan(0, _count);
    public bool IsFull => _count == _items.Length;

    /// <summary>A part that is held twice counts twice, as it would when printed.</summary>
    public long Bytes => _contentBytes + ((long)ItemBytes * _items.Length);

    public bool IsExact { get; private set; } = true;
    public bool HoldsGuess { get; private set; }

    /// <summary>Whether any number in it is more than an everyday one.</summary>
    public bool HoldsLargeNumber { get; private set; }

    /// <summary>Takes the array over.</summary>
    public static Value Of(Value[] items, FieldNames? names = null)
    {
        var collection = new Collection(items, names);
        foreach (ref readonly var item in items.AsSpan())
            collection.Note(item);
        return new Value(names is null ? ValueKind.List : ValueKind.Record, collection);
    }

    public static CalculatorException TooDeep() =>
        Fail.Limit($"Lists and records go deeper than the nesting limit of {DeepestNesting}. Does one contain itself?");

    public void MakeRoom(int count) => Array.Resize(ref _items, count);

    public void Add(in Value item)
    {
        _items[_count] = item;
        Note(item);
    }

    /// <summary>For two lists, or two records, whose fields may stand in any order.</summary>
    public bool HoldsTheSame(Collection other, Func<Value, Value, bool> areSame)
    {
        if (_count != other._count)
            return false;
        Calculation.Current.Spend((long)Cost.Item * _count * (Names is null ? 1 : 5));
        for (var i = 0; i < _count; i++)
        {
            var isInSamePlace = Names is null || other.Names!.All[i] == Names.All[i];
            var place = isInSamePlace ? i : other.Names!.IndexOf(Names!.All[i]);
            if (place < 0 || !areSame(_items[i], other._items[place]))
                return false;
        }

        return true;
    }

    private void Note(in Value item)
    {
        _count++;
        if (item.IsSmall)
            return;
        _contentBytes = Math.Min(_contentBytes + item.Bytes, long.MaxValue / 8);
        IsExact &= item.IsExact;
        HoldsGuess |= item.Notation.IsGuess || item.Collection?.HoldsGuess == true;
        HoldsLargeNumber |= item is { Kind: ValueKind.Number or ValueKind.Custom }
            or { Collection.HoldsLargeNumber: true };
        _depth = Math.Max(_depth, (item.Collection?._depth ?? 0) + 1);
        if (_depth > DeepestNesting)
            throw TooDeep();
    }
}
