using Calculator.Checking.Features;
using Io.Cucumber.Messages.Types;

namespace Calculator.Checking.Proofreading;

/// <summary>Reqnroll names a method after each scenario, so some titles break the build of a team that uses it.</summary>
internal static class TitleFlaws
{
    public static IEnumerable<Flaw> In(Feature feature)
    {
        Dictionary<string, Scenario> earlier = [];
        foreach (var scenario in feature.Scenarios())
        {
            var line = scenario.Location.LineNumber();
            var name = MethodName(scenario.Name);
            if (scenario.Name.Length == 0)
                yield return Flaw.Warning(line, "This scenario has no title, which breaks the build for dotnet test. Give it one.");
            else if (!earlier.TryAdd(name, scenario))
                yield return Flaw.Warning(line, Shared(scenario, earlier[name]));
        }
    }

    private static string Shared(Scenario scenario, Scenario first) =>
        $"This scenario has the title of the one on line {first.Location.Line}{(scenario.Name == first.Name ? "" : ", but for signs or capitals")}. "
        + "That can break the build for dotnet test. Give it one of its own.";

    private static string MethodName(string title)
    {
        var kept = title.Replace('.', '_').Replace('-', '_').Where(c => char.IsLetterOrDigit(c) || c == '_');
        return string.Concat(kept).ToUpperInvariant();
    }
}
