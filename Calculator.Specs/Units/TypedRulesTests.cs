using System.Text.Json.Serialization;

namespace Calculator.Specs;

public sealed partial class TypedRulesTests
{
    private const string Pricing = """
        input lines, tier, coupon = null, postage = 5
        lines.qty is a whole number >= 1
        total = sum(items.amount) + postage - if(tier = "gold", 1, 0) - if(coupon = "TEN", 10, 0)
        items = {{amount: l.unit_price * l.qty, size: if(l.qty > 9, "very large", "small")} for l in lines}
        never = refuse("Nobody asked for this.")
        """;

    public enum Tier
    {
        Plain,
        Gold,
    }

    public enum Size
    {
        Small,
        VeryLarge,
    }

    [Test]
    public void Records_lists_and_enums_go_in_and_out([Values] bool isGenerated)
    {
        var rules = RuleSet.Parse(Pricing);
        var pricing = isGenerated ? rules.For(Types.Default.Order, Types.Default.Price) : rules.For<Order, Price>();

        var price = pricing.Evaluate(new Order([new(2.5m, 10), new(1, 1)], Tier.Gold, Coupon: null, Postage: null));

        price.Total.ShouldBe(30);
        price.Items.ShouldBe([new Item { Amount = 25, Size = Size.VeryLarge }, new Item { Amount = 1, Size = Size.Small }]);
        pricing.Explain(new Order([], Tier.Plain, "TEN", 12)).Select(working => working.Value.ToString()).ShouldBe(["2", "{}"]);
    }

    [Test]
    public void All_that_does_not_fit_is_listed_together()
    {
        var error = Should.Throw<CalculatorException>(() => RuleSet.Parse(Pricing).For<WrongOrder, WrongPrice>());
        error.Message.ShouldBe("""
            The rules do not fit WrongOrder and WrongPrice:
              WrongPrice.Never cannot be set. Give it a public setter, or mark it [JsonIgnore].
              No rule gives WrongPrice.Totl. Did you mean "total"?
              WrongPrice.Total is of type String, but the rules give a number.
              The rules give no field for Box<Decimal>.X.
              The rules read lines.unit_price, but WrongLine has no such property.
              WrongLine.Qty is of type Boolean, but the rules take lines.Qty for a number.
              The input tier has no default, and WrongOrder has no such property. Did you mean "Teir"?
            """);
    }

    [Test]
    public void A_value_that_fits_arrives_as_it_is()
    {
        Out<decimal>("1 / 4").ShouldBe(0.25m);
        Out<decimal>("1 / 3").ShouldBe((decimal)((Number)1 / 3));
        Out<Number>("1 / 3").ShouldBe((Number)1 / 3);
        Out<double>("1 / 8").ShouldBe(0.125);
        Out<byte>("510 / 2").ShouldBe((byte)255);
        Out<long?>("null").ShouldBeNull();
        Out<bool>("\"yes\"").ShouldBeTrue();
        Out<DateOnly>("date(2026, 1, 31) + 1").ShouldBe(new DateOnly(2026, 2, 1));
        Out<DateTime>("\"2026-03-02T08:30:00+01:00\"").ShouldBe(new DateTime(2026, 3, 2, 7, 30, 0, DateTimeKind.Utc));
        Out<int?[]>("{1, null}").ShouldBe([1, null]);
        Out<IReadOnlyList<List<int>>>("{{1}, {}}").ShouldBe([[1], []]);
        Out<Point>("{y: 2, x: 1, z: 3}").ShouldBe(new Point(1, 2));
        Out<Value>("null").ShouldBe(Value.Nothing);
        Out<Chain>("{n: 1, next: {n: 2, next: null}}").ShouldBe(new Chain(new Chain(null, 2), 1));
        RuleSet.Parse("x = 2\nx is a number with 2 decimals").For<Point, Box<decimal>>().Evaluate(default).X.Scale.ShouldBe((byte)2);
    }

    [Test]
    public void A_value_that_does_not_fit_is_refused_by_name_and_is_the_fault_of_the_rules()
    {
        Refused<int>("1 / 3").ShouldBe("The value of the rule x for Box<Int32>.X is 0.33333333333333333333, which does not fit the type Int32.");
        Refused<decimal>("null").ShouldContain("is null");
        Refused<byte>("256").ShouldContain("is 256");
        Refused<uint>("-1").ShouldContain("is -1");
        Refused<decimal>("10 ^ 40").ShouldContain("does not fit");
        Refused<double>("10 ^ 400").ShouldContain("does not fit");
        Refused<Size>("\"huge\"").ShouldContain("huge");
        Refused<DateOnly>("\"2026-03-02T08:30\"").ShouldContain("08:30");
        Refused<List<Point>>("{{x: 1, y: 2}, {x: 1, y: 2.5}}").ShouldContain(".X[1].Y is 2.5");
        Refused<Point[]>("{{x: 1, y: 2}, {x: 1}}").ShouldContain(".X[1].Y is missing");
        Should.Throw<CalculatorException>(() => RuleSet.Parse("name = null").For<Point, Named>().Evaluate(default)).Message.ShouldContain("Named.Name is null");

        static string Refused<T>(string formula)
        {
            var error = Should.Throw<CalculatorException>(() => Out<T>(formula));
            error.InputProblems.ShouldBeEmpty();
            return error.Message;
        }
    }

    [Test]
    public void Each_kind_of_input_means_what_it_does_as_a_value()
    {
        In(0.1).ShouldBe("0.1");
        In(new DateTime(2026, 3, 2, 8, 30, 0, DateTimeKind.Utc)).ShouldBe("2026-03-02T08:30:00Z");
        In(new Dictionary<string, int> { ["a"] = 1 }).ShouldBe("{a: 1}");
        In<Named>(new Titled("Ann", "Dr")).ShouldContain("Dr");
        In(new Chain(new Chain(null))).ShouldBe("{Next: {Next: null, N: null}, N: null}");
        Should.Throw<CalculatorException>(() => In(new[] { 1, double.NaN })).InputProblems.ShouldHaveSingleItem().Path.ShouldBe("x[1]");
        Should.Throw<CalculatorException>(() => In((Tier)7)).InputProblems.ShouldHaveSingleItem().Message.ShouldContain("one of Plain, Gold");

        static string In<T>(T data) => RuleSet.Parse("input x\nname = x").For<Box<T>, Any>().Evaluate(new(data)).Name.ToString();
    }

    [TestCase("input x = 5\nname = x ?? 0", "5")]
    [TestCase("input x = 5\nx is a number or null\nname = x ?? 0", "0")]
    [TestCase("input x\nname = x ?? 0", "0")]
    public void A_null_gives_way_to_a_default_unless_the_rules_have_a_use_for_it(string rules, string expected) =>
        RuleSet.Parse(rules).For<Box<int?>, Any>().Evaluate(new(null)).Name.ToString().ShouldBe(expected);

    [TestCase("best = \"gold\"\nname = x = best", "true")]
    [TestCase("x is gold or plain\nname = x", "gold")]
    [TestCase("name = switch(x, \"GOLD\", 1, 2)", "1")]
    [TestCase("name = f(x)\nf(t) = table\n| t | f |\n| gold | 1 |\n| otherwise | 2 |", "1")]
    public void An_enum_is_spelled_as_the_rules_spell_it(string rules, string expected) =>
        RuleSet.Parse($"input x\n{rules}").For<Box<Tier>, Any>().Evaluate(new(Tier.Gold)).Name.ToString().ShouldBe(expected);

    [Test]
    public void So_is_one_in_a_list_a_dictionary_or_a_subclass()
    {
        Name("\"gold\" in x", new[] { Tier.Gold }).ShouldBe("true");
        Name("x.a = \"gold\"", new Dictionary<string, Tier> { ["a"] = Tier.Gold }).ShouldBe("true");
        Name<Named>("(x.tier ?? \"none\") = \"gold\"", new Member("Ann", Tier.Gold)).ShouldBe("true");
        Name("x.x = x.y and x.x = \"gold\"", new Both(Tier.Gold, Tier.Gold)).ShouldBe("true");
        Should.Throw<CalculatorException>(() => Name("x = \"iron\"", Tier.Gold)).Message.ShouldContain("Tier has no member");

        static string Name<T>(string formula, T data) => RuleSet.Parse($"input x\nname = {formula}").For<Box<T>, Any>().Evaluate(new(data)).Name.ToString();
    }

    [Test]
    public void No_data_is_passed_over_for_a_default()
    {
        var rules = RuleSet.Parse("input title = \"none\"\nname = title");
        rules.For<Named, Named>().Evaluate(new Titled("Ann", "Dr")).Name.ShouldBe("Dr");
        Should.Throw<CalculatorException>(() => rules.For<Dictionary<string, string>, Named>()).Message.ShouldContain("no properties to check");
    }

    [Test]
    public void What_is_no_value_is_listed_with_the_other_problems()
    {
        var rules = RuleSet.Parse("input x, y\ny is plain\nname = x").For<Both, Any>();
        Should.Throw<CalculatorException>(() => rules.Evaluate(new((Tier)7, Tier.Gold))).InputProblems.Select(problem => problem.Path).ShouldBe(["x", "y"]);
    }

    [Test]
    public void An_object_that_holds_itself_is_refused()
    {
        var ring = new Ring();
        ring.Others.Add(ring);
        Should.Throw<CalculatorException>(() => RuleSet.Parse("input x\nname = 1").For<Box<Ring>, Any>().Evaluate(new(ring))).Message.ShouldContain("x.Others.Others");
    }

    [Test]
    public void It_can_be_shared_between_threads_and_cancelled()
    {
        var pricing = RuleSet.Parse(Pricing).For<Order, Price>();
        Parallel.For(1, 2_000, qty => pricing.Evaluate(new Order([new(2, qty)], Tier.Plain, null, 0)).Total.ShouldBe(2 * qty));
        Should.Throw<OperationCanceledException>(() => pricing.Evaluate(new Order([], Tier.Plain, null, 0), new CancellationToken(canceled: true)));
    }

    private static T Out<T>(string formula) => RuleSet.Parse($"x = {formula}").For<Point, Box<T>>().Evaluate(default).X;

    public sealed record Line(decimal UnitPrice, int Qty);

    public sealed record Order(List<Line> Lines, Tier Tier, string? Coupon, decimal? Postage);

    public sealed record Price(decimal Total, IReadOnlyList<Item> Items)
    {
        public decimal Twice => 2 * Total;
    }

    public sealed record Item
    {
        public required decimal Amount { get; init; }

        public Size Size { get; set; }
    }

    public sealed record WrongLine(bool Qty);

    public sealed record WrongOrder(WrongLine[] Lines, string Teir);

    public sealed record WrongPrice(decimal Totl, string Total, List<Box<decimal>> Items)
    {
        public decimal Never { get; private set; }
    }

    public sealed record Box<T>(T X);

    public readonly record struct Point(int X, int Y);

    public sealed record Chain(Chain? Next, int? N = null);

    public record Named(string Name);

    public sealed record Titled(string Name, string Title) : Named(Name);

    public sealed record Member(string Name, Tier Tier) : Named(Name);

    public sealed record Both(Tier X, Tier Y);

    public sealed class Ring
    {
        public List<Ring> Others { get; } = [];
    }

    public sealed record Any(Value Name);

    [JsonSerializable(typeof(Order))]
    [JsonSerializable(typeof(Price))]
    private sealed partial class Types : JsonSerializerContext;
}
