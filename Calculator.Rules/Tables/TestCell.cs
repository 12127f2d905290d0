using Calculator.Rules.Conditions;
using Calculator.Rules.Csv;

namespace Calculator.Rules.Tables;

/// <summary>A cell that tests a value, on its way from text to a <see cref="Conditions.Test"/>.</summary>
/// <param name="typed">Its text.</param>
/// <param name="row">The first row that has it.</param>
/// <param name="column">Its column there.</param>
internal sealed class TestCell(string typed, CellRow row, int column)
{
    private bool _isThreshold;

    public string Typed => typed;
    public CellRow Row => row;
    public int Column => column;
    public Condition[][] Alternatives { get; private set; } = [[]];
    public Test Test { get; private set; } = null!;

    /// <summary>See <see cref="Row.Distances"/>. An empty cell is further than any threshold.</summary>
    public int Distance { get; private set; } = Tables.Row.NoThreshold - 1;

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

    public void Compile(AtomMap map)
    {
        Test = Test.Of(Alternatives, typed, map);
        var isUpperLimit = Alternatives is [[{ Sign: Sign.Less or Sign.AtMost }]];
        if (_isThreshold)
            Distance = isUpperLimit ? Test.Atoms.Last : map.Last - Test.Atoms.First;
        else if (!Test.IsAnything)
            Distance = Tables.Row.NoThreshold;
    }
}
