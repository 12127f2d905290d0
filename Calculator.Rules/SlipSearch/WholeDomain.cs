using Calculator.Rules.Model;

namespace Calculator.Rules.SlipSearch;

/// <summary>Every case that some rules can meet, where their lines with "is" leave only a few.</summary>
internal static class WholeDomain
{
    private const int MostCases = 10_000;
    private const int MostRulesWorkedOut = 500_000;

    /// <summary>Null if there are too many, or they cannot all be tried.</summary>
    public static List<TrialCase>? CasesFor(AffectedRules affected, Workbench bench)
    {
        var file = bench.File;
        var most = Math.Min(MostCases, MostRulesWorkedOut / affected.Positions.Length / affected.Targets.Count);
        var origin = bench.Examples.First(example => affected.TargetSet.Contains(example.Origin.Rule));
        List<Value> cases = [origin.Checked];
        foreach (var rule in affected.Positions.Select(position => file.Rules[position]).Where(rule => rule.Formula.IsInput))
        {
            if (ValuesOf(file.Requirements.Called(rule.Name), most / cases.Count) is not { Count: > 0 } values)
                return null;
            var part = new InputPart([rule.Name], Value.Nothing);
            cases = [.. cases.SelectMany(given => values.Select(value => part.Put(given, value)))];
        }

        // One that fails a comparison with another input might pass if that had another value.
        var allowed = cases.Select(given => TrialCase.Of(origin.Origin, given, file)).OfType<TrialCase>().ToList();
        return allowed.Count == cases.Count ? allowed : null;
    }

    /// <summary>A null item stands for leaving the input out.</summary>
    private static List<Value?>? ValuesOf(Input input, int most)
    {
        var lines = input.RequirementsOf([]).ToList();
        var listed = lines.Select(line => ListedBy(line, most)).FirstOrDefault(values => values is not null);
        if (listed is null)
            return null;
        List<Value?> allowed = [.. listed.Append(Value.Nothing).Distinct().Where(value => lines.TrueForAll(line => line.Allows(value)))];
        allowed.Add(default(Value?));
        return allowed.Count <= most ? allowed : null;
    }

    /// <summary>At least all that the line allows, but for null.</summary>
    private static IEnumerable<Value>? ListedBy(Requirement line, int most)
    {
        if (line.Choices.Count > 0)
            return line.Choices;
        var decimals = line.Kind == InputKind.WholeNumber ? 0 : line.Decimals;
        if (decimals is null || line.Tested?.Numbers.Amounts is not [var low, ..] amounts)
            return null;

        var step = Number.Pow(10, -decimals.Value);
        var (first, last) = (Number.Floor(low / step), Number.Ceiling(amounts[^1] / step));
        var isOpen = line.Allows((first - 1) * step) || line.Allows((last + 1) * step);
        return isOpen || last - first > most ? null : Enumerable.Range(0, (int)(last - first) + 1).Select(i => (Value)((first + i) * step));
    }
}
