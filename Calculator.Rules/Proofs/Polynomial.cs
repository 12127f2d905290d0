namespace Calculator.Rules.Proofs;

/// <summary>
/// A sum of products of unknowns, in one normal form. So <c>(hours - 40) * rate</c> and <c>rate * hours - 40 * rate</c> are the
/// same. An unknown is one character, which <see cref="Unknowns"/> hands out. Immutable.
/// </summary>
internal sealed class Polynomial
{
    // Each product is its unknowns in order, and the constant is the empty one. None has the factor 0.
    private readonly KeyValuePair<string, Number>[] _terms;

    private Polynomial(IEnumerable<(string Product, Number Factor)> terms) => _terms =
    [
        .. terms.AggregateBy(term => term.Product, seed: (Number)0, (sum, term) => sum + term.Factor)
            .Where(term => term.Value.Sign != 0)
            .OrderBy(term => term.Key, StringComparer.Ordinal),
    ];

    public int Size => _terms.Sum(term => 1 + term.Key.Length);

    public bool IsConstant => Array.TrueForAll(_terms, term => term.Key.Length == 0);

    public Number Constant => _terms is [{ Key: "" } constant, ..] ? constant.Value : 0;

    /// <summary>The factor of its first product of unknowns.</summary>
    public Number Leading => Array.Find(_terms, term => term.Key.Length > 0).Value;

    /// <summary>Null unless it is one unknown and nothing else.</summary>
    public char? Unknown => _terms is [{ Key: [var only] } term] && term.Value == 1 ? only : null;

    private IEnumerable<(string Product, Number Factor)> Terms => _terms.Select(term => (term.Key, term.Value));

    public static Polynomial Of(Number constant) => new([("", constant)]);

    public static Polynomial Of(char unknown) => new([(unknown.ToString(), 1)]);

    public static Polynomial operator +(Polynomial a, Polynomial b) => new(a.Terms.Concat(b.Terms));

    public static Polynomial operator -(Polynomial a, Polynomial b) => a + (b * Of((Number)(-1)));

    public static Polynomial operator *(Polynomial a, Polynomial b) => new(
        from one in a.Terms
        from other in b.Terms
        select (string.Concat((one.Product + other.Product).Order()), one.Factor * other.Factor));

    public bool IsSameAs(Polynomial other) => Terms.SequenceEqual(other.Terms);

    /// <summary>What one of its unknowns must be for it to be zero. Null if none stands by itself, and only so.</summary>
    public (char Unknown, Polynomial Value)? Solve()
    {
        foreach (var (product, factor) in Terms)
        {
            if (product is [var unknown] && Terms.Count(term => term.Product.Contains(unknown)) == 1)
                return (unknown, Of(unknown) - (this * Of(1 / factor)));
        }

        return null;
    }

    public Polynomial With(char unknown, Polynomial value) => Terms
        .Select(term => term.Product.Aggregate(Of(term.Factor), (product, each) => product * (each == unknown ? value : Of(each))))
        .Aggregate(Of((Number)0), (sum, term) => sum + term);
}
