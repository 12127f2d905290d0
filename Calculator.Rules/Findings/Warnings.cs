namespace Calculator.Rules;

/// <summary>
/// Finds what is sure to be wrong in a formula, but loaded in an earlier release and so must still load.
/// </summary>
internal sealed class Warnings(RuleFile file, Rule rule)
{
    private static readonly Operation Lookup = BusinessOperations.All.Single(operation => operation.Name == "lookup");

    private readonly string _formula = rule.Formula.Text ?? "";

    public IEnumerable<Finding> Find() => WrittenCall.In(_formula, file.DecimalComma).SelectMany(FindIn);

    private IEnumerable<Finding> FindIn(WrittenCall call)
    {
        if (call.IsTo("switch", _formula) && file.IsUsual("switch"))
            return RepeatedCases(call);
        if (call.IsTo("lookup", _formula) && file.IsUsual("lookup") && FaultInLists(call) is { } fault)
            return [At(call.Name, fault)];
        return [];
    }

    private Finding At(Range place, string message)
    {
        var blanks = _formula.AsSpan(place).Length - _formula.AsSpan(place).TrimStart().Length;
        return Finding.At(rule.SpotAt(place.Start.Value + blanks, 1), message);
    }

    private IEnumerable<Finding> RepeatedCases(WrittenCall call)
    {
        HashSet<Value> seen = [];
        for (var i = 1; i + 1 < call.Arguments.Count; i += 2)
        {
            if (Constant(call.Arguments[i]) is { } value && !seen.Add(value))
                yield return At(call.Arguments[i], $"switch has the case {ValueWriter.InMessage(value)} twice. The first wins.");
        }
    }

    private string? FaultInLists(WrittenCall call)
    {
        if (call.Arguments is not [_, var thresholdsAt, var resultsAt])
            return null;
        var thresholds = Constant(thresholdsAt);
        if (ItemsIn(thresholdsAt) is { } count && ItemsIn(resultsAt) is { } results && count != results)
            return $"lookup needs a result for each threshold, but has {count} thresholds and {results} results.";
        if (thresholds is not { Kind: ValueKind.List } list || list.AsList().Count == 0)
            return null;
        try
        {
            Lookup.Invoke(list.AsList()[^1], list, list);
            return null;
        }
        catch (CalculatorException error)
        {
            return error.Explanation;
        }
    }

    /// <summary>How many items a written list has, whatever they are. Null for anything else.</summary>
    private int? ItemsIn(Range argument)
    {
        var text = _formula[argument].Trim();
        if (text is not ['{', .. var items, '}'] || FormulaScanner.Scan(items).Any(token => token.Spelling is "for"))
            return null;
        var asCall = $"list({items})";
        var whole = WrittenCall.In(asCall, file.DecimalComma).First(call => call.Name.Start.Value == 0);
        return whole.End == asCall.Length ? whole.Arguments.Count : null;
    }

    private Value? Constant(Range argument)
    {
        var text = _formula[argument];
        var names = FormulaScanner.Scan(text).Where(token => token.Kind == FormulaTokenKind.Name);
        var hasName = names.Any(name => name.Spelling is not ("date" or "true" or "false"));
        if (hasName || !Formula.TryParse(text, [], out var formula, out _, file.Options))
            return default(Value?);
        return formula.TryEvaluate([], out var value, out _) ? value : default(Value?);
    }
}
