using Calculator.Checking.Features;
using Io.Cucumber.Messages.Types;

namespace Calculator.Checking.Proofreading;

/// <summary>All that is wrong or doubtful in a feature file. One with a mistake is not run.</summary>
internal sealed class FileFlaws
{
    private const int MostListed = 100;

    public FileFlaws(FeatureFile file)
    {
        var isPutAside = PutAside(file);
        var flaws = FlawsIn(file).Distinct().OrderBy(flaw => flaw.Line)
            .ToLookup(flaw => flaw.IsMistake && !isPutAside[flaw.Line - 1], flaw => new Finding(file.Name, flaw.Line, flaw.Message));
        Mistakes = [.. file.Mistakes.Concat(flaws[true]).Take(MostListed)];
        Warnings = [.. flaws[false].Take(MostListed)];
    }

    public List<Finding> Mistakes { get; }

    public List<Finding> Warnings { get; }

    /// <summary>For each line, whether it is in something that is tagged @ignore. That may well be unfinished, so it gets only warnings.</summary>
    private static bool[] PutAside(FeatureFile file)
    {
        var isPutAside = new bool[file.Lines.Length];
        if (file.Feature is not { } feature)
            return isPutAside;
        var rules = feature.Rules().Select(rule => (Line: rule.Location.LineNumber(), rule.Tags)).ToList();
        var scenarios = feature.Scenarios().Select(scenario => (Line: scenario.Location.LineNumber(), scenario.Tags));
        Mark([(1, feature.Tags)]);
        Mark(rules);
        Mark([.. scenarios.Concat(rules).OrderBy(part => part.Line)]);
        return isPutAside;

        // Each part reaches to the next.
        void Mark(List<(int Line, List<Tag> Tags)> parts)
        {
            foreach (var (i, part) in parts.Index().Where(each => each.Item.Tags.Exists(tag => Parts.IsIgnoreTag(tag.Name))))
                isPutAside.AsSpan((part.Line - 1)..(i + 1 < parts.Count ? parts[i + 1].Line - 1 : ^0)).Fill(true);
        }
    }

    private static IEnumerable<Flaw> FlawsIn(FeatureFile file) => file.Feature is not { } feature ? [] :
    [
        .. new StrayLines(feature.Language).In(feature, file.Lines),
        .. LostCells.In(feature, file.Lines),
        .. feature.Scenarios().SelectMany(scenario => new OutlineFlaws(scenario, feature.Language).All()),
        .. OutlineFlaws.InBackgrounds(feature),
        .. feature.Scenarios().SelectMany(IdleInputs.In),
        .. file.Scenarios.SelectMany(scenario => scenario.Steps).Select(StrayMarks.In).OfType<Flaw>(),
        .. TitleFlaws.In(feature),
    ];
}
