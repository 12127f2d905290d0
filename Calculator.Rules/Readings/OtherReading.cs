namespace Calculator.Rules.Readings;

/// <summary>What is enough to show that a cell is meant as it stands, for some value.</summary>
internal enum SettledBy
{
    /// <summary>The winning row names the value, and would have no use if the cell were read the other way.</summary>
    RivalRow,

    /// <summary>The winning row names the value.</summary>
    NamingRow,

    /// <summary>The winning row tests the value in any way.</summary>
    TestingRow,
}

/// <summary>Something else that a person could have meant by a bare text in a table.</summary>
/// <param name="Advice">What to write for it, as a sentence.</param>
internal sealed record OtherReading(string Advice)
{
    public SettledBy SettledBy { get; init; }

    /// <summary>If it stands for one value, the <see cref="Keys">key</see> of that.</summary>
    public string? Key { get; init; }

    /// <summary>If it stands for many, whether a value is among them.</summary>
    public Func<Value, bool>? Covers { get; init; }

    /// <summary>Whether it covers more than can have been meant, since its ends could not be read.</summary>
    public bool IsUnclear { get; init; }

    /// <summary>What the keys of all those start with. Null if they are numbers or dates.</summary>
    public string? Start { get; init; } = "";

    /// <summary>If it may be a formula, that. Only a running lookup can tell what it stands for.</summary>
    public CellAsFormula? Formula { get; init; }
}
