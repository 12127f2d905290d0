namespace Calculator.Core;

/// <summary>The names of a record's fields, which records of one shape can share.</summary>
internal sealed class FieldNames(string[] names)
{
    private const int Missing = -1;
    private const int Repeated = -2;

    // Up to this many, looking through them is quicker than a dictionary.
    private const int Few = 12;

    private Dictionary<string, int>? _places;
    private ILookup<string, int>? _loosePlaces;

    public string[] All => names;

    /// <summary>Negative if there is none. Letter case is ignored, so a name that fits two is refused.</summary>
    public int IndexOf(string name)
    {
        var place = Find(name);
        return place == Repeated ? throw Names.GivenTwice(name) : place;
    }

    /// <summary>Negative unless there is just one.</summary>
    public int Find(string name)
    {
        if (names.Length > Few)
            return (_places ??= Places()).GetValueOrDefault(name, Missing);
        var found = Missing;
        for (var i = 0; i < names.Length; i++)
        {
            if (MayBeSame(name, names[i]) && Names.Same(name, names[i]))
                found = found == Missing ? i : Repeated;
        }

        return found;
    }

    /// <summary>For a name that no field has exactly. Negative if none fits loosely either.</summary>
    /// <param name="name">The name that is wanted.</param>
    /// <param name="claimed">Names that are wanted too. A field with one of them exactly is not for this one.</param>
    public int LooseIndexOf(string name, string[] claimed)
    {
        var found = Missing;
        foreach (var place in LoosePlaces(name))
        {
            if (Names.IndexOf(names[place], claimed) >= 0)
                continue;
            if (found != Missing)
                throw NameMatching.FitsTwo(name, names[found], names[place]);
            found = place;
        }

        return found;
    }

    private IEnumerable<int> LoosePlaces(string name)
    {
        if (names.Length > Few)
        {
            _loosePlaces ??= Enumerable.Range(0, names.Length).ToLookup(place => names[place], NameMatching.Comparer);
            return _loosePlaces[name];
        }

        // An input with a default is looked for in every evaluation, so finding nothing must not allocate.
        List<int>? places = null;
        for (var place = 0; place < names.Length; place++)
        {
            Calculation.Current.Spend(names[place].Length);
            if (!NameMatching.Comparer.Equals(name, names[place]))
                continue;
            places ??= [];
            places.Add(place);
        }

        return places ?? Enumerable.Empty<int>();
    }

    // ASCII letters that are the same but for case differ in one bit, so most names are ruled out by their first.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeSame(string name, string other) =>
        name.Length == other.Length && (name is "" || (name[0] ^ other[0]) is 0 or 32 || !char.IsAscii(name[0]));

    private Dictionary<string, int> Places()
    {
        var places = new Dictionary<string, int>(Names.Comparer);
        for (var i = 0; i < names.Length; i++)
            places[names[i]] = places.ContainsKey(names[i]) ? Repeated : i;
        return places;
    }
}
