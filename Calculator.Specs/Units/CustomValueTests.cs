namespace Calculator.Specs;

public sealed class CustomValueTests
{
    [Test]
    public void A_kind_with_only_fields_has_equality_and_travels_inside_an_object()
    {
        var formula = Formula.Parse("data.a == data.b and data.a != data.c and data.list.n == {1}", "data");
        formula.Evaluate(Value.From(new { a = new Tag(1), b = new Tag(1), c = new Tag(2), list = new[] { new Tag(1) } })).ShouldBe(true);
    }

    [Test]
    public void A_kind_on_the_right_is_asked_too() => Formula.Parse("5 < t and t > 5", "t").Evaluate(new Big()).ShouldBe(true);

    [Test]
    public void A_failure_in_a_kinds_own_code_is_reported_like_an_operations([Values("t + 1", "t.n")] string text)
    {
        var error = Should.Throw<CalculatorException>(() => Formula.Parse(text, "t").Evaluate(new Big()));
        (error.Kind, error.InnerException?.Message).ShouldBe((ErrorKind.OperationFailed, "too big"));
    }

    private sealed class Tag(int n) : CustomValue
    {
        public override IEnumerable<(string Name, Value Value)> Fields => [("n", n)];

        public override string Print(Func<Number, string> number) => number(n);
    }

    private sealed class Big : CustomValue
    {
        public override IEnumerable<(string Name, Value Value)> Fields => throw new InvalidOperationException("too big");

        public override string Print(Func<Number, string> number) => "big";

        public override int? CompareTo(Value other) => int.MaxValue;

        public override Value? Calculate(Value left, Arithmetic sign, Value right) => throw new InvalidOperationException("too big");
    }
}
