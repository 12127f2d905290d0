namespace Calculator.Rules;

/// <summary>
/// Finds where a function passes through zero. The result lies between two points at which the function is certainly
/// negative and certainly positive, which is what proves its digits. It works at the precision of the running
/// calculation.
/// </summary>
internal sealed class RootFinder(Func<Number, Number> function)
{
    // A point this short is tried as an exact number, so that a root such as 10% comes out exact.
    private const int ShortDigits = 12;
    private const int Pieces = 64;

    private readonly int _digits = Number.WorkingDigits - 4;

    /// <summary>
    /// The root between two ends. If they show none, the first one in 64 even pieces of the range. Null if there is
    /// none.
    /// </summary>
    public Number? Between(Number from, Number to)
    {
        Number low = from.Bounds.Low, high = to.Bounds.High;
        return In(At(low), At(high)) ?? FirstAlong(Enumerable.Range(0, Pieces + 1).Select(piece => low + ((high - low) * piece / Pieces)));
    }

    /// <summary>
    /// A rate above -100%. Of several it takes the one that a spreadsheet does, where Newton's steps from the guess
    /// lead. If they lead nowhere, it searches ever further above and then below the guess.
    /// </summary>
    public Number? RateNear(Number guess)
    {
        var start = Rounded(guess, ShortDigits);
        if (Newton(start) is { } near && Number.Max(Number.Abs(near), 1e-3m) * 1e-8m is var step && In(At(near - step), At(near + step)) is { } root)
            return root;
        Number[] growths = [.. Enumerable.Range(0, 100).Select(i => (Number)Math.Round(Math.Exp(i * i / 400.0), 4))];
        return FirstAlong(growths.Select(growth => Rounded((1 + start) * growth, 6) - 1)) ?? FirstAlong(growths.Select(growth => Rounded((1 + start) / growth, 6) - 1));
    }

    private static Number Rounded(Number x, int digits) => Number.Parse(x.Bounds.Low.ToString($"E{digits - 1}"));

    private Number? Newton(Number rate)
    {
        for (var i = 0; i < 50 && rate > -1 && rate < 1e9m; i++)
        {
            if (At(rate) is not { } here || here.Sign == 0)
                return rate;
            if (At(rate + 1e-13m) is not { } beside || beside.Y == here.Y)
                return null;
            var step = here.Y * 1e-13m / (beside.Y - here.Y);
            rate = Number.Round(rate - step, 15);
            if (Number.Abs(step) < 1e-12m * Number.Max(1, Number.Abs(rate)))
                return rate > -1 ? rate : (Number?)null;
        }

        return null;
    }

    private Number? FirstAlong(IEnumerable<Number> places)
    {
        Point? previous = null;
        foreach (var point in places.Select(At))
        {
            if ((previous?.X < point?.X ? In(previous, point) : In(point, previous)) is { } root)
                return root;
            previous = point is { Sign: 0 } ? previous : point;
        }

        return null;
    }

    private Number? In(Point? low, Point? high)
    {
        if ((low is { IsRoot: true } ? low : high is { IsRoot: true } ? high : null) is { } end)
            return end.X;
        return low is null || high is null || low.Sign * high.Sign >= 0 ? null : Narrow(low, high, (low.X, high.X));
    }

    // The secant through the two latest points gains digits fast. Where its steps stop shrinking, the range is halved
    // instead.
    private Number? Narrow(Point low, Point high, (Number From, Number To) range)
    {
        var (latest, earlier) = (high, low);
        for (Number step = high.X - low.X, earlierStep = step; Tolerance(low.X, high.X, range) is var least && high.X - low.X > 4 * least;)
        {
            var x = latest.Y == earlier.Y ? low.X - 1 : latest.X - (latest.Y * (latest.X - earlier.X) / (latest.Y - earlier.Y));
            if (x < low.X - least || x > high.X + least || Number.Abs(x - latest.X) > earlierStep / 2 || earlierStep < least)
                x = (low.X + high.X) / 2;
            (earlierStep, step) = (step, Number.Abs(x - latest.X));
            x = low.X < 0 && high.X > 0 ? 0 : Number.Max(low.X + least, Number.Min(Rounded(x, _digits + 2), high.X - least));
            if (At(x) is not { } point)
                return null;
            if (point.Sign == 0)
                return point.IsRoot ? x : Around(x, least, low, high);
            (earlier, latest) = (latest, point);
            (low, high) = point.Sign == low.Sign ? (point, high) : (low, point);
        }

        return Finish(low, high, range);
    }

    private Number Tolerance(Number low, Number high, (Number From, Number To) range) =>
        Number.Pow(10, -_digits) * Number.Max(Rounded(Number.Max(Number.Abs(low), Number.Abs(high)), 1), Number.Pow(10, -3 * _digits) * Rounded(range.To - range.From, 1));

    // The function's own error hides its sign here, so step outward until it shows on both sides.
    private Number Around(Number x, Number least, Point low, Point high)
    {
        var step = least;
        while (x - step > low.X && x + step < high.X && (At(x - step)?.Sign != low.Sign || At(x + step)?.Sign != high.Sign))
            step *= 16;
        return Settled(x - step > low.X && x + step < high.X ? (x - step, x + step) : (low.X, high.X));
    }

    // At a root the function rises less across a narrow range than across a wider one. At a jump it does not, and at a
    // pole it rises more.
    private Number? Finish(Point low, Point high, (Number From, Number To) range)
    {
        var margin = (high.X - low.X) * 1e10m;
        var wider = At(Number.Min(high.X + margin, range.To))?.Y - At(Number.Max(low.X - margin, range.From))?.Y;
        return wider is { } rise && Number.Abs(rise) > 2 * Number.Abs(high.Y - low.Y) ? Settled((low.X, high.X)) : (Number?)null;
    }

    private Number Settled((Number Low, Number High) ends) =>
        Rounded((ends.Low + ends.High) / 2, ShortDigits) is var brief && brief >= ends.Low && brief <= ends.High && At(brief) is { IsRoot: true } ? brief : Number.Between(ends.Low, ends.High);

    /// <summary>
    /// Null where the function has no value. A long point goes in as an approximation, since its exact powers would be
    /// huge.
    /// </summary>
    private Point? At(Number x)
    {
        try
        {
            var y = function(Rounded(x, ShortDigits) == x ? x : Number.Between(x, x));
            var (low, high) = y.Bounds;
            return new Point(x, Rounded(low, _digits), Sign: low > 0 ? 1 : high < 0 ? -1 : 0, IsRoot: y.IsExact && low == 0);
        }
        catch (CalculatorException error) when (error.Kind is ErrorKind.DivisionByZero or ErrorKind.Undefined)
        {
            return null;
        }
    }

    /// <summary>Both numbers are exact, and Y only guides the search. The sign is 0 unless it is certain.</summary>
    private sealed record Point(Number X, Number Y, int Sign, bool IsRoot);
}
