namespace Calculator.Rules;

/// <summary>A cell that tests a value, on its way from text to a <see cref="Rules.Test"/>.</summary>
/// <param name="typed">Its text.</param>
/// <param name="row">The first row that has it.</param>
/// <param name="column">Its column there.</param>
internal sealed class TestCell(string typed, SheetRow row, int column)
{
    private bool _isThreshold;

    public string Typed => typed;
    public SheetRow Row => row;
    public int Column => column;
    public Condition[][] Alternatives { get; private set; } = [[]];
    public Test Test { get; private set; } = null!;

    /// <summary>See <see cref="Row.Distances"/>. An empty cell is further than any threshold.</summary>
    public int Distance { get; private set; } = Rules.Row.NoThreshold - 1;

    /// <summary>Under a heading that ends in a sign, a plain number or date takes that sign.</summary>
    public void Split(Sign? threshold)
    {
        if (CellSyntax.IsOtherwise(typed))
            return;
        Alternatives = CellSyntax.Read(typed);
        if (threshold is not { } sign || Alternatives is not [[{ Sign: Sign.Equal } plain]] || plain.Typed != typed)
            return;
        _isThreshold = typed != "null" && !plain.IsQuoted;
        if (_isThreshold)
            Alternatives = [[new Condition(sign, typed)]];
    }

    public void Compile(Scale scale)
    {
        Test = Test.Of(Alternatives, typed, scale);
        var isUpperLimit = Alternatives is [[{ Sign: Sign.Less or Sign.AtMost }]];
        if (_isThreshold)
            Distance = isUpperLimit ? Test.Atoms.Last : scale.Last - Test.Atoms.First;
        else if (!Test.IsAnything)
            Distance = Rules.Row.NoThreshold;
    }
}
