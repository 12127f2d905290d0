namespace Calculator.Specs;

/// <summary>A kind of value with arithmetic and equality, but no order.</summary>
public sealed class Complex(Number real, Number imaginary) : CustomValue
{
    public static Operation Operation { get; } = Operation.From("complex", (real, imaginary) => new Complex(real, imaginary));

    public Number Real => real;

    public Number Imaginary => imaginary;

    public override IEnumerable<(string Name, Value Value)> Fields => [("real", real), ("imaginary", imaginary)];

    public override string Print(Func<Number, string> number) => $"complex({number(real)}, {number(imaginary)})";

    public override Value? Negate() => new Complex(-real, -imaginary);

    public override bool? IsEqualTo(Value other) => From(other) is { } z ? real == z.Real && imaginary == z.Imaginary : null;

    public override Value? Calculate(Value left, Arithmetic sign, Value right) => (From(left), sign, From(right)) switch
    {
        ({ } a, Arithmetic.Add, { } b) => new Complex(a.Real + b.Real, a.Imaginary + b.Imaginary),
        ({ } a, Arithmetic.Subtract, { } b) => new Complex(a.Real - b.Real, a.Imaginary - b.Imaginary),
        ({ } a, Arithmetic.Multiply, { } b) => a.Times(b),
        ({ } a, Arithmetic.Divide, { } b) => a.Times(b.Reciprocal()),
        _ => (Value?)null,
    };

    private static Complex? From(Value value) => value.Kind == ValueKind.Number ? new Complex(value.AsNumber(), 0) : value.GetData<Complex>();

    private Complex Times(Complex other) => new((real * other.Real) - (imaginary * other.Imaginary), (real * other.Imaginary) + (imaginary * other.Real));

    private Complex Reciprocal()
    {
        var square = (real * real) + (imaginary * imaginary);
        return new(real / square, -imaginary / square);
    }
}
