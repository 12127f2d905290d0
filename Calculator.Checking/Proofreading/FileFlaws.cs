using Calculator.Checking.Features;

namespace Calculator.Checking.Proofreading;

/// <summary>All that is wrong or doubtful in a feature file. One with a mistake is not run.</summary>
internal sealed class FileFlaws
{
    private const int MostListed = 100;

    public FileFlaws(FeatureFile file)
    {
        var flaws = FlawsIn(file).Distinct().OrderBy(flaw => flaw.Line).ToLookup(flaw => flaw.IsMistake, flaw => new Finding(file.Name, flaw.Line, flaw.Message));
        Mistakes = [.. file.Mistakes.Concat(flaws[true]).Take(MostListed)];
        Warnings = [.. flaws[false].Take(MostListed)];
    }

    public List<Finding> Mistakes { get; }

    public List<Finding> Warnings { get; }

    private static IEnumerable<Flaw> FlawsIn(FeatureFile file) => file.Feature is not { } feature ? [] :
    [
        .. new StrayLines(feature.Language).In(feature, file.Lines),
        .. LostCells.In(feature, file.Lines),
        .. feature.Scenarios().SelectMany(scenario => new OutlineFlaws(scenario, feature.Language).All()),
        .. OutlineFlaws.InBackgrounds(feature),
        .. TitleFlaws.In(feature),
    ];
}
