namespace Calculator.Rules.Readings;

/// <summary>What is enough to show that a cell is meant as it stands, for some value.</summary>
internal enum SettledBy
{
    /// <summary>A row that names the value, and that the cell's own row would leave no use for. Only comparing rows can tell.</summary>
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

    /// <summary>What all those start with, which may be nothing. Null for a range of numbers or dates.</summary>
    public string? Start { get; init; } = "";

    public bool IsClearRange => Start is null && !IsUnclear;

    /// <summary>Whether its values are those that the cell would not hold for, as AT is for <c>not DE or AT</c>.</summary>
    public bool LeavesOut { get; init; }

    /// <summary>If it may be a formula, that. Only a running lookup can tell what it stands for.</summary>
    public CellAsFormula? Formula { get; init; }

    public bool StandsFor(Value value) => Covers?.Invoke(value) ?? Keys.Comparer.Equals(Key, Keys.Of(value));
}
