namespace Calculator.Core;

/// <summary>What a <see cref="Value"/> holds.</summary>
public enum ValueKind
{
    /// <summary>No value, which is what a definition gives.</summary>
    Nothing,

    /// <summary>A <see cref="Core.Number"/>.</summary>
    Number,

    /// <summary>True or false.</summary>
    Truth,

    /// <summary>Text, such as a label or a plot.</summary>
    Text,
}
