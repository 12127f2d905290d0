using Calculator.Rules.Conditions;

namespace Calculator.Rules.Model;

/// <summary>A comparison with another input or rule, such as <c>&gt; started</c>.</summary>
/// <param name="Sign">How they must compare.</param>
/// <param name="Path">The other's name as the file spells it, and then any fields.</param>
internal sealed record Bound(Sign Sign, string[] Path)
{
    /// <summary>A null is held against nothing. Values that cannot be compared only differ.</summary>
    public bool Holds(Value value, Value other)
    {
        if (value.Kind == ValueKind.Nothing || other.Kind == ValueKind.Nothing)
            return true;
        try
        {
            return Sign.HoldsBetween(value, other);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.InvalidParams)
        {
            return Sign == Sign.NotEqual;
        }
    }
}
