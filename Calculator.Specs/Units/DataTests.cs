using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Calculator.Specs;

/// <summary>Values crossing into and out of JSON, configuration and a host's objects.</summary>
public sealed partial class DataTests
{
    private static readonly JsonSerializerOptions Generated = new() { TypeInfoResolver = Context.Default };

    private enum Size
    {
        Small,
        Large,
    }

    private static IEnumerable<JsonSerializerOptions> Serializers => [JsonSerializerOptions.Default, Generated];

    [TestCase("0.19", "0.19")]
    [TestCase("-2^100", "-1267650600228229401496703205376")]
    [TestCase("1 + 2^-30", "1.000000000931322574615478515625")]
    [TestCase("1/3", "0.33333333333333333333")]
    [TestCase("exp(100)", "2.6881171418161354484e43")]
    public void A_number_is_a_JSON_number(string formula, string json)
    {
        var value = Formula.Parse(formula, [], new CalculatorOptions { DecimalComma = !formula.Contains('.') }).Evaluate();
        foreach (var options in Serializers)
        {
            (JsonSerializer.Serialize(value, options), JsonSerializer.Serialize(value.AsNumber(), options)).ShouldBe((json, json));
            (JsonSerializer.Deserialize<Number>(json, options), JsonSerializer.Deserialize<Number>($"\"{json}\"", options)).ShouldBe((Number.Parse(json), Number.Parse(json)));
        }
    }

    [Test]
    public void What_is_no_number_is_never_read_as_zero([Values("null", "true", "{}", "\"many\"", "1e999999")] string json) =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Number>(json));

    [Test]
    public void Any_JSON_comes_back_as_it_was([ValueSource(nameof(Serializers))] JsonSerializerOptions options)
    {
        const string Json = """{"a":[1,0.1000000000000000000000000000000001,null],"Unit Price":{"b":true,"c":"007"},"none":[]}""";
        JsonSerializer.Serialize(JsonSerializer.Deserialize<Value>(Json, options), options).ShouldBe(Json);
    }

    [Test]
    public void A_state_goes_through_JSON_whole([ValueSource(nameof(Serializers))] JsonSerializerOptions options, [Values("1/3", "{date(2026, 1, 2), pi}")] string last)
    {
        var calculator = new ExtensibleCalculator();
        calculator.Perform("divide", Number.Sqrt(2), "3");
        calculator.SetSlot(4);
        Array.ForEach(["third = 1/3", "guess = sin(pi) == 0", "f(x) = x * third", "day = \"2026-01-02\"", last], line => calculator.Evaluate(line));
        var json = JsonSerializer.Serialize(calculator.GetState(), options);

        var later = new ExtensibleCalculator();
        later.Restore(JsonSerializer.Deserialize<CalculatorState>(json, options)!);
        JsonSerializer.Serialize(later.GetState(), options).ShouldBe(json);
        foreach (var formula in new[] { "LAST", "SLOT_4", "f(3)", "guess", "day" })
            later.Evaluate(formula).Serialize().ShouldBe(calculator.Evaluate(formula).Serialize());
    }

    [Test]
    [SetCulture("de-DE")]
    public void Configuration_reads_a_numeral()
    {
        TypeDescriptor.GetConverter(typeof(Number)).ConvertFromInvariantString("0.19").ShouldBe((Number)0.19m);
        Should.Throw<FormatException>(() => TypeDescriptor.GetConverter(typeof(Number)).ConvertFromInvariantString("0,19"));
        Value[] read = [.. "0.19 True DE".Split(' ').Select(text => (Value)TypeDescriptor.GetConverter(typeof(Value)).ConvertFromInvariantString(text)!)];
        read.ShouldBe([0.19m, true, "DE"]);
    }

    [Test]
    public void An_object_becomes_a_record_with_nothing_rounded()
    {
        var order = Value.From(new
        {
            Coupon = (string?)null,
            Qty = (int?)3,
            Size = Size.Large,
            Day = new DateOnly(2026, 12, 31),
            At = new DateTimeOffset(2026, 12, 31, 23, 0, 0, TimeSpan.FromHours(-8)),
            Shares = new Dictionary<string, Number> { ["a third"] = (Number)1 / 3 },
            Lines = new[] { new { Price = 4.99m, Weight = 0.1f } },
        });
        order.ToString().ShouldBe("""{Coupon: null, Qty: 3, Size: "Large", Day: 2026-12-31, At: "2026-12-31T23:00:00-08:00", """
            + "Shares: {[a third]: 0.33333333333333333333}, Lines: {{Price: 4.99, Weight: 0.1}}}");
        Formula.Parse("o.shares.[A Third] * 3 == 1 and o.at == o.day", "o").Evaluate(order).ShouldBe(true);
        ((decimal)order["lines"][0]["price"], (DateOnly)order["at"], (string)order["size"], (byte)order["qty"]).ShouldBe((4.99m, new DateOnly(2026, 12, 31), "Large", (byte)3));
        Value.Deserialize(order.Serialize()).ShouldBe(order);
        Value.From(new Item("pen", (Number)1 / 3), Context.Default.Item)["share"].ShouldBe((Number)1 / 3);
    }

    [Test]
    public void A_flat_object_gives_the_same_record_as_one_inside_another()
    {
        object[] objects = [new { a = 1.50m, b = (int?)null, c = "x", d = true, e = (string?)null, f = 7 }, new Annotated(), new { Size = Size.Small }];
        foreach (var flat in objects)
            Value.From(flat).Serialize().ShouldBe(Value.From(new { flat })["flat"].Serialize());
    }

    [Test]
    public void Values_convert_as_numbers_do()
    {
        Value[] values = [19.99f, ulong.MaxValue, 'a', (byte)1, 2u, null];
        string.Join(' ', values).ShouldBe("19.99 18446744073709551615 97 1 2 ");
        ((float)values[0], (ulong)values[1], Convert.ToDecimal(values[0], CultureInfo.InvariantCulture), Convert.ToBoolean((Value)true, CultureInfo.InvariantCulture))
            .ShouldBe((19.99f, ulong.MaxValue, 19.99m, true));
        Should.Throw<OverflowException>(() => (byte)(Value)300);
        Should.Throw<CalculatorException>(() => (decimal)Value.Nothing);
        Should.Throw<CalculatorException>(() => Value.From([1, 2])[2]).Message.ShouldContain("no item 2 in a list of 2 items");
    }

    [Test]
    public void A_field_that_two_names_fit_is_refused([Values(0, 30)] int others)
    {
        var record = Value.From(Enumerable.Range(0, others).Select(i => $"f{i}").Concat(["qty", "QTY", "price"]).Select(name => KeyValuePair.Create(name, (Value)1)));
        record["PRICE"].ShouldBe(1);
        Should.Throw<CalculatorException>(() => record["qty"]).Message.ShouldContain("more than once");
    }

    [Test]
    public void Records_are_equal_whatever_the_order_and_case_of_their_fields()
    {
        Value one = Value.From(new { a = 1, b = 2 }), same = Value.From(new { B = 2, A = 1 });
        (one == same, one.GetHashCode() == same.GetHashCode(), one == Value.From(new { a = 1, c = 2 }), one == Value.From(new { a = 2, b = 1 })).ShouldBe((true, true, false, false));
    }

    [Test]
    public void Data_without_an_end_is_refused()
    {
        List<object> itself = [];
        itself.Add(new { Inside = itself });
        using var deep = JsonDocument.Parse(new string('[', 10_000) + new string(']', 10_000), new JsonDocumentOptions { MaxDepth = 20_000 });
        using var huge = JsonDocument.Parse($"[{string.Join(',', Enumerable.Repeat("1e9999", 5_000))}]");
        new Func<Value>[] { () => Value.From(itself), () => Value.From(deep.RootElement), () => Value.From(huge.RootElement) }.Select(Kinds.Outcome).ShouldAllBe(outcome => outcome == "!limit");
        Kinds.Outcome(() => Value.From(new { Rate = double.NaN })).ShouldBe("!invalid-params");
    }

    [Test]
    public void A_million_items_can_be_summed()
    {
        var million = Value.From(Enumerable.Range(1, 1_000_000).Select(n => (Value)(n / 100m)));
        Formula.Parse("sum(list) + sum(2x for x in list where x > 0) + mean(list)", "list").Evaluate(million).ShouldBe(15_000_020_000.005m);
    }

    private sealed record Annotated([property: JsonPropertyName("Unit Price")] decimal Price = 2, [property: JsonIgnore] int Secret = 1);

    internal sealed record Item(string Name, Number Share);

    [JsonSerializable(typeof(CalculatorState))]
    [JsonSerializable(typeof(Value))]
    [JsonSerializable(typeof(Item))]
    internal sealed partial class Context : JsonSerializerContext;
}
