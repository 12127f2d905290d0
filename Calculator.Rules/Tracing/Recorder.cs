using Calculator.Rules.Functions;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tracing;

/// <summary>Builds traces from what an evaluation reports. It runs inside the calculation, so the limits cover it too.</summary>
internal sealed class Recorder(RuleFile file)
{
    private const int CallsInText = 3;
    private const int CallsOfOneRule = 50;
    private const int CallsOnPage = 1_000;
    private const int ArgumentsShown = 10;
    private const int FailuresKept = 3;

    private readonly Stack<OpenFormula> _open = [];

    // For each rule, its trace. For one with parameters, that of its latest call, or null if that was not kept.
    private readonly Dictionary<int, Trace?> _latest = [];

    // For each rule with parameters, its first calls, as in discount(10).
    private readonly Dictionary<int, List<string>> _calls = [];

    // Which rule has been noted as used by which.
    private readonly HashSet<(Trace User, Trace Used)> _uses = [];

    private int _callsKept;

    /// <summary>Every trace that has ended, each after those that it uses and calls.</summary>
    public List<Trace> Ended { get; } = [];

    /// <summary>The value is the settled one, which may be marked otherwise than the one that was reported.</summary>
    public Trace TraceOf(int rule, Value value)
    {
        var trace = _latest[rule]!;
        trace.Value = value;
        return trace;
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
            case FormulaEventKind.Note when report.Term?.UsualName() == "marginal":
                _open.Peek().Trace?.NoteBands(report.Term, Band.In(report.Value));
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

    private void StartAfresh()
    {
        _open.Clear();
        _latest.Clear();
        _calls.Clear();
        _uses.Clear();
        _callsKept = 0;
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
        var call = caller.Trace is null ? null : NewCall(report, rule, caller.Trace);
        return new OpenFormula(report.Formula, report.Depth, call, caller.Trace, caller.Owner);
    }

    /// <summary>Null if there is no room for it. Text has the first few calls to each rule, and a page opens each line of an order.</summary>
    private Trace? NewCall(FormulaEvent report, Rule rule, Trace caller)
    {
        _calls.TryAdd(report.Formula, []);
        var earlier = _calls[report.Formula];
        var isAmongFirst = caller.IsInText && earlier.Count < CallsInText;
        var hasRoom = !rule.Formula.CallsItself && caller.Calls.Count < CallsOfOneRule && _callsKept < CallsOnPage;
        if (!isAmongFirst && !hasRoom)
        {
            caller.CallsLeftOut++;
            return null;
        }

        _callsKept++;
        var arguments = report.Value.AsList().Take(ArgumentsShown).Select(each => ValueWriter.InMessage(each, file.DecimalComma));
        var name = $"{rule.Name}({string.Join(ValueWriter.Separator(file.DecimalComma), arguments)})";
        var call = new Trace(name, rule, file.DecimalComma) { IsInText = isAmongFirst && !earlier.Contains(name) };
        if (isAmongFirst)
            earlier.Add(name);
        return call;
    }

    private void End(OpenFormula open, Value value)
    {
        _latest[open.Rule] = open.Trace;
        if (open.Trace is not { } trace)
            return;

        trace.End(value);
        Ended.Add(trace);
        open.Caller?.Calls.Add(trace);
    }

    private void Use(OpenFormula open, FormulaEvent report)
    {
        // A call that is remembered is not worked out again, so the latest trace may be of another.
        var giver = report.Used is { } rule ? _latest.GetValueOrDefault(rule) : null;
        var percentage = giver?.Percentage is { } written && report.Value.IsExact && giver.Value == report.Value ? written : null;
        open.Trace?.Values.Add(report.Term!, report.Value, percentage);
        if (giver is { Rule.IsResult: true } && _uses.Add((open.Owner, giver)))
            open.Owner.Uses.Add(giver);
    }

    // A formula that ends in spite of a failure has hidden it. One that does not end is never shown.
    private void NoteFailure(OpenFormula open, FormulaEvent report)
    {
        // A table hides nothing: it passes over a heading that fails only if no row that matters tests it.
        var rule = file.Rules[open.Rule];
        if (rule.IsOwnLookup(report))
            return;

        open.Trace?.NoteFailure(report.Argument!);
        var hidden = (open.Trace ?? open.Owner).Hidden;
        var argument = Excerpt.Cut(rule.Typed(report.Argument!.Outer));
        var sentence = $"{argument} failed, and that was hidden: {report.Error!.Explanation}";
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
