namespace Calculator.Rules;

/// <summary>
/// Builds workings from what an evaluation reports. It runs inside the calculation, so the limits cover it too.
/// </summary>
internal sealed class Recorder(RuleFile file)
{
    private const int CallsKept = 3;
    private const int ArgumentsShown = 10;
    private const int FailuresKept = 3;

    private readonly Stack<Open> _open = [];
    private readonly Dictionary<int, Working> _finished = [];

    // The values that each rule has given as a percentage, and how those were written.
    private readonly Dictionary<(int Rule, Value Value), string> _percentages = [];

    // For each rule with parameters, its first calls, as in discount(10).
    private readonly Dictionary<int, List<string>> _calls = [];

    /// <summary>The value is the settled one, which may be marked otherwise than the one that was reported.</summary>
    public Working WorkingOf(int rule, Value value)
    {
        _finished[rule].Value = value;
        return _finished[rule];
    }

    public void Record(FormulaEvent report)
    {
        if (report.Kind == FormulaEventKind.Start)
        {
            _open.Clear();
            _finished.Clear();
            _calls.Clear();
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
                _open.Peek().Line?.Take(report.Text);
                break;
            case FormulaEventKind.Failure:
                NoteFailure(_open.Peek(), report);
                break;
            case FormulaEventKind.Note when TableLookup.RowsIn(report, file.Rules[report.Formula]) is { } rows:
                _open.Peek().Line?.NoteRows(rows);
                break;
            case FormulaEventKind.Value:
                Use(_open.Peek(), report);
                break;
        }
    }

    // A formula whose failure was caught by iferror never ends. The next report comes from outside it.
    private static bool HasFailed(Open open, FormulaEvent next) => next.Kind == FormulaEventKind.Begin
        ? open.Depth >= next.Depth
        : open.Depth > next.Depth || open.Rule != next.Formula;

    private Open Begin(FormulaEvent report)
    {
        var rule = file.Rules[report.Formula];
        if (rule.Formula.Parameters is null)
        {
            var line = NewLine(rule.Name, report.Formula);
            return new Open(report.Formula, report.Depth, line, Caller: null, new Owner(line.Working));
        }

        var caller = _open.Peek();
        var name = caller.Line is null ? null : NameOfNewCall(report, rule);
        var callLine = name is null ? null : NewLine(name, report.Formula);
        return new Open(report.Formula, report.Depth, callLine, caller.Line?.Working, caller.Owner);
    }

    private Line NewLine(string name, int rule) =>
        new(name, file.Rules[rule], file.Formulas.BranchesOf(rule), file.DecimalComma);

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

    private void End(Open open, Value value)
    {
        if (open.Line is not { Working: var working } line)
            return;
        line.End(value);
        if (working.Written is { } written && value.IsExact)
            _percentages[(open.Rule, value)] = written;
        open.Caller?.KeptCalls.Add(working);
        if (file.Rules[open.Rule].IsResult)
            _finished[open.Rule] = working;
    }

    private void Use(Open open, FormulaEvent report)
    {
        var isCall = report.Used is { } named && file.Rules[named].Formula.Parameters is not null;
        var mayBeKnown = _percentages.Count > 0 && report.Value is { Kind: ValueKind.Number, IsExact: true };
        var written = mayBeKnown ? _percentages.GetValueOrDefault((report.Used ?? -1, report.Value)) : null;
        open.Line?.Put(report.Text, report.Value, isCall, written);
        if (report.Used is { } rule && _finished.TryGetValue(rule, out var used))
            open.Owner.NoteUse(used);
    }

    // A formula that ends in spite of a failure has hidden it. One that does not end is never shown.
    private void NoteFailure(Open open, FormulaEvent report)
    {
        // A table hides nothing: it passes over a heading that fails only if no row that matters tests it.
        if (file.Rules[open.Rule].IsOwnLookup(report))
            return;
        var hidden = (open.Line?.Working ?? open.Owner.Working).HiddenFailures;
        var argument = Excerpt.Cut(Excerpt.OneLine(file.Rules[open.Rule].Formula.Text![report.Text]));
        var sentence = $"{argument} failed, and that was hidden: {report.Error!.Message}";
        if (hidden.Count < FailuresKept && !hidden.Contains(sentence))
            hidden.Add(sentence);
    }

    /// <summary>A formula that is being worked out. A call that is not kept has no line.</summary>
    private sealed record Open(int Rule, int Depth, Line? Line, Working? Caller, Owner Owner);

    /// <summary>The rule that a formula is worked out for. What its calls use counts as used by it.</summary>
    private sealed class Owner(Working working)
    {
        private readonly HashSet<Working> _used = [];

        public Working Working => working;

        public void NoteUse(Working used)
        {
            if (_used.Add(used))
                working.UsedRules.Add(used);
        }
    }
}
