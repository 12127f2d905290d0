namespace Calculator.Rules.Roots;

/// <summary>Finds the rate, above -100%, at which some payments are in balance.</summary>
internal sealed class RateFinder
{
    private const int MostNewtonSteps = 50;
    private const decimal HighestRate = 1e9m;

    private readonly Prober _prober;
    private readonly RootFinder _roots;

    public RateFinder(Func<Number, Number> balance)
    {
        _prober = new Prober(balance, isSmooth: true);
        _roots = new RootFinder(_prober);
    }

    // Ever longer steps, from none to a factor of about 4e10.
    private static IEnumerable<Number> Factors =>
        Enumerable.Range(0, 100).Select(i => (Number)Math.Round(Math.Exp(i * i / 400.0), 4));

    /// <summary>By Descartes' rule, amounts that change sign once are in balance at one rate at most.</summary>
    public static bool HaveOneRate(IEnumerable<Number> amounts)
    {
        var signs = amounts.Select(amount => amount.Sign).Where(sign => sign != 0).ToList();
        return signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second) == 1;
    }

    /// <summary>
    /// The quick way where there is only one rate: hardware numbers say where to look. Null if it is not there.
    /// </summary>
    public Number? NearEstimate(Func<double, double> presentValue)
    {
        var low = -1.0;
        var high = 1e3;
        var isPositiveAbove = presentValue(high) > 0;
        for (var i = 0; i < 64; i++)
        {
            // Toward -100% the value may overflow to NaN, which passes neither test.
            var middle = (low + high) / 2;
            var value = presentValue(middle);
            if (isPositiveAbove ? value > 0 : value < 0)
                high = middle;
            else
                low = middle;
        }

        return Around(Math.Round((decimal)high, 15));
    }

    /// <summary>
    /// Of several rates this takes the one that a spreadsheet does, where Newton's steps from the guess lead. If they
    /// lead nowhere, it searches ever further above the guess, and then below it.
    /// </summary>
    public Number? FromGuess(Number guess)
    {
        var start = Prober.Rounded(guess, Prober.ShortDigits);
        if (Newton(start) is { } near && Around(near) is { } root)
            return root;
        return _roots.FirstAlong(Factors.Select(factor => RateFor((1 + start) * factor)))
            ?? _roots.FirstAlong(Factors.Select(factor => RateFor((1 + start) / factor)));
    }

    private static Number RateFor(Number growth) => Prober.Rounded(growth, 6) - 1;

    private Number? Around(Number near)
    {
        var step = Number.Max(Number.Abs(near), 1e-3m) * 1e-8m;
        return near - step > -1 ? _roots.Between(_prober.At(near - step), _prober.At(near + step)) : null;
    }

    private Number? Newton(Number rate)
    {
        const decimal Nudge = 1e-13m;
        for (var i = 0; i < MostNewtonSteps && rate > -1 && rate < HighestRate; i++)
        {
            if (_prober.At(rate) is not { Sign: not 0 } here)
                return rate;
            if (_prober.At(rate + Nudge) is not { } beside || beside.Low == here.Low)
                return null;
            var step = here.Low * Nudge / (beside.Low - here.Low);
            rate = Number.Round(rate - step, 15);
            if (Number.Abs(step) < 1e-12m * Number.Max(1, Number.Abs(rate)))
                return rate;
        }

        return null;
    }
}
