using System.ComponentModel;

namespace Calculator.Rules;

/// <summary>What a rule gave for a case: a value, or else a refusal.</summary>
/// <param name="Value">Nothing if it was refused.</param>
/// <param name="Refusal">Null if it gave a value.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Verdict(Value Value, CalculatorException? Refusal)
{
    internal bool IsOverLimit => Refusal?.Kind == ErrorKind.Limit;

    internal static Verdict Of(Func<Value> evaluate) =>
        Try.Get(evaluate, out var value, out var error) ? new Verdict(value, Refusal: null) : new Verdict(Value.Nothing, error);

    /// <summary>A case that lacks an input which either needs is no case, and tells nothing.</summary>
    internal bool IsLike(Verdict other)
    {
        if (Refusal?.LacksInput == true || other.Refusal?.LacksInput == true)
            return true;
        var haveOneValue = Value == other.Value || Value.ToString() == other.Value.ToString();
        return !IsOverLimit && !other.IsOverLimit && Refusal?.Gist == other.Refusal?.Gist && haveOneValue;
    }

    /// <summary>Whether an example of this verdict makes sense, and would fail on the other.</summary>
    internal bool Exposes(Verdict other)
    {
        if (IsOverLimit || other.IsOverLimit)
            return false;
        if (Refusal is not null)
            return other.Refusal is null && Refusal.Kind is ErrorKind.Refused or ErrorKind.Undefined;
        return other.Refusal is not null || (Value != other.Value && Value.ToString() != other.Value.ToString());
    }
}
