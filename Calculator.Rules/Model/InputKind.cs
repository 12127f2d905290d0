namespace Calculator.Rules;

/// <summary>The kind that an <see cref="Input"/> has, or that a <see cref="Requirement"/> asks for.</summary>
public enum InputKind
{
    /// <summary>Unknown: the file shows none, or several. A requirement with this kind has only a test.</summary>
    Any,

    /// <summary><c>is a number</c></summary>
    Number,

    /// <summary><c>is a whole number</c></summary>
    WholeNumber,

    /// <summary><c>is a date</c>. A timestamp passes too.</summary>
    Date,

    /// <summary><c>is text</c>. A number does not pass, since it may have lost a leading zero.</summary>
    Text,

    /// <summary><c>is yes or no</c>, or used as a test.</summary>
    YesOrNo,

    /// <summary>The rules go through its items.</summary>
    List,

    /// <summary>The rules read its fields.</summary>
    Record,
}
