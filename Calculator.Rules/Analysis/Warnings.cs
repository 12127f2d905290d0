using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>Gathers what is sure to be wrong in a rule file, but loaded in an earlier release and so must still load.</summary>
internal static class Warnings
{
    /// <summary>One slip is often made all down a column.</summary>
    public const int MostPerColumn = 10;

    private const int MostInAll = 1_000;

    /// <summary>One for each place, file by file from the top.</summary>
    public static IReadOnlyList<Finding> In(RuleFile file, FileKinds kinds)
    {
        var neverMet = new TestsNeverMet(kinds, file.DecimalComma);
        var wrongKinds = new WrongKinds(file.Requirements, kinds);
        var allowance = new TableAllowance();
        IEnumerable<Warning>[] found =
        [
            file.Warnings,
            file.Rules.SelectMany(rule => new HandMadeTables(file.Language, rule).Find()),
            kinds.Rules.SelectMany(neverMet.InFormula),
            file.Tables.SelectMany(neverMet.InTable),
            kinds.Rules.SelectMany(wrongKinds.In),
            file.Tables.SelectMany(table => new NearerOpenRows(table, allowance).Find()),
            file.Tables.SelectMany(MergedCells.In),
            file.Tables.SelectMany(MixedColumns.In),
        ];
        var warnings = found.SelectMany(each => each).DistinctBy(warning => warning.Place with { Length = 0 }).Take(MostInAll);
        var inOrder = warnings
            .OrderBy(warning => !warning.Place.File.IsMain)
            .ThenBy(warning => warning.Place.File.Name, StringComparer.Ordinal)
            .ThenBy(warning => warning.Place.Line);
        return [.. inOrder.Select(warning => Finding.At(warning.Place, warning.Message))];
    }
}
