namespace Calculator.Specs;

/// <summary>A kind of value with fields and an order, that can be added and scaled.</summary>
public sealed class Circle(Number radius) : CustomValue
{
    public static Operation Operation { get; } = Operation.From("circle", radius => new Circle(radius));

    public Number Radius { get; } = radius >= 0 ? radius : throw new CalculatorException(ErrorKind.Undefined, "A circle needs a radius of 0 or more.");

    public override IEnumerable<(string Name, Value Value)> Fields => [("radius", Radius), ("diameter", 2 * Radius), ("area", Number.Pi * Radius * Radius)];

    public override string Print(Func<Number, string> number) => $"circle({number(Radius)})";

    public override int? CompareTo(Value other) => other.GetData<Circle>() is { } circle ? Radius.CompareTo(circle.Radius) : null;

    public override Value? Calculate(Value left, Arithmetic sign, Value right) => (left.GetData<Circle>(), sign, right.GetData<Circle>()) switch
    {
        ({ } a, Arithmetic.Add, { } b) => new Circle(a.Radius + b.Radius),
        ({ }, Arithmetic.Multiply, null) when right.Kind == ValueKind.Number => new Circle(Radius * right.AsNumber()),
        (null, Arithmetic.Multiply, { }) when left.Kind == ValueKind.Number => new Circle(left.AsNumber() * Radius),
        _ => (Value?)null,
    };
}
