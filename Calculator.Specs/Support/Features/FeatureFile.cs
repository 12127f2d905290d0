using System.Text.RegularExpressions;
using Gherkin;
using Gherkin.Ast;

namespace Calculator.Specs;

/// <summary>A feature file in the checkout, for what the generated tests do not know: its real path and its lines.</summary>
public sealed class FeatureFile(string path, string text)
{
    private static readonly Lazy<FeatureFile[]> Files = new(() =>
        [.. Directory.EnumerateFiles(Checkout.PathOf("features"), "*.feature", SearchOption.AllDirectories).Select(file => new FeatureFile(file, File.ReadAllText(file)))]);

    public static IReadOnlyList<FeatureFile> All => Files.Value;

    /// <summary>From the top of the checkout.</summary>
    public string Path { get; } = System.IO.Path.GetRelativePath(Checkout.Root, path).Replace('\\', '/');

    public string[] Lines { get; } = text.ReplaceLineEndings("\n").Split('\n');

    // Gherkin knows en, and only Reqnroll knows en-GB.
    public Feature? Feature => field ??= new Parser().Parse(new StringReader(Regex.Replace(text, @"(?<=\A# language: \w+)-\w+", ""))).Feature;

    /// <summary>Each scenario, with the backgrounds that run before it.</summary>
    public IEnumerable<(Scenario Scenario, Background[] Backgrounds)> Scenarios =>
        from owner in Feature is null ? [] : Feature.Children.OfType<Gherkin.Ast.Rule>().Prepend<IHasChildren>(Feature)
        from scenario in owner.Children.OfType<Scenario>()
        select (scenario, Feature!.Children.Union(owner.Children).OfType<Background>().ToArray());

    public static (FeatureFile File, Scenario Scenario, Background[] Backgrounds) Find(FeatureInfo feature, ScenarioInfo running)
    {
        var folder = System.IO.Path.GetRelativePath(Checkout.Root, Checkout.PathOf("Calculator.Specs", feature.FolderPath)).Replace('\\', '/');
        return (from file in All
                where file.Path[..file.Path.LastIndexOf('/')] == folder && file.Feature?.Name == feature.Title
                from each in file.Scenarios
                where each.Scenario.Name == running.Title
                select (file, each.Scenario, each.Backgrounds)).First();
    }

    public string At(int line, string message) => $"{Path}:{line}: {message}";
}
