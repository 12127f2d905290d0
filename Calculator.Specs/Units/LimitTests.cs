namespace Calculator.Specs;

/// <summary>Cancellation, the work budget and the other limits.</summary>
public sealed class LimitTests
{
    [Test]
    public void An_operation_cannot_swallow_a_cancellation([Values] bool wrap)
    {
        using var cancellation = new CancellationTokenSource();
        var calculator = new ExtensibleCalculator();
        calculator.AddOperation("stubborn", x =>
        {
            cancellation.Cancel();
            var noticed = Should.Throw<OperationCanceledException>(() => Number.Sqrt(x));
            return wrap ? throw new InvalidOperationException("wrapped", noticed) : 0;
        });
        Should.Throw<OperationCanceledException>(() => calculator.Perform("stubborn", [2], cancellation.Token));
        calculator.History.ShouldBeEmpty();
    }

    [Test]
    public void A_cancelled_token_stops_even_the_shortest_calculation()
    {
        var cancelled = new CancellationToken(canceled: true);
        Should.Throw<OperationCanceledException>(() => Formula.Parse("1").Evaluate([], cancelled));
        Should.Throw<OperationCanceledException>(() => new ExtensibleCalculator().Evaluate("1", cancelled));
    }

    [TestCase("x = 3^20000", "x * x")]
    [TestCase("x = 3^20000", "x / 7^10000")]
    [TestCase("x = 3^20000", "x + x")]
    [TestCase("x = 1", "sin(x)")]
    [TestCase("x = 1", "pi^50")]
    [TestCase("x = 1", "123456789.123 / 987654321.7 * 1.23456789")]
    public void Heavy_steps_use_up_the_budget_sooner_than_light_ones(string setup, string heavy)
    {
        Rounds(heavy).ShouldBeLessThan(Rounds("1 + 1") / 2);

        int Rounds(string step)
        {
            var rounds = 0;
            var calculator = new ExtensibleCalculator(new CalculatorOptions { MaxWork = 5_000_000 });
            calculator.AddOperation("count", _ => rounds++ * 0);
            calculator.Evaluate(setup);
            calculator.Evaluate($"f(n) = if(n < 1, count({step}), f(n - 1) + f(n - 1))");
            Kinds.Outcome(() => calculator.Evaluate("f(20)")).ShouldBe("!limit");
            return rounds;
        }
    }

    [Test]
    public void A_constant_costs_the_same_whether_or_not_it_is_already_known()
    {
        var options = new CalculatorOptions { Digits = 5_000 };
        Formula.Parse("pi", [], options).Evaluate().ToString().ShouldStartWith("3.14159");
        Kinds.Outcome(() => Formula.Parse("pi", [], options with { MaxWork = 1_000_000 }).Evaluate()).ShouldBe("!limit");
    }

    [Test]
    public void A_numeral_in_any_base_is_held_to_the_size_limit([Values("", "0x", "0b")] string prefix) =>
        Kinds.Outcome(() => new ExtensibleCalculator(new CalculatorOptions { MaxNumberDigits = 30 }).Evaluate($"0 * {prefix}{new string('1', 200)}")).ShouldBe("!limit");

    [Test]
    public void Holding_many_large_numbers_at_once_is_charged()
    {
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate("x = 3^200000");
        var terms = Enumerable.Repeat("x + 1", 4_000).ToList();
        Kinds.Outcome(() => calculator.Evaluate($"max({string.Join(", ", terms)}) > 0")).ShouldBe("!limit");
        Kinds.Outcome(() => calculator.Evaluate($"{string.Join(" + ", terms)} > 0")).ShouldBe("true");
    }

    [Test]
    public void Options_out_of_range_are_refused_by_name()
    {
        Dictionary<string, CalculatorOptions> wrong = new()
        {
            ["MaxFormulaLength must be at least 1"] = new() { MaxFormulaLength = 0 },
            ["MaxNesting"] = new() { MaxNesting = 0 },
            ["MaxNumberDigits must be at least 20"] = new() { MaxNumberDigits = 19 },
            ["MaxNumberDigits must be at most 100,000,000"] = new() { MaxNumberDigits = int.MaxValue },
            ["MaxDigits"] = new() { MaxDigits = 10_000_001 },
            ["MaxWork"] = new() { MaxWork = 0 },
            ["HistoryLimit"] = new() { HistoryLimit = -1 },
        };
        foreach (var (words, options) in wrong)
            Should.Throw<CalculatorException>(() => Formula.Parse("1", [], options)).Message.ShouldContain(words);
    }
}
