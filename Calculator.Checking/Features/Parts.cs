using Io.Cucumber.Messages.Types;
using Step = Io.Cucumber.Messages.Types.Step;

namespace Calculator.Checking.Features;

/// <summary>Ways through a feature, whose parts may stand in rules.</summary>
internal static class Parts
{
    public static bool IsIgnoreTag(string tag) => tag.Equals("@ignore", StringComparison.OrdinalIgnoreCase);

    public static int LineNumber(this Location location) => (int)location.Line;

    public static IEnumerable<Io.Cucumber.Messages.Types.Rule> Rules(this Feature feature) =>
        feature.Children.Select(child => child.Rule).Where(rule => rule is not null);

    public static IEnumerable<Background> Backgrounds(this Feature feature) =>
        feature.Children.Select(child => child.Background).Concat(feature.InRules().Select(child => child.Background)).OfType<Background>();

    public static IEnumerable<Scenario> Scenarios(this Feature feature) =>
        feature.Children.Select(child => child.Scenario).Concat(feature.InRules().Select(child => child.Scenario)).OfType<Scenario>();

    public static IEnumerable<Examples> Examples(this Feature feature) => feature.Scenarios().SelectMany(scenario => scenario.Examples);

    public static IEnumerable<Step> Steps(this Feature feature) =>
        feature.Backgrounds().SelectMany(background => background.Steps).Concat(feature.Scenarios().SelectMany(scenario => scenario.Steps));

    /// <summary>Its headings, and then its rows.</summary>
    public static IEnumerable<TableRow> Rows(this Examples examples) => examples.TableHeader is null ? [] : [examples.TableHeader, .. examples.TableBody];

    private static IEnumerable<RuleChild> InRules(this Feature feature) => feature.Rules().SelectMany(rule => rule.Children);
}
