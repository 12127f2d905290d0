namespace Calculator.Specs;

public sealed class ThreadTests
{
    [Test]
    public void One_formula_on_many_threads_gives_the_single_threaded_answers()
    {
        var formula = Formula.Parse("if(x mod 3 == 0, sin(x) * pi, x / 7) + floor(sqrt(x)^2) / (x mod 50)", ["x"], new CalculatorOptions { Digits = 30 });
        var inputs = Enumerable.Range(1, 200).ToArray();
        var alone = inputs.Select(Answer).ToArray();
        var threads = Enumerable.Range(0, 6).Select(_ => Task.Factory.StartNew(() => inputs.Select(Answer).ToArray(), TaskCreationOptions.LongRunning)).ToArray();
        threads.ShouldAllBe(thread => thread.Result.SequenceEqual(alone));

        string Answer(int x) => Kinds.Outcome(() => formula.Evaluate(x).Serialize());
    }

    [TestCase("(", "1", ")", 1_000, "1")]
    [TestCase("abs(", "1", ")", 1_000, "1")]
    [TestCase("1+", "1", "", 100_000, "100001")]
    [TestCase("(1)+", "1", "", 2_000, "2001")]
    [TestCase("-", "1", "", 100_000, "1")]
    [TestCase("1^", "1", "", 100_000, "1")]
    [TestCase("not ", "true", "", 100_000, "true")]
    [TestCase("true and ", "true", "", 100_000, "true")]
    [TestCase("", "1", "%1", 100_000, "0")]
    [TestCase("(", "1", "", 200_000, "!limit")]
    [TestCase("if(true,", "1", ",0)", 1_000, "1")]
    [TestCase("true?", "1", ":0", 100_000, "1")]
    [TestCase("null??", "1", "", 100_000, "1")]
    [TestCase("{", "1", "}", 1_000, "!limit")]
    [TestCase("", "count(1", " for x in {1}", 10_000, "!syntax")]
    [TestCase("sum(", "1", " for x in {1})", 900, "1")]
    [TestCase("", "forever(1)", "", 0, "!limit")]
    [TestCase("", "drawn(1)", "", 0, "!limit")]
    [TestCase("", "back(1)", "", 0, "!limit")]
    public void No_input_overflows_a_small_stack(string before, string middle, string after, int times, string outcome)
    {
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate("forever(n) = forever(n)");
        calculator.Evaluate("drawn(n) = plot(drawn(x), 0, 1)");
        calculator.AddOperation("back", n => calculator.Perform("back", n));
        var text = string.Concat(Enumerable.Repeat(before, times)) + middle + string.Concat(Enumerable.Repeat(after, times));
        OnThread(256, () => Kinds.Outcome(() => calculator.Evaluate(text))).ShouldBe(outcome);
    }

    [Test]
    public void Calls_nest_to_the_limit_even_on_a_small_stack()
    {
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate("total(n) = if(n < 2, 1, n + total(n - 1))");
        OnThread(256, () => Kinds.Outcome(() => calculator.Evaluate("total(1000)"))).ShouldBe("500500");
        OnThread(256, () => Kinds.Outcome(() => calculator.Evaluate("total(1001)"))).ShouldBe("!limit");
    }

    public static string OnThread(int kilobytes, Func<string> work)
    {
        var task = new Task<string>(work);
        var thread = new Thread(task.RunSynchronously, kilobytes * 1024);
        thread.Start();
        thread.Join();
        return task.Result;
    }
}
