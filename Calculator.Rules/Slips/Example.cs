using System.ComponentModel;

namespace Calculator.Rules;

/// <summary>One thing that an example checks.</summary>
/// <param name="rule">The rule that it asks for, as the rule file spells it.</param>
/// <param name="inputs">A record of its inputs.</param>
/// <param name="accepts">Whether it passes if the rule gives this. Several threads may ask at once.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Example(string rule, Value inputs, Func<Verdict, bool> accepts)
{
    /// <summary>The rule that it asks for.</summary>
    public string Rule => rule;

    /// <summary>A record of its inputs.</summary>
    public Value Inputs => inputs;

    /// <summary>The inputs and rules that its table has columns for, if it stands in one.</summary>
    internal IReadOnlySet<string>? Columns { get; init; }

    internal bool Has(string name) => name == rule || Columns?.Contains(name) == true;

    internal bool Accepts(Verdict verdict) => accepts(verdict);
}
