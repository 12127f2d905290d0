using System.Runtime.CompilerServices;
using Calculator.Checking.Features;
using Calculator.Checking.Findings;
using Calculator.Checking.Proofreading;
using Reqnroll.Infrastructure;

namespace Calculator.Steps;

/// <summary>What the file of a feature says, beyond what Reqnroll tells of it. It is read once for all its scenarios.</summary>
internal sealed class RunningFeature
{
    // Reqnroll gives this for a file that names no language too.
    private const string UsualLanguage = "en-US";

    private static readonly ConditionalWeakTable<FeatureInfo, RunningFeature> Known = [];

    private RunningFeature(FeatureInfo feature, string project)
    {
        // The source files come first, so that an example never runs against a stale copy. Tests that were deployed
        // have only copies.
        string[] folders = [Path.Combine(project, feature.FolderPath ?? ""), project];
        var language = feature.Language.Name == UsualLanguage ? Dialects.English : feature.Language.Name;
        var files = new FeaturePlace(feature.Title, language, () => folders).FindFiles();
        Place = new FeaturePlace(feature.Title, files is [var only] ? only.Feature!.Language : language, () => folders);
        Mistakes = [.. files.SelectMany(file => new FileFlaws(file).Mistakes).Select(FindingText.LineFor)];
        IsFound = files.Count > 0;
    }

    public FeaturePlace Place { get; }

    /// <summary>Tests may be deployed without their feature files.</summary>
    public bool IsFound { get; }

    public List<string> Mistakes { get; }

    public static RunningFeature Of(ScenarioContext scenario, FeatureInfo feature) => Known.GetValue(feature, _ =>
        new RunningFeature(feature, ProjectFolder.Of(scenario.ScenarioContainer.Resolve<ITestAssemblyProvider>().TestAssembly)));
}
