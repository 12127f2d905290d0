using Calculator.Rules.Conditions;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.SlipSearch;

/// <summary>The numbers, dates and texts that rules mention, which are where their results change.</summary>
internal static class Mentions
{
    private const int MostPerColumn = 200;

    public static IEnumerable<Value> In(Rule rule, Language language)
    {
        if (rule.Table is not { } table)
            return InFormula(rule, language);

        var results = table.Result.Outcomes.Take(MostPerColumn).Select(outcome => outcome.Value);
        var listed = results.SelectMany(value => value.Kind == ValueKind.List ? value.AsList() : []);
        var inFormulas = table.Table.Grid.IsFile ? [] : InFormula(rule, language);
        return table.Table.AtomMaps.SelectMany(In).Concat(listed).Concat(inFormulas);
    }

    public static IEnumerable<Value> InFormula(Rule rule, Language language)
    {
        if (rule.Tree is not { } tree)
            return [];
        var written = tree.Terms(opens: term => !IsOneValue(term)).Where(IsOneValue).Select(term => ((ConstantTerm)term).Value);
        var dates = tree.Calls().Where(call => call.UsualName() == "date").Select(call => language.FixedValueOf(call, rule));
        return written.Where(IsWorthTrying).Select(AsDayIfDate).Concat(dates.OfType<Value>());
    }

    /// <summary>Those in the cells below one heading.</summary>
    public static IEnumerable<Value> In(AtomMap map)
    {
        var days = Enumerable.Range(map.Days.First + 1, map.Days.Last - map.Days.First)
            .Select(atom => Math.Min(map.Days.DaysOf(atom).First, DateOnly.MaxValue.DayNumber));
        return map.Keys.Take(MostPerColumn).Select(Samples.Of)
            .Concat(map.Numbers.Amounts.Take(MostPerColumn).Select(amount => (Value)amount))
            .Concat(days.Take(MostPerColumn).Select(day => (Value)DateOnly.FromDayNumber(day)));
    }

    /// <summary>Such as "DE", 5 or -5%, but not 1 + 5%, which mentions two.</summary>
    private static bool IsOneValue(Term term) =>
        term is ConstantTerm && (term.Kind is TokenKind.Number or TokenKind.Text or TokenKind.Percent || term.IsNegation());

    private static bool IsWorthTrying(Value value) => value.Kind != ValueKind.Number || !ValueWriter.IsHuge(value.AsNumber());

    private static Value AsDayIfDate(Value value) => Timestamp.Of(value) is { Seconds: 0 } stamp ? stamp.Date : value;
}
