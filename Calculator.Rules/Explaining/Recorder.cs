namespace Calculator.Rules;

/// <summary>Builds workings from what an evaluation reports. It runs inside the calculation, so the limits cover it too.</summary>
internal sealed class Recorder(RuleFile file)
{
    private const int CallsKept = 3;

    private readonly Stack<Open> _open = [];
    private readonly Dictionary<int, Working> _finished = [];
    private readonly Dictionary<int, List<string>> _calls = [];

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

        // A formula whose failure was caught by iferror never ends.
        while (_open.TryPeek(out var stale) && (report.Kind == FormulaEventKind.Begin ? stale.Depth >= report.Depth : stale.Depth > report.Depth || stale.Rule != report.Formula))
            _open.Pop();
        switch (report.Kind)
        {
            case FormulaEventKind.Begin:
                Begin(report);
                break;
            case FormulaEventKind.End:
                End(_open.Pop(), report.Value);
                break;
            case FormulaEventKind.Branch:
                _open.Peek().Filling?.Take(report.Text);
                break;
            default:
                Use(_open.Peek(), report);
                break;
        }
    }

    private void Begin(FormulaEvent report)
    {
        var rule = file.Rules[report.Formula];
        var caller = rule.Formula.Parameters is null ? null : _open.Peek();
        var name = caller is null ? rule.Name : caller.Working is null ? null : NewCall(report, rule);
        var filling = name is null ? null : new Filling(rule.Formula.Text!, file.Formulas.BranchesOf(report.Formula));
        var working = filling is null ? null : new Working(name!, filling.Formula);
        _open.Push(new Open(report.Formula, report.Depth, working, filling, caller?.Working, caller?.Owner ?? new Owner(working!)));
    }

    private string? NewCall(FormulaEvent report, Rule rule)
    {
        var kept = _calls.TryGetValue(report.Formula, out var names) ? names : _calls[report.Formula] = [];
        if (kept.Count == CallsKept)
            return null;
        var name = $"{rule.Name}({string.Join(", ", report.Value.AsList().Take(10).Select(Brief.Of))})";
        var isNew = !kept.Contains(name);
        kept.Add(name);
        return isNew ? name : null;
    }

    private void End(Open open, Value value)
    {
        if (open.Working is not { } working)
            return;
        (working.Value, working.ValueText, working.WithValues) = (value, Brief.Of(value), open.Filling!.WithValues());
        open.Caller?.KeptCalls.Add(working);
        if (file.Rules[open.Rule].IsResult)
            _finished[open.Rule] = working;
    }

    private void Use(Open open, FormulaEvent report)
    {
        open.Filling?.Put(report.Text, report.Value);
        if (report.Used is { } rule && _finished.TryGetValue(rule, out var used) && open.Owner.Used.Add(rule))
            open.Owner.Working.UsedRules.Add(used);
    }

    /// <summary>A formula that is being worked out. A call that is not kept has no working.</summary>
    private sealed record Open(int Rule, int Depth, Working? Working, Filling? Filling, Working? Caller, Owner Owner);

    /// <summary>The rule that a formula is worked out for, and the rules that it has used so far.</summary>
    private sealed record Owner(Working Working)
    {
        public HashSet<int> Used { get; } = [];
    }
}
