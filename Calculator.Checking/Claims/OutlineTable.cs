using System.Text.RegularExpressions;
using Calculator.Checking.Features;
using Calculator.Rules.Text;

namespace Calculator.Checking.Claims;

/// <summary>Finds what the columns of an outline's Examples are for, from steps such as <c>the input qty is &lt;qty&gt;</c>.</summary>
internal static class OutlineTable
{
    /// <summary>Null unless each placeholder is the whole of one value, and each rule is checked by one, after all the inputs are given.</summary>
    public static CaseTable? Of(WrittenScenario scenario, FilePlace place, RuleSet rules)
    {
        if (scenario.Headings is not { } row)
            return null;
        var headings = row.Cells.ConvertAll(cell => cell.Value);
        List<Column> columns = [];
        List<int> inQuotes = [];
        foreach (var step in scenario.OwnSteps)
        {
            var match = Regex.Match(step.Template, StepPhrases.Input) is { Success: true } input ? input : Regex.Match(step.Template, StepPhrases.Gives);
            var value = match.Groups[2].Value.Trim();
            var index = value.Trim('"') is ['<', .. var name, '>'] ? headings.IndexOf(name.Trim()) : -1;
            if (index < 0 && IsFixedSetting(step))
                continue;
            if (index < 0 || Column.Of(Column.Bare(match.Groups[1].Value), index, rules) is not { } column)
                return null;
            if (columns.Exists(earlier => earlier.Index == index || earlier.Heading == column.Heading || (column.IsInput && !earlier.IsInput)))
                return null;
            columns.Add(column);
            if (value.StartsWith('"'))
                inQuotes.Add(index);
        }

        return new CaseTable(place with { Line = row.Location.LineNumber() }, headings, columns) { InQuotes = inQuotes };
    }

    /// <summary>Whether it checks nothing, and is the same for each row.</summary>
    private static bool IsFixedSetting(WrittenStep step) => step is { Table: null, Block: null } && step.Text == step.Template
        && (Regex.IsMatch(step.Text, StepPhrases.RulesIn) || Regex.IsMatch(step.Text, StepPhrases.Input));
}
