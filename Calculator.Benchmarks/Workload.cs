using System.Globalization;

namespace Calculator.Benchmarks;

/// <summary>Everyday formulas and changing inputs, the same for every contender.</summary>
internal static class Workload
{
    /// <summary>How many different inputs each benchmark goes through. Times are reported for one.</summary>
    public const int Count = 256;

    public static string[] Formulas { get; } =
    [
        "(price*qty+4.5)*(1+rate)-5/4",
        "price*qty*(1-rate)+2.95",
        "(price+qty*1.25)/8-rate*100",
        "price*(1+rate)*(1+rate)-qty/2",
    ];

    public static decimal InDecimal(int formula, decimal price, decimal qty, decimal rate) => formula switch
    {
        0 => (((price * qty) + 4.5m) * (1 + rate)) - (5m / 4),
        1 => (price * qty * (1 - rate)) + 2.95m,
        2 => ((price + (qty * 1.25m)) / 8) - (rate * 100),
        _ => (price * (1 + rate) * (1 + rate)) - (qty / 2),
    };

    public static Input[] Inputs()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).Select(i =>
            new Input(i % Formulas.Length, random.Next(100, 10_000) * 0.01m, random.Next(1, 20), random.Next(1, 2_000) * 0.0001m))];
    }

    public static void RequireSame<T>(T expected, T actual, string contender)
    {
        if (!EqualityComparer<T>.Default.Equals(expected, actual))
            throw new InvalidOperationException($"{contender} gave {actual} instead of {expected}.");
    }

    /// <summary>Each contender gives the answer for the next input, and goes round them all.</summary>
    public static void RequireAgreement(Func<decimal> ours, params Func<decimal>[] others)
    {
        var answers = Enumerable.Range(0, Count).Select(_ => ours()).ToList();
        foreach (var other in others)
            answers.ForEach(answer => RequireSame(answer, other(), other.Method.Name));
    }

    public readonly record struct Input(int Formula, decimal Price, decimal Qty, decimal Rate)
    {
        public decimal Answer => InDecimal(Formula, Price, Qty, Rate);

        /// <summary>The formula with the numbers written in.</summary>
        public string Text => Formulas[Formula].Replace("price", Written(Price)).Replace("qty", Written(Qty)).Replace("rate", Written(Rate));

        private static string Written(decimal number) => number.ToString(CultureInfo.InvariantCulture);
    }
}
