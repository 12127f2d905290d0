namespace Calculator.Core;

/// <summary>A sign that a <see cref="CustomValue"/> may support.</summary>
public enum Arithmetic
{
    /// <summary><c>+</c>, which also serves <c>add</c> and <c>sum</c>.</summary>
    Add,

    /// <summary><c>-</c> between two values, and <c>subtract</c>. For the opposite, override Negate.</summary>
    Subtract,

    /// <summary><c>*</c>, which also serves <c>multiply</c>, values side by side, and adding a percentage.</summary>
    Multiply,

    /// <summary><c>/</c>, which also serves <c>divide</c> and the <c>%</c> of a percentage.</summary>
    Divide,

    /// <summary><c>^</c>, which also serves <c>power</c> and superscripts.</summary>
    Power,
}
