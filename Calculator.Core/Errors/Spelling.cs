namespace Calculator.Core;

/// <summary>Finds the name that a typo was meant to be.</summary>
public static class Spelling
{
    private const int LongestName = 64;

    /// <summary>The sentence that the calculator's own errors use, such as <c>Did you mean "price"?</c>. Null if no name is near.</summary>
    public static string? Suggest(string typed, IEnumerable<string> names)
    {
        if (typed.Length > LongestName)
            return null;

        // A third of the letters may be wrong, so one short name never suggests an unrelated other.
        var allowed = Math.Min(3, (typed.Length + 1) / 3);
        return (from name in names
                where Math.Abs(name.Length - typed.Length) <= allowed
                let slips = Slips(typed.ToUpperInvariant(), name.ToUpperInvariant())
                where slips <= allowed && slips < name.Length
                orderby slips
                select $"Did you mean {Quote.Text(name)}?").FirstOrDefault();
    }

    // The fewest letters added, dropped, changed or swapped with a neighbour.
    private static int Slips(string a, string b)
    {
        var slips = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1, slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
            }
        }

        return slips[a.Length, b.Length];
    }
}
