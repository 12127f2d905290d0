namespace Calculator.Core;

/// <summary>
/// How fields, inputs and column headings find each other: whatever their letter case, spaces, underscores and hyphens.
/// </summary>
public static class NameMatching
{
    /// <summary>Takes <c>unit_price</c>, <c>unitPrice</c> and <c>Unit Price</c> for one name, in any culture.</summary>
    public static IEqualityComparer<string> Comparer { get; } = new LooseComparer();

    /// <summary>The one of the names that is meant, or null. One that differs at most in letter case wins.</summary>
    /// <exception cref="CalculatorException">There is none such, and two others fit.</exception>
    public static string? Find(string name, IEnumerable<string> names)
    {
        var fitting = names.Where(other => Comparer.Equals(name, other)).ToList();
        if (fitting.Find(other => Names.Same(name, other)) is { } exact)
            return exact;
        return fitting is [var one, var another, ..] ? throw FitsTwo(name, one, another) : fitting.SingleOrDefault();
    }

    internal static CalculatorException FitsTwo(string name, string one, string another)
    {
        const string Why = "Spaces, underscores and hyphens do not tell names apart, so spell it as one of them.";
        return Fail.InvalidParams($"{Quote.Text(name)} could be {Quote.Text(one)} or {Quote.Text(another)}. {Why}");
    }

    private sealed class LooseComparer : IEqualityComparer<string>
    {
        public bool Equals(string? x, string? y)
        {
            if (x is null || y is null)
                return x == y;
            var i = NextLetter(x, 0);
            var j = NextLetter(y, 0);
            while (i < x.Length && j < y.Length && char.ToUpperInvariant(x[i]) == char.ToUpperInvariant(y[j]))
            {
                i = NextLetter(x, i + 1);
                j = NextLetter(y, j + 1);
            }

            return i == x.Length && j == y.Length;
        }

        public int GetHashCode(string name)
        {
            var hash = default(HashCode);
            for (var i = NextLetter(name, 0); i < name.Length; i = NextLetter(name, i + 1))
                hash.Add(char.ToUpperInvariant(name[i]));
            return hash.ToHashCode();
        }

        private static int NextLetter(string name, int index)
        {
            while (index < name.Length && IsGap(name[index]))
                index++;
            return index;
        }

        private static bool IsGap(char c) => c is '_' or '-' or (>= '‐' and <= '–') || char.IsWhiteSpace(c);
    }
}
