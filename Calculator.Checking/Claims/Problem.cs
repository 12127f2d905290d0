namespace Calculator.Checking.Claims;

/// <summary>Why an example does not hold.</summary>
/// <param name="Sentence">What was expected, and what came.</param>
/// <param name="Working">A few lines on how that came about, if there are any.</param>
internal sealed record Problem(string Sentence, string? Working = null)
{
    public string InFull => Working is null ? Sentence : $"{Sentence}\n{Working}";
}
