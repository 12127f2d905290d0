namespace Calculator.Core;

/// <summary>What a <see cref="Value"/> holds.</summary>
public enum ValueKind
{
    /// <summary>No value: <c>null</c>, and what a definition gives.</summary>
    Nothing,

    /// <summary>A <see cref="Core.Number"/>.</summary>
    Number,

    /// <summary>True or false.</summary>
    Truth,

    /// <summary>Text, such as a label or a plot.</summary>
    Text,

    /// <summary>A calendar day.</summary>
    Date,

    /// <summary>Values in order.</summary>
    List,

    /// <summary>Values by name.</summary>
    Record,

    /// <summary>A <see cref="CustomValue"/> of the host's.</summary>
    Custom,
}
