using System.Text.RegularExpressions;

namespace Calculator.Rules;

// What a page says about a line. Unlike the text of a working, it need not be fit to type back in.
internal sealed partial class Line
{
    private const int MostChoices = 4;

    public bool DecimalComma => _decimalComma;

    private Filling Whole => _parts[0].Filling;

    /// <summary>A few words on why the value is what it is, if a table or a choice decided that.</summary>
    public string? Reason()
    {
        if (_rule.Table is { Table.Subjects: var subjects })
        {
            var facts = subjects.Zip(_parts, (subject, part) => (Subject: subject, Value: part.Filling.ForReading()))
                .Where(each => each.Value != each.Subject.Heading)
                .Select(each => Fact(each.Subject.Heading, each.Value))
                .ToList();
            return facts.Count == 0 ? null : $"because {string.Join(" and ", facts)}";
        }

        return Choices() is [var first, ..] ? $"because {Why(first)}" : null;
    }

    /// <summary>The formula, its choices, and what it comes to with its values.</summary>
    public IEnumerable<(string Label, string Text)> Steps()
    {
        var cell = _rule.Table is null ? Whole : _parts.ElementAtOrDefault(_rule.Table.Table.Subjects.Length)?.Filling;
        if (cell is null)
            yield break;
        yield return ("Rule", cell.Formula);
        var choices = _rule.Table is null ? Choices() : [];
        foreach (var choice in choices)
        {
            if (choice is { IsSwitch: false, Test: { } test })
                yield return (choice.Holds ? "True" : "Not true", cell.ForReading(test));
            yield return ("So it takes", cell.Typed(choice.Branch));
        }

        var rest = cell.ForReading(ValuePlace(cell));
        var isNews = rest != cell.Formula && (choices is [] || rest != cell.Typed(choices[^1].Branch));
        if (isNews && ValueWriter.RecordsIn(Working.Value).Count == 0)
            yield return ("Which is", rest);
    }

    private static string Fact(string subject, string value) =>
        $"{subject} is {(value == "null" ? "none" : value.Trim('"'))}";

    /// <summary>A percentage, if that is how the value was written in its cell, branch or formula.</summary>
    private string? WrittenPercentage(Value value)
    {
        if (value.Kind != ValueKind.Number)
            return null;
        if (_rule.Table is not { } table)
            return Whole.MayBePercentage ? AsPercentage(Whole.ForReading(ValuePlace(Whole))) : null;
        if (Working.WinningRows is not [var winner])
            return null;
        var row = table.Table.Rows[winner];
        var column = row.Across ?? table.Table.Layout.ResultColumns[Array.IndexOf(table.Table.Results, table.Result)];
        return AsPercentage(table.Table.Grid.TextOf(row.Source, column));

        static string? AsPercentage(string text) => Percentage().IsMatch(text) ? text : null;
    }

    /// <summary>Where a formula is just a choice, the branch that it took, and so on inwards.</summary>
    private Range ValuePlace(Filling filling)
    {
        var calls = new Phrasing(filling.Text, _decimalComma).Calls;
        var place = 0..filling.Text.Length;
        while (calls.Find(
            call => filling.Typed(call.Name.Start..call.End) == filling.Typed(place) && place.Holds(call.Name))
            is { } whole && BranchOf(whole) is { } branch)
        {
            place = branch;
        }

        return place;

        Range? BranchOf(WrittenCall call) => filling.Text[call.Name].ToLowerInvariant() is "if" or "ifs" or "switch"
            ? filling.Taken.Where(taken => IsArgument(taken, call)).Cast<Range?>().FirstOrDefault()
            : null;

        bool IsArgument(Range taken, WrittenCall call) =>
            call.Arguments.Exists(each => each.Holds(taken) && filling.Typed(each) == filling.Typed(taken));
    }

    private List<Choice> Choices()
    {
        var phrasing = new Phrasing(Whole.Text, _decimalComma);
        return [.. Whole.Taken.Take(MostChoices).Select(branch => Choice.Of(branch, phrasing)).OfType<Choice>()];
    }

    private string Why(Choice choice) => choice switch
    {
        { Test: null } => "none of its tests is true",
        { IsSwitch: true, Test: { } subject } =>
            Fact(Whole.Typed(subject), Whole.ForReading(subject)) + (choice.Holds ? "" : ", which is not listed"),
        { Test: { } test } when NullTest().Match(Whole.Typed(test)) is { Success: true } match =>
            $"{match.Groups["name"]} is {(choice.Holds == match.Groups["equal"].Success ? "not given" : "given")}",
        { Test: { } test } => Whole.Typed(test) + (choice.Holds ? "" : " is not true"),
    };

    [GeneratedRegex(@"^(?<name>[\w.]+) *((?<equal>==?)|<>|!=) *null$")]
    private static partial Regex NullTest();

    [GeneratedRegex(@"^-?[0-9][0-9.,]* ?%$")]
    private static partial Regex Percentage();
}
