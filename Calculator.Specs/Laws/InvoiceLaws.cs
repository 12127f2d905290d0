using CsCheck;

namespace Calculator.Specs;

public sealed class InvoiceLaws
{
    private static readonly string[][] Kinds =
    [
        ["1", "1.0", "2/2", "-3", "1/3", "2^70", "sqrt(2)", "sqrt(8)/2", "0"],
        ["date(2026, 1, 1)", "\"2026-01-01\"", "\"2025-12-31\"", "date(2026, 2, 1)"],
        ["\"2026-01-01T10:00:00Z\"", "\"2026-01-01T11:00:00+01:00\"", "\"2026-01-01T10:30:00+01:00\""],
    ];

    [Test]
    public void Shares_add_up_and_each_is_within_a_unit_of_the_exact_one() =>
        Gen.Select(Gen.Int[-100_000, 100_000], Gen.Int[0, 1_000].Array[1, 12], Gen.Int[0, 3]).Where(each => each.Item2.Sum() > 0).Check(2_000, sample =>
        {
            var (units, weights, decimals) = sample;
            var unit = Number.Pow(10, -decimals);
            var total = units * unit;
            var shares = BusinessOperations.All.Single(each => each.Name == "allocate").Invoke(total, Value.From(weights), decimals).AsList().Select(share => share.AsNumber()).ToList();

            shares.Aggregate((a, b) => a + b).ShouldBe(total);
            foreach (var (share, weight) in shares.Zip(weights))
                ((share / unit).IsInteger && Number.Abs(share - (total * weight / weights.Sum())) < unit).ShouldBeTrue();
        });

    [Test]
    public void Sort_and_distinct_agree_with_the_signs() => Gen.Int.Check(200, seed =>
    {
        var random = new Random(seed);
        var items = string.Join(", ", random.GetItems(Kinds[random.Next(Kinds.Length)], random.Next(1, 7)));
        var rules = RuleSet.Parse($$"""
            xs = {{{items}}}
            places = sequence(count(xs))
            order = sort(places, xs)
            rises = all(before(index(order, i - 1), index(order, i)) for i in places where i > 1) and sort(order) = places
            before(i, j) = index(xs, i) < index(xs, j) or (index(xs, i) = index(xs, j) and i < j)
            firsts = {index(xs, i) for i in places where not any(index(xs, j) = index(xs, i) for j in sequence(i - 1))}
            holds = rises and distinct(xs) = firsts
            """);
        rules.Evaluate("holds", Value.Nothing).AsTruth().ShouldBeTrue(items);
    });
}
