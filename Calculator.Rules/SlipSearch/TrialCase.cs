using Calculator.Rules.Model;

namespace Calculator.Rules.SlipSearch;

/// <summary>Inputs that the rules accept: an example's own, or some that were made from those.</summary>
/// <param name="Origin">The example.</param>
/// <param name="Inputs">As an example would give them.</param>
/// <param name="Checked">As the rules get them.</param>
internal sealed record TrialCase(Example Origin, Value Inputs, Value Checked)
{
    /// <summary>
    /// Whether a value in it is odd for its input, such as half an item where the examples have whole ones.
    /// </summary>
    public bool IsOdd { get; init; }

    /// <summary>Null if the inputs are not what they must be.</summary>
    public static TrialCase? Of(Example origin, Value inputs, RuleFile file)
    {
        try
        {
            return new TrialCase(origin, inputs, file.InputCheck.Of(inputs));
        }
        catch (CalculatorException)
        {
            return null;
        }
    }
}
