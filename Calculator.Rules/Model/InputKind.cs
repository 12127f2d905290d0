namespace Calculator.Rules;

/// <summary>The kind that a <see cref="Requirement"/> asks for.</summary>
public enum InputKind
{
    /// <summary>It names none, and has only a test.</summary>
    Any,

    /// <summary><c>is a number</c></summary>
    Number,

    /// <summary><c>is a whole number</c></summary>
    WholeNumber,

    /// <summary><c>is a date</c>. A timestamp passes too.</summary>
    Date,

    /// <summary><c>is text</c>. A number does not pass, since it may have lost a leading zero.</summary>
    Text,
}
