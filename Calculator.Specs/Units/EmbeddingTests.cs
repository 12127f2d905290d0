namespace Calculator.Specs;

/// <summary>What a host program relies on that no feature file can say.</summary>
public sealed class EmbeddingTests
{
    // Mutation testing leaves this out: its own switches allocate, which would fail the test for every mutant.
    [Category("allocation")]
    [TestCase("(price * qty + 4.5) * 1.0825 - 5/4")]
    [TestCase("if(qty > 2, round(price * qty + 10%, 2), max(price, 5))")]
    public void Everyday_numbers_cost_no_allocation(string text)
    {
        var formula = Formula.Parse(text, "price", "qty");
        Dictionary<string, Value> named = new() { ["price"] = 19.99m, ["QTY"] = 3 };
        formula.Evaluate(named);
        var before = GC.GetAllocatedBytesForCurrentThread();
        formula.Evaluate(24.95m, 7);
        _ = (decimal)formula.Evaluate(named);
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBe(0);
    }

    [Test]
    public void A_formula_tells_its_text_and_parameters_and_keeps_its_own_copy()
    {
        string[] names = ["a", "b"];
        var formula = Formula.Parse("b + 1", names);
        names[1] = "c";
        (formula.ToString(), string.Join(' ', formula.Parameters)).ShouldBe(("b + 1", "a b"));
        Should.Throw<CalculatorException>(() => formula.Evaluate(1)).Message.ShouldContain("takes 2 arguments (a, b), but was given 1");
        Should.Throw<CalculatorException>(() => formula.Evaluate(new Dictionary<string, Value> { ["a"] = 1 })).Message.ShouldContain("\"b\"");
    }

    [Test]
    public void A_name_given_in_two_letter_cases_is_refused() => Should.Throw<CalculatorException>(() =>
        Formula.Parse("ab", "ab").Evaluate(new Dictionary<string, Value> { ["AB"] = 1, ["Ab"] = 2 })).Message.ShouldContain("more than once");

    [TestCase("E * m", "E")]
    [TestCase("r * tau", "TAU")]
    [TestCase("n + N", "n N")]
    [TestCase("N * 2 + n", "n N")]
    public void A_value_that_is_supplied_is_never_passed_over(string text, string supplied)
    {
        var given = Formula.NamesIn(text).Union(supplied.Split(' ')).Select((name, i) => KeyValuePair.Create(name, (Value)i)).ToDictionary();
        Formula.Parse(text, Formula.NamesIn(text)).TryEvaluate(given, out _, out var error).ShouldBeFalse();
        error.Kind.ShouldBe(ErrorKind.InvalidParams);
    }

    [Test]
    public void A_formula_takes_a_definitions_variables_as_they_are_and_refuses_one_that_could_not_run()
    {
        var calculator = new ExtensibleCalculator();
        Array.ForEach(["rate = 20%", "share(x) = x * rate", "vat(net) = share(net)", "a(x) = b(x)", "b(x) = x * missing", "c(x) = x + LAST"], line => calculator.Evaluate(line));
        var formula = Formula.Parse("vat(net)", ["net"], operations: [calculator.GetOperation("vat")]);
        calculator.Evaluate("rate = 50%");
        formula.Evaluate(100).ShouldBe(20);
        foreach (var (text, words) in new[] { ("1 + a(1)", "\"missing\" is not a known name"), ("1 + c(1)", "Only a calculator has a memory") })
        {
            Formula.TryParse(text, [], out _, out var error, operations: calculator.Operations).ShouldBeFalse();
            (error.Message.Contains(words), error.Column).ShouldBe((true, 5));
        }
    }

    [Test]
    public void A_programs_own_operation_takes_the_place_of_a_newer_standard_one()
    {
        var mine = Operation.From("pow", (a, b) => a + b);
        Formula.Parse("pow(2, 3) + abs(-1)", [], operations: StandardOperations.With(mine)).Evaluate().ShouldBe(6);
        Formula.Parse("pow(2, 3)", [], operations: [mine, .. StandardOperations.All]).Evaluate().ShouldBe(5);
        var calculator = new ExtensibleCalculator();
        calculator.AddOperation("pow", (a, b) => a + b);
        (calculator.Perform("pow", 2, 3), calculator.OperationNames[^1]).ShouldBe((5, "pow"));
    }

    [TestCase("5 in", "in")]
    [TestCase("x in list", "x list")]
    [TestCase("[Unit Price] * order.qty ?? null", "Unit Price order")]
    [TestCase("sum(line.price * rate for line in lines)", "rate lines")]
    [TestCase("plot(a * x, 0, b)", "a b")]
    [TestCase("plot(x, 0, 1) == x", "x")]
    [TestCase("plot(x(x + 1), 0, 1)", "")]
    public void An_operations_own_variable_is_not_needed(string text, string names) =>
        string.Join(' ', Formula.NamesIn(text, operations: StandardOperations.With(Plot.Operation))).ShouldBe(names);

    [TestCase("weird(1)", "\"weird\" operation not supported", 1)]
    [TestCase("1 + rate", "This formula has no parameters", 5)]
    [TestCase("1 + SLOT_1", "Only a calculator has a memory", 5)]
    [TestCase("\u200B１ + sin", "needs brackets: sin(…)", 6)]
    [TestCase("1 +", "stops short", 4)]
    [TestCase(null, "nothing to calculate", 1)]
    [TestCase("1, 2", "this is not inside one", 2)]
    [TestCase("1 < 2 < 3", "cannot be chained", 7)]
    [TestCase("2 + 3!!", "Write (3!)!", 7)]
    [TestCase("1 + 7 mod 2pi", "Write (7 mod 2)*pi or 7 mod (2*pi)", 5)]
    [TestCase("[1]", "Use round brackets", 1)]
    [TestCase("1 | 2", "\"or\" or \"||\"", 3)]
    [TestCase("1 & 2", "concat(a, b)", 3)]
    [TestCase("1 << 2", "x * 2^n", 3)]
    [TestCase("true ? 1", "needs a \":\"", 6)]
    [TestCase("{1 + 2)", "ends with \"}\"", 7)]
    [TestCase("1 + max(3, 1,250.50)", "Write 1250.50 for one number, or 1, 250.50", 12)]
    [TestCase("1 + 31/12/2026", "date(\"2026-12-31\")", 5)]
    [TestCase("6 : 2", "Divide with", 3)]
    [TestCase("'a", "End it with '", 1)]
    [TestCase("max(1; 2)", "decimal-comma option", 6)]
    [TestCase("1 \e[2J", "\"\\u001B\" has no meaning here. Remove it", 3)]
    [TestCase("😀", "\"😀\" has no meaning", 1)]
    [TestCase("\"a\eb\"", "no control characters", 1)]
    [TestCase("0b12", "not a whole binary number", 1)]
    [TestCase("0x1G", "not a whole hexadecimal number", 1)]
    public void TryParse_says_where_and_why(string? text, string words, int column)
    {
        Formula.TryParse(text, [], out _, out var error).ShouldBeFalse();
        error.Message.ShouldContain(words, Case.Sensitive);
        error.Column.ShouldBe(column);
    }

    [TestCase("if(true, 1 + 1/0, 0)", 15)]
    [TestCase("10 + broken(1)", 6)]
    [TestCase("plot(1 + y, 0, 1)", 10)]
    public void An_error_points_into_the_text_that_was_typed(string text, int column)
    {
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate("broken(x) = 1 + 2 + 3 + x / 0");
        Should.Throw<CalculatorException>(() => calculator.Evaluate(text)).Column.ShouldBe(column);
    }

    [Test]
    public void A_formula_may_run_over_several_lines() => Formula.Parse("1 + # one\r\n2 # two").Evaluate().ShouldBe(3);

    [Test]
    public void A_formula_inside_an_operation_works_at_the_callers_precision()
    {
        var root = Formula.Parse("sqrt(x)", "x");
        var calculator = new ExtensibleCalculator(new CalculatorOptions { Digits = 200 });
        calculator.AddOperation("via", x => StandardOperations.Add.Invoke(root.Evaluate(x), 0));
        calculator.Evaluate("via(2)").ToString().ShouldBe(calculator.Evaluate("sqrt(2)").ToString());
    }

    [Test]
    public void A_defined_operation_works_on_its_own()
    {
        var calculator = new ExtensibleCalculator();
        calculator.Evaluate("rate = 2");
        calculator.Evaluate("f(x) = abs(x) * rate");
        calculator.GetOperation("f").Invoke(-4).ShouldBe(8);
    }

    [Test]
    public void A_result_that_Add_cannot_give_is_not_recorded()
    {
        var calculator = new ExtensibleCalculator();
        calculator.AddOperation("add", x => "many", replace: true);
        Should.Throw<CalculatorException>(() => calculator.Add(1)).Kind.ShouldBe(ErrorKind.InvalidParams);
        calculator.History.ShouldBeEmpty();
    }

    [Test]
    public void The_cause_of_a_failed_operation_is_kept()
    {
        var calculator = new ExtensibleCalculator();
        var cause = new OperationCanceledException("its own\etoken");
        calculator.AddOperation("fail", x => throw cause);
        var error = Should.Throw<CalculatorException>(() => calculator.Perform("fail", 1));
        (error.Kind, error.InnerException, error.Message.Contains('\e')).ShouldBe((ErrorKind.OperationFailed, cause, false));
    }
}
