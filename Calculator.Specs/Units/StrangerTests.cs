namespace Calculator.Specs;

/// <summary>Formulas that ask for too much, and the limit that ends each.</summary>
public sealed class StrangerTests
{
    private const string Ten = "ten = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}";

    private static readonly CalculatorOptions LittleWork = new() { MaxWork = 100_000 };

    [Test]
    public void A_number_too_long_to_keep_exactly_is_approximated() => CaseFile.Outcome("1.0000001^10000000", new()).ShouldBe("2.7182816925449662712");

    [TestCase("9^9^9", "size limit")]
    [TestCase("1e999999999", "size limit")]
    [TestCase("10000000000!", "size limit")]
    [TestCase("exp(1e30)", "size limit")]
    [TestCase("forever(1)", "nesting limit")]
    public void The_calculator_carries_on_after_a_limit(string formula, string limit)
    {
        var calculator = After(new(), "forever(x) = forever(x)");
        RequireLimit(() => calculator.Evaluate(formula), limit);
        calculator.Evaluate("1 + 1").ShouldBe(2);
    }

    [TestCase("(", 200_000, "1", "nesting limit of 1,000")]
    [TestCase("1+", 500_000, "1", "length limit of 1,000,000 characters")]
    [TestCase("π", 999_999, "π", "memory limit")]
    public void A_long_formula_meets_a_limit(string piece, int times, string end, string limit) =>
        RequireLimit(() => new ExtensibleCalculator().Evaluate(Repeated(piece, times) + end), limit);

    [TestCase("nesting", "f(2)", "f(3)")]
    [TestCase("size", "10^30", "10^31")]
    [TestCase("work", "f(5)", "f(200)")]
    public void A_program_can_lower_a_limit(string limit, string within, string over)
    {
        CalculatorOptions options = limit switch
        {
            "nesting" => new() { MaxNesting = 3 },
            "size" => new() { MaxNumberDigits = 30 },
            _ => new() { MaxWork = 1_000_000 },
        };
        var calculator = After(options, "f(n) = if(n < 1, 1, f(n-1) + f(n-1))", within);
        RequireLimit(() => calculator.Evaluate(over), $"{limit} limit");
    }

    [TestCase("forever(x)", "limit")]
    [TestCase("or_zero(forever(x))", "the nesting limit that this thread's stack allows")]
    public void A_nesting_limit_beyond_the_computer_still_ends_in_a_limit(string body, string limit) =>
        RequireLimit(() => After(new() { MaxNesting = 1_000_000_000 }, $"forever(x) = {body}").Evaluate("forever(1)"), limit);

    [Test]
    public void A_number_from_the_program_is_held_to_the_size_limit() =>
        RequireLimit(() => After(new() { MaxNumberDigits = 30 }).Perform("max", Number.Parse("1e40"), 1), "size limit");

    [TestCase("3^50000")]
    [TestCase("plot(x, 0, 1)")]
    [TestCase("or_zero(3^50000)")]
    [TestCase("hiding(3^50000)")]
    [TestCase("{sum(hundred, n) for n in hundred}")]
    [TestCase("{n + 10 in hundred for n in hundred}")]
    public void The_work_limit_covers_all_of_a_calculation(string formula)
    {
        var calculator = After(LittleWork, Ten, "hundred = a for a in ten for b in ten");
        RequireLimit(() => calculator.Evaluate(formula), "work limit");
    }

    [Test]
    public void Sorting_the_arguments_is_work() =>
        RequireLimit(() => After(LittleWork).Perform("median", [.. Enumerable.Range(1, 1_000).Select(n => (Value)n)]), "work limit");

    [TestCase("len(book) + len(book)")]
    [TestCase("contains(page, page)")]
    [TestCase("networkdays('2026-01-01', '2026-12-31', days)")]
    public void The_business_operations_pay_for_long_texts_and_lists(string formula)
    {
        string[] lines =
        [
            $"page = '{new string('a', 4_096)}'",
            $"book = '{new string('a', 8_192)}'",
            Ten,
            "days = date(2026, 1, 1) + a for a in ten for b in ten for c in ten",
        ];
        var calculator = After(new() { MaxWork = 300_000 });
        calculator.Restore(After(new(), lines).GetState());

        RequireLimit(() => calculator.Evaluate(formula), "work limit");
    }

    [Test]
    public void One_long_list_given_many_times_cannot_fill_the_memory()
    {
        var calculator = After(new(), Ten, "a = 1 for p in ten for q in ten for r in ten for s in ten for t in ten", "b = {a, a, a, a, a}");
        RequireLimit(() => calculator.Evaluate("sum(b, b, b, b, b)"), "memory limit");
    }

    [Test]
    public void A_message_repeats_little_of_what_was_typed() =>
        Should.Throw<CalculatorException>(() => new ExtensibleCalculator().Evaluate(Repeated("x", 5_000) + " + 1"))
            .Message.ShouldContain("xxxxxxxxxx…\" is not a known name");

    private static string Repeated(string piece, int times) => string.Concat(Enumerable.Repeat(piece, times));

    private static ExtensibleCalculator After(CalculatorOptions options, params string[] lines)
    {
        Operation[] added = [Plot.Operation, DevelopersOperations.Described("or_zero"), DevelopersOperations.Described("hiding"), .. BusinessOperations.All];
        var calculator = new ExtensibleCalculator(StandardOperations.With(added), options);
        foreach (var line in lines)
            calculator.Evaluate(line);
        return calculator;
    }

    private static void RequireLimit(Func<Value> calculation, string words)
    {
        var error = Should.Throw<CalculatorException>(() => calculation());
        error.Kind.ShouldBe(ErrorKind.Limit);
        error.Message.ShouldContain(words);
    }
}
