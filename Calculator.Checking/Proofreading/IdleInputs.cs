using Calculator.Checking.Features;
using Calculator.Rules.Text;
using Io.Cucumber.Messages.Types;
using Step = Io.Cucumber.Messages.Types.Step;

namespace Calculator.Checking.Proofreading;

/// <summary>Finds a step that gives an input which no check then uses. After "Then" it even reads like a check.</summary>
internal static class IdleInputs
{
    /// <summary>Those of a background are left alone, since they may be there for other scenarios.</summary>
    public static IEnumerable<Flaw> In(Scenario scenario)
    {
        List<(string Name, Step Step)> idle = [];
        Dictionary<string, Step> waiting = new(NameMatching.Comparer);
        foreach (var step in scenario.Steps)
        {
            if (StepPhrases.InputOf(step.Text) is { } name)
            {
                if (waiting.TryGetValue(name, out var replaced))
                    idle.Add((name, replaced));
                waiting[name] = step;
            }
            else if (StepPhrases.MayUseInputs(step.Text))
            {
                // A column of cases takes the place of the input.
                var columns = StepPhrases.HasCases(step.Text) ? step.DataTable?.Rows[0].Cells ?? [] : [];
                var overridden = columns.Select(cell => cell.Value).Where(waiting.ContainsKey);
                waiting = overridden.Distinct(NameMatching.Comparer).ToDictionary(each => each, each => waiting[each], NameMatching.Comparer);
            }
        }

        idle.AddRange(waiting.Select(each => (each.Key, each.Value)));
        return idle.Select(each => Flaw.Warning(
            each.Step.Location.LineNumber(),
            $"This step gives the input {Excerpt.Cut(each.Name)}, but no check uses it. Put a check after it, or remove it."));
    }
}
