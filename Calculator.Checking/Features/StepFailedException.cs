using System.ComponentModel;

namespace Calculator.Checking;

/// <summary>A step that does not hold.</summary>
/// <param name="message">What was expected and what came, for someone who writes no code.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StepFailedException(string message) : Exception(message);
