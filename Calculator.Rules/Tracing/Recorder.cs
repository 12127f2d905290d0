using Calculator.Rules.Model;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tracing;

/// <summary>Builds traces from what an evaluation reports. It runs inside the calculation, so the limits cover it too.</summary>
internal sealed class Recorder(RuleFile file)
{
    private const int CallsKept = 3;
    private const int ArgumentsShown = 10;
    private const int FailuresKept = 3;

    private readonly Stack<OpenFormula> _open = [];
    private readonly Dictionary<int, Trace> _results = [];

    // The values that each rule has given as a percentage.
    private readonly HashSet<(int Rule, Value Value)> _percentages = [];

    // For each rule with parameters, its first calls, as in discount(10).
    private readonly Dictionary<int, List<string>> _calls = [];

    // Which rule has been noted as used by which.
    private readonly HashSet<(Trace User, Trace Used)> _uses = [];

    /// <summary>Every trace that has ended, each after those that it uses and calls.</summary>
    public List<Trace> Ended { get; } = [];

    /// <summary>The value is the settled one, which may be marked otherwise than the one that was reported.</summary>
    public Trace TraceOf(int rule, Value value)
    {
        _results[rule].Value = value;
        return _results[rule];
    }

    public void Record(FormulaEvent report)
    {
        if (report.Kind == FormulaEventKind.Start)
        {
            StartAfresh();
            return;
        }

        while (_open.TryPeek(out var innermost) && HasFailed(innermost, report))
            _open.Pop();

        switch (report.Kind)
        {
            case FormulaEventKind.Begin:
                _open.Push(Begin(report));
                break;
            case FormulaEventKind.End:
                End(_open.Pop(), report.Value);
                break;
            case FormulaEventKind.Branch:
                _open.Peek().Trace?.Take(report.Term!);
                break;
            case FormulaEventKind.Failure:
                NoteFailure(_open.Peek(), report);
                break;
            case FormulaEventKind.Note when file.Rules[report.Formula].IsOwnLookup(report):
                _open.Peek().Trace?.NoteRows(TableLookup.RowsIn(report.Value));
                break;
            case FormulaEventKind.Value:
                Use(_open.Peek(), report);
                break;
        }
    }

    // A formula whose failure was caught by iferror never ends. The next report comes from outside it.
    private static bool HasFailed(OpenFormula open, FormulaEvent next) => next.Kind == FormulaEventKind.Begin
        ? open.Depth >= next.Depth
        : open.Depth > next.Depth || open.Rule != next.Formula;

    private static bool IsExactNumber(Value value) => value is { Kind: ValueKind.Number, IsExact: true };

    private void StartAfresh()
    {
        _open.Clear();
        _results.Clear();
        _calls.Clear();
        _uses.Clear();
        Ended.Clear();
    }

    private OpenFormula Begin(FormulaEvent report)
    {
        var rule = file.Rules[report.Formula];
        if (rule.Formula.Parameters is null)
        {
            var trace = new Trace(rule.Name, rule, file.DecimalComma);
            return new OpenFormula(report.Formula, report.Depth, trace, Caller: null, Owner: trace);
        }

        var caller = _open.Peek();
        var name = caller.Trace is null ? null : NameOfNewCall(report, rule);
        var call = name is null ? null : new Trace(name, rule, file.DecimalComma);
        return new OpenFormula(report.Formula, report.Depth, call, caller.Trace, caller.Owner);
    }

    /// <summary>Null if the rule has had its share of calls, or this very one.</summary>
    private string? NameOfNewCall(FormulaEvent report, Rule rule)
    {
        _calls.TryAdd(report.Formula, []);
        var earlier = _calls[report.Formula];
        if (earlier.Count == CallsKept)
            return null;

        var arguments = report.Value.AsList().Take(ArgumentsShown).Select(each => ValueWriter.InMessage(each, file.DecimalComma));
        var name = $"{rule.Name}({string.Join(", ", arguments)})";
        var isNew = !earlier.Contains(name);
        earlier.Add(name);
        return isNew ? name : null;
    }

    private void End(OpenFormula open, Value value)
    {
        if (open.Trace is not { } trace)
            return;

        trace.End(value);
        Ended.Add(trace);
        if (trace.IsPercentage)
            _percentages.Add((open.Rule, value));
        open.Caller?.Calls.Add(trace);
        if (trace.Rule.IsResult)
            _results[open.Rule] = trace;
    }

    private void Use(OpenFormula open, FormulaEvent report)
    {
        var isPercentage = report.Used is { } giver && IsExactNumber(report.Value) && _percentages.Contains((giver, report.Value));
        open.Trace?.Values.Add(report.Term!, report.Value, isPercentage);
        if (report.Used is { } rule && _results.TryGetValue(rule, out var used) && _uses.Add((open.Owner, used)))
            open.Owner.Uses.Add(used);
    }

    // A formula that ends in spite of a failure has hidden it. One that does not end is never shown.
    private void NoteFailure(OpenFormula open, FormulaEvent report)
    {
        // A table hides nothing: it passes over a heading that fails only if no row that matters tests it.
        var rule = file.Rules[open.Rule];
        if (rule.IsOwnLookup(report))
            return;

        var hidden = (open.Trace ?? open.Owner).Hidden;
        var argument = Excerpt.Cut(Excerpt.OneLine(rule.Formula.Text![report.Text]));
        var sentence = $"{argument} failed, and that was hidden: {report.Error!.Message}";
        if (hidden.Count < FailuresKept && !hidden.Contains(sentence))
            hidden.Add(sentence);
    }

    /// <summary>A formula that is being worked out.</summary>
    /// <param name="Rule">Its position.</param>
    /// <param name="Depth">As the evaluation counts it.</param>
    /// <param name="Trace">Null for a call that is not kept.</param>
    /// <param name="Caller">For a call, the trace of what made it.</param>
    /// <param name="Owner">The rule that it is worked out for. What a call uses counts as used by that.</param>
    private sealed record OpenFormula(int Rule, int Depth, Trace? Trace, Trace? Caller, Trace Owner);
}
