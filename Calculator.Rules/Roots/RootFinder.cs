namespace Calculator.Rules.Roots;

/// <summary>
/// Finds where a function passes through zero, at the precision of the running calculation. The argument has three
/// steps: <list type="number"> <item>Find a <see cref="Bracket"/>, whose ends certainly have opposite signs.</item>
/// <item>Narrow it, keeping that true, until its ends agree in every digit. This is what proves the digits.</item>
/// <item>Check that the function has shrunk with it. At a jump it stays the same, and at a pole it grows.</item>
/// </list>
/// </summary>
internal sealed class RootFinder(Prober prober)
{
    private const int Pieces = 64;

    // How often the way to the edge of the function's domain is halved.
    private const int MostHalvings = 128;

    private const double BitsPerDigit = 3.32;

    // Ends agree if they are this close, beside their size. A few digits are left for the function's own rounding.
    private readonly Number _precision = Number.Pow(2, -(int)((Number.WorkingDigits - 4) * BitsPerDigit));

    /// <summary>
    /// The root between two ends. If they show none, the first one in 64 even pieces of the range. Null if there is
    /// none.
    /// </summary>
    public Number? Between(Number from, Number to)
    {
        var low = from.Bounds.Low;
        var high = to.Bounds.High;
        var places = Enumerable.Range(0, Pieces + 1).Select(piece => low + ((high - low) * piece / Pieces));
        var root = Between(prober.At(low), prober.At(high)) ?? FirstAlong(places);
        if (root is null)
            prober.DoubtIfBlurred();
        return root;
    }

    /// <summary>The root at one of two probes, or between them if their signs are opposite.</summary>
    public Number? Between(Probe? one, Probe? other)
    {
        if (one is { IsRoot: true })
            return one.X;
        if (other is { IsRoot: true })
            return other.X;
        return Bracket.Of(one, other) is { } bracket ? RootIn(bracket) : null;
    }

    /// <summary>The first root that shows between one of these places and the next.</summary>
    public Number? FirstAlong(IEnumerable<Number> places)
    {
        Number? earlierPlace = null;
        Probe? earlier = null;
        foreach (var place in places)
        {
            var probe = prober.At(place);
            var root = (earlier, probe) switch
            {
                ({ } known, null) => TowardEdge(known, place),
                (null, { IsRoot: false } known) when earlierPlace is { } outside => TowardEdge(known, outside),
                _ => Between(earlier, probe),
            };
            if (root is not null)
                return root;

            // A probe whose sign is hidden may be beside a root, which its two neighbours will show.
            if (probe is not { Sign: 0 })
                earlier = probe;
            earlierPlace = place;
        }

        return null;
    }

    /// <summary>
    /// The function may change sign just before it stops having a value, as 100/x - 2000 does near 0.
    /// </summary>
    private Number? TowardEdge(Probe inside, Number outside)
    {
        for (var i = 0; i < MostHalvings; i++)
        {
            var middle = (inside.X + outside) / 2;
            var probe = prober.At(middle);
            if (probe is null)
                outside = middle;
            else if (probe.Sign == inside.Sign)
                inside = probe;
            else
                return Between(inside, probe);
        }

        return null;
    }

    private Number? RootIn(Bracket whole)
    {
        var bracket = whole;
        var secant = new Secant(whole);
        var leastTolerance = whole.Width * Number.Pow(_precision, 4);
        while (true)
        {
            var size = Number.Max(Number.Abs(bracket.Left.X), Number.Abs(bracket.Right.X));
            var tolerance = Number.Max(size * _precision, leastTolerance);
            if (bracket.Width <= 4 * tolerance)
                return Conclude(bracket, whole);

            var probe = prober.At(secant.Next(bracket, tolerance));
            if (probe is null || IsBesidePole(probe, bracket, whole))
                return null;
            if (probe.IsRoot)
                return probe.X;
            if (probe.Sign != 0)
            {
                bracket = bracket.CutAt(probe);
                secant.Note(probe);
                continue;
            }

            bracket = CloseIn(bracket, probe.X, tolerance);
            if (bracket.Holds(probe.X))
                return Conclude(bracket, whole);
            secant = new Secant(bracket);
        }
    }

    /// <summary>
    /// The function's own error hides its sign at x, so this steps outward until the sign shows on each side.
    /// </summary>
    private Bracket CloseIn(Bracket bracket, Number x, Number tolerance)
    {
        for (var reach = tolerance; bracket.Holds(x - reach) || bracket.Holds(x + reach); reach *= 16)
        {
            foreach (var side in new[] { x - reach, x + reach })
            {
                if (bracket.Holds(side) && prober.At(side) is { Sign: not 0 } probe)
                    bracket = bracket.CutAt(probe);
            }
        }

        return bracket;
    }

    // A function that has grown all the way into a tiny bracket has a pole there. Where its divisor cancels it also
    // loses its digits, and going any nearer would only raise doubts.
    private bool IsBesidePole(Probe probe, Bracket bracket, Bracket whole)
    {
        if (prober.IsSmooth || bracket.Width * 1e20m > whole.Width)
            return false;
        var hasGrown = probe.LeastSize > 1e10m * (whole.Left.MostSize + whole.Right.MostSize);
        return hasGrown && (probe.IsVague || bracket.Width * Number.Pow(10, 70) < whole.Width);
    }

    private Number? Conclude(Bracket narrow, Bracket whole)
    {
        if (!prober.IsSmooth && !HasShrunk(narrow, whole))
            return null;
        var brief = Prober.Rounded(narrow.Middle, Prober.ShortDigits);
        var isExact = narrow.Holds(brief) && prober.At(brief) is { IsRoot: true };
        return isExact ? brief : Number.Between(narrow.Left.X, narrow.Right.X);
    }

    /// <summary>
    /// Whether the function is certainly under half the size that it has across a much wider bracket.
    /// </summary>
    private bool HasShrunk(Bracket narrow, Bracket whole)
    {
        var margin = narrow.Width * 1e10m;
        var left = prober.At(Number.Max(narrow.Left.X - margin, whole.Left.X));
        var right = prober.At(Number.Min(narrow.Right.X + margin, whole.Right.X));
        var inner = narrow.Left.MostSize + narrow.Right.MostSize;
        return left is not null && right is not null && 2 * inner < left.LeastSize + right.LeastSize;
    }
}
