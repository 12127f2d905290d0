namespace Calculator.Rules;

/// <summary>The numbers, dates and texts that rules mention, which are where their results change.</summary>
internal static class Landmarks
{
    private const int MostPerColumn = 200;

    public static IEnumerable<Value> In(Rule rule, bool decimalComma)
    {
        if (rule.Table is not { } table)
            return In(new Phrasing(rule.Formula.Text ?? "", decimalComma));
        var results = table.Result.Outcomes.Take(MostPerColumn).Select(outcome => outcome.Value);
        var listed = results.SelectMany(value => value.Kind == ValueKind.List ? value.AsList() : []);
        var inFormulas = table.Table.Grid.IsFile ? [] : In(new Phrasing(table.Text, decimalComma));
        return table.Table.Scales.SelectMany(Of).Concat(listed).Concat(inFormulas);
    }

    public static IEnumerable<Value> In(Phrasing phrasing)
    {
        foreach (var (index, token) in phrasing.Tokens.Index())
        {
            var isPercent = index + 1 < phrasing.Tokens.Count && phrasing.Tokens[index + 1].Spelling is "%";
            if (token.Kind == FormulaTokenKind.Text && !token.IsUnclosed)
                yield return DateOrText(phrasing.Formula[(token.Start + 1)..(token.End - 1)]);
            else if (token.Kind == FormulaTokenKind.Number && NumberIn(token) is { } number)
                yield return isPercent ? number / 100 : number;
        }

        foreach (var call in phrasing.Calls.Where(call => call.IsTo("date", phrasing.Formula)))
        {
            var written = phrasing.Formula[call.Name.Start..call.End];
            if (Formula.TryParse(written, [], out var date, out _) && date.TryEvaluate([], out var day, out _))
                yield return day;
        }
    }

    public static IEnumerable<Value> Of(Scale scale)
    {
        var days = Enumerable.Range(scale.FirstDay + 1, scale.LastDay - scale.FirstDay)
            .Select(atom => Math.Min(scale.DaysOf(atom).First, DateOnly.MaxValue.DayNumber));
        return scale.Keys.Take(MostPerColumn).Select(Samples.Of)
            .Concat(scale.Numbers.Amounts.Take(MostPerColumn).Select(amount => (Value)amount))
            .Concat(days.Take(MostPerColumn).Select(day => (Value)DateOnly.FromDayNumber(day)));
    }

    /// <summary>The numbers and the days among some values, in order.</summary>
    public static Number[] MarksIn(IEnumerable<Value> values) =>
        [.. values.Select(AmountOf).OfType<Number>().Distinct().Order()];

    /// <summary>A number, or the number of a day. Null for anything else.</summary>
    public static Number? AmountOf(Value value) =>
        value.Kind == ValueKind.Number ? value.AsNumber().Bounds.Low : (Number?)Timestamp.Of(value)?.Date.DayNumber;

    private static Value DateOrText(string text) => Timestamp.Of(text) is { } stamp ? (Value)stamp.Date : text;

    private static Number? NumberIn(FormulaToken token) =>
        Number.TryParse(token.Spelling.ToString().Replace(',', '.'), out var number) && !ValueWriter.IsHuge(number)
            ? number
            : default(Number?);
}
