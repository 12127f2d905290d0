namespace Calculator.Core;

/// <summary>The names of a record's fields, which records of one shape can share.</summary>
internal sealed class FieldNames(string[] names)
{
    private const int Missing = -1;
    private const int Repeated = -2;

    // Up to this many, looking through them is quicker than a dictionary.
    private const int Few = 12;

    private Dictionary<string, int>? _places;

    public string[] All => names;

    /// <summary>Negative if there is none. Letter case is ignored, so a name that fits two fields is refused.</summary>
    public int IndexOf(string name) => Find(name) is not Repeated and var place ? place : throw Names.GivenTwice(name);

    /// <summary>Negative unless there is just one.</summary>
    public int Find(string name)
    {
        if (names.Length > Few)
            return (_places ??= Places()).GetValueOrDefault(name, Missing);
        var found = Missing;
        for (var i = 0; i < names.Length; i++)
        {
            // ASCII letters that are the same but for case differ in one bit, so most names are ruled out by their first.
            if (names[i].Length == name.Length && (name is "" || (names[i][0] ^ name[0]) is 0 or 32 || name[0] > 127) && Names.Same(name, names[i]))
                found = found == Missing ? i : Repeated;
        }

        return found;
    }

    private Dictionary<string, int> Places()
    {
        var places = new Dictionary<string, int>(Names.Comparer);
        for (var i = 0; i < names.Length; i++)
            places[names[i]] = places.ContainsKey(names[i]) ? Repeated : i;
        return places;
    }
}
