using System.Collections;
using System.Collections.Specialized;
using System.Dynamic;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Newtonsoft.Json.Linq;

namespace Calculator.Specs;

/// <summary>Value.From carries a host's data, or refuses it by name.</summary>
public sealed partial class HostObjectTests
{
    private static readonly JsonSerializerOptions AsTheSerializerWrites =
        new() { IncludeFields = true, Converters = { new JsonStringEnumConverter() } };

    private interface INamed
    {
        string Name { get; }
    }

    private static IEnumerable<TestCaseData> Ordinary => new object[]
    {
        new Annotated(),
        new Dictionary<DayOfWeek, long> { [DayOfWeek.Monday] = long.MaxValue },
        new Dictionary<int, double[]> { [-1] = [0.1, 2e30] },
        new Hashtable { ["a"] = 1 },
        new { Pairs = new Dictionary<string, int> { ["a"] = 1 }.AsEnumerable() },
        new { Lazy = Enumerable.Range(1, 3).Select(n => new { n }), Set = new HashSet<short> { 1 } },
        new { Bytes = new byte[] { 1, 2 }, Memory = new ReadOnlyMemory<int>([1, 2]), Letter = 'a' },
        new { Id = Guid.Empty, At = new DateTime(2026, 1, 2, 3, 4, 5), For = TimeSpan.FromHours(2), Link = new Uri("file:///a") },
        new { Node = JsonNode.Parse("""{"a":[1.10,null]}"""), Tuple = (1, "a"), Maybe = (KeyValuePair<int, int>?)new(1, 2) },
        new { Empty = new { }, Anything = new object() },
        Expando(),
    }.Select((data, i) => new TestCaseData(data).SetArgDisplayNames($"{i}"));

    [TestCaseSource(nameof(Ordinary))]
    public void Ordinary_data_comes_as_its_JSON_would(object data) =>
        Value.From(data).Serialize().ShouldBe(Value.From(JsonSerializer.SerializeToElement(data, AsTheSerializerWrites)).Serialize());

    [Test]
    public void Newtonsofts_tokens_keep_their_values()
    {
        var order = JObject.Parse("""{"prices":[1.5,2],"note":"a","gift":true,"coupon":null,"at":"2026-12-25T09:00:00"}""");
        const string Expected = """{prices: {1.5, 2}, note: "a", gift: true, coupon: null, at: "2026-12-25T09:00:00"}""";
        Value.From(order).ToString().ShouldBe(Expected);
        Value.From(new { Order = (JToken)order })["order"].ToString().ShouldBe(Expected);
    }

    [Test]
    public void A_subclass_keeps_its_fields_in_a_list_of_its_base() =>
        Value.From(new List<Line> { new(5), new DiscountedLine(7, 2) }).ToString().ShouldBe("{{Price: 5}, {Discount: 2, Price: 7}}");

    [Test]
    public void What_only_an_interface_shows_is_kept_too() =>
        Value.From(new INamed[] { new Hidden() })[0].ToString().ShouldBe("""{Size: 1, Name: "pen"}""");

    [Test]
    public void A_database_null_is_null() =>
        Value.From(new Dictionary<string, object> { ["fee"] = DBNull.Value })["fee"].Kind.ShouldBe(ValueKind.Nothing);

    [Test]
    public void An_object_says_its_type_wherever_it_stands()
    {
        const string Expected = """{kind: "card", Fee: 2}""";
        Value.From<Payment>(new Card(2)).ToString().ShouldBe(Expected);
        Value.From(new Card(2)).ToString().ShouldBe(Expected);
        Value.From(new Payment[] { new Card(2) })[0].ToString().ShouldBe(Expected);
    }

    [Test]
    public void A_getter_that_throws_is_named()
    {
        var error = Should.Throw<CalculatorException>(() => Value.From(new { Lines = new[] { new Broken() } }));
        error.Message.ShouldContain("Lines[0].Total cannot be read as data: no rate yet");
        error.InnerException.ShouldBeOfType<KeyNotFoundException>();
        Should.Throw<CalculatorException>(() => Value.From(new Broken(), BrokenContext.Default.Broken)).Message.ShouldContain("no rate yet");
    }

    [Test]
    public void What_is_no_data_is_named_with_the_way_to_leave_it_out()
    {
        var parent = new Parent();
        parent.Children.Add(new Child(parent));
        Refusal(parent).ShouldContain("Children[0].Parent leads back to an object that holds it");
        Refusal(new { Totals = new { Mean = double.NaN } }).ShouldContain("Totals.Mean cannot be read as data: NaN");
        Refusal(new { Form = new NameValueCollection { ["qty"] = "1" } }).ShouldContain("Form cannot be read");
        Refusal(new { Customer = new Secretive(1) }).ShouldContain("Secretive has no public properties");
        Refusal(new { Kind = typeof(int) }).ShouldContain("Kind cannot be read");

        static string Refusal(object data)
        {
            var message = Should.Throw<CalculatorException>(() => Value.From(data)).Message;
            message.ShouldContain("[JsonIgnore]");
            return message;
        }
    }

    private static ExpandoObject Expando()
    {
        var expando = new ExpandoObject();
        expando.TryAdd("qty", 2m);
        return expando;
    }

    private record Line(decimal Price);

    private sealed record DiscountedLine(decimal Price, decimal Discount) : Line(Price);

    private sealed record Hidden(int Size = 1) : INamed
    {
        string INamed.Name => "pen";
    }

    [JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
    [JsonDerivedType(typeof(Card), "card")]
    private abstract record Payment;

    private sealed record Card(decimal Fee) : Payment;

    private sealed class Parent
    {
        public List<Child> Children { get; } = [];
    }

    private sealed record Child(Parent Parent);

    private sealed class Secretive(int age)
    {
        internal int Age => age;
    }

    private sealed class Annotated
    {
        [JsonPropertyName("Unit Price")]
        [JsonPropertyOrder(2)]
        public decimal Price { get; } = 2;

        [JsonIgnore]
        public double Secret { get; } = double.NaN;

        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public string? Coupon { get; }

        [JsonConverter(typeof(JsonNumberEnumConverter<DayOfWeek>))]
        public DayOfWeek Day { get; } = DayOfWeek.Friday;

        [JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
        public double Mean { get; } = double.NaN;

        [JsonExtensionData]
        [JsonPropertyOrder(3)]
        public Dictionary<string, object> More { get; } = new() { ["qty"] = 3 };
    }

    internal sealed class Broken
    {
        private readonly string _why = "no rate yet";

        public decimal Total => throw new KeyNotFoundException(_why);
    }

    [JsonSerializable(typeof(Broken))]
    internal sealed partial class BrokenContext : JsonSerializerContext;
}
