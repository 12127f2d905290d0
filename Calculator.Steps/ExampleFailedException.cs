namespace Calculator.Steps;

/// <summary>An example that does not hold. Its reader wrote no C#, so it has no stack trace to show.</summary>
/// <param name="message">What was expected, and what came.</param>
public sealed class ExampleFailedException(string message) : Exception(message)
{
    /// <summary>Always empty.</summary>
    public override string StackTrace => "";

    /// <summary>The message alone.</summary>
    public override string ToString() => Message;
}
