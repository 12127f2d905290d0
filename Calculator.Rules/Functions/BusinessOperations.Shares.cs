using Calculator.Rules.Functions;
using Calculator.Rules.Text;

namespace Calculator.Rules;

public static partial class BusinessOperations
{
    private static Operation[] Shares() =>
    [
        Make("allocate", Arity.Between(2, 3), Allocate,
            "Shares of a total by a list of weights, which add up exactly. They have 2 decimals unless told.",
            "allocate(100, {1, 1, 1}) == {33.34, 33.33, 33.33}"),
        Make("marginal", Arity.Exactly(3), Marginal,
            "The sum of each rate on the part of an amount from its threshold to the next.",
            "marginal(300, {0, 100, 250}, {0, 10%, 20%}) == 25"),
    ];

    private static Value Allocate(Arguments given)
    {
        var total = given.NumberAt(0);
        var weights = NumbersAt(given, 1);
        var decimals = Optional(given, 2, fallback: 2);
        if (!decimals.IsInteger)
            throw Invalid("The number of decimals must be a whole number.");
        var unit = Number.Pow(10, -decimals);
        var units = Number.Abs(total) / unit;
        if (!units.IsInteger)
            throw Undefined("allocate", $"a total with at most {ValueWriter.InMessage(decimals)} decimals. Round it first");
        if (Array.Exists(weights, weight => weight.Sign < 0) && Array.Exists(weights, weight => weight.Sign > 0))
            throw Undefined("allocate", "weights that are all positive, or all negative");
        weights = Array.ConvertAll(weights, Number.Abs);

        given.Spend(CostOfSorting(weights.Length));
        var shares = total.Sign == 0 ? new Number[weights.Length] : WholeShares(Number.Round(units), weights);
        var signedUnit = total.Sign * unit;
        return Value.From(shares.Select(share => (Value)(share * signedUnit)));
    }

    /// <summary>
    /// Each gets its share rounded down. What is left goes to the largest remainders, the earlier first.
    /// </summary>
    private static Number[] WholeShares(Number units, Number[] weights)
    {
        var allWeight = weights.Aggregate(Number.Zero, (sum, weight) => sum + weight);
        if (allWeight.Sign == 0)
            throw Undefined("allocate", "a weight that is not 0");
        var shares = Array.ConvertAll(weights, weight => Number.Floor(units * weight / allWeight));
        var spare = shares.Aggregate(units, (left, share) => left - share);
        var neediestFirst = Enumerable.Range(0, shares.Length)
            .OrderByDescending(i => (units * weights[i]) - (shares[i] * allWeight))
            .ToList();
        foreach (var i in neediestFirst.Take(Count(spare)))
            shares[i] += 1;
        return shares;
    }

    private static Value Marginal(Arguments given)
    {
        var amount = given.NumberAt(0);
        var thresholds = NumbersAt(given, 1);
        var rates = NumbersAt(given, 2);
        RequirePairs("marginal", (thresholds.Length, "threshold"), (rates.Length, "rate"));
        if (!Rise(Array.ConvertAll(thresholds, threshold => (Value)threshold), given))
            throw Invalid("The thresholds of marginal must rise from left to right.");

        List<Band> bands = [];
        for (var band = 0; band < thresholds.Length && amount > thresholds[band]; band++)
        {
            var top = band + 1 < thresholds.Length ? Number.Min(amount, thresholds[band + 1]) : amount;
            bands.Add(new Band(thresholds[band], top, rates[band]));
        }

        if (given.IsObserved)
            given.Note(Band.ToNote(bands));
        return bands.Aggregate(Number.Zero, (sum, band) => sum + band.Share);
    }
}
