namespace Calculator.Core;

/// <summary>Finds the name that a typo was meant to be.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Spelling
{
    /// <summary>A stranger can define any number of names, so a search looks at no more than this.</summary>
    internal const int MostNames = 1_000;

    private const int LongestName = 64;
    private const int MostListed = 20;

    /// <summary>
    /// The sentence that the calculator's own errors use, such as <c>Did you mean "price"?</c>. Null if no name is
    /// near.
    /// </summary>
    public static string? Suggest(string typed, IEnumerable<string> names)
    {
        if (typed.Length > LongestName)
            return null;

        // A third of the letters may be wrong, so one short name never suggests an unrelated other.
        var allowed = Math.Min(3, (typed.Length + 1) / 3);
        var nearestFirst =
            from name in names
            where Math.Abs(name.Length - typed.Length) <= allowed
            let slips = Slips(typed.ToUpperInvariant(), name.ToUpperInvariant())
            where slips <= allowed && slips < name.Length
            orderby slips
            select name;
        return nearestFirst.FirstOrDefault() is { } nearest ? $"Did you mean {Quote.Text(nearest)}?" : null;
    }

    /// <summary>As <see cref="Suggest"/>, but if no name is near, a sentence that lists the first twenty.</summary>
    /// <param name="typed">The name that was not found.</param>
    /// <param name="names">Those that there are.</param>
    /// <param name="opening">What stands before the list and its colon, such as "The rules are".</param>
    public static string SuggestOrList(string typed, IReadOnlyList<string> names, string opening)
    {
        if (Suggest(typed, names.Take(MostNames)) is { } suggestion)
            return suggestion;
        var listed = names.Take(MostListed).Select(name => Quote.Short(name)).DefaultIfEmpty("none");
        if (names.Count > MostListed)
            listed = listed.Append(FormattableString.Invariant($"… {names.Count - MostListed} more"));
        return $"{opening}: {string.Join(", ", listed)}.";
    }

    // The fewest letters added, dropped, changed or swapped with a neighbour. The table has it for each two prefixes.
    private static int Slips(string a, string b)
    {
        var slips = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
                slips[i, j] = i == 0 || j == 0 ? i + j : Fewest(i, j);
        }

        return slips[a.Length, b.Length];

        int Fewest(int i, int j)
        {
            var addedOrDropped = Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1;
            var keptOrChanged = slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            var fewest = Math.Min(addedOrDropped, keptOrChanged);
            var isSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            return isSwapped ? Math.Min(fewest, slips[i - 2, j - 2] + 1) : fewest;
        }
    }
}
