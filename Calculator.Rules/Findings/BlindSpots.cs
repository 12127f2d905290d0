namespace Calculator.Rules;

/// <summary>What examples leave untested even where they reach every rule, branch and row.</summary>
internal sealed class BlindSpots(RuleFile file)
{
    private const int MostBands = 100;

    private readonly Dictionary<(int Rule, int Place), (IReadOnlyList<Value> Bands, HashSet<int> Reached)> _lookups =
        [];
    private readonly HashSet<string> _supplied = new(NameMatching.Comparer);
    private readonly List<Finding> _hiddenInAttempt = [];
    private readonly List<Finding> _hidden = [];

    public void NoteSupplied(Value value)
    {
        foreach (var item in value.Kind == ValueKind.List ? value.AsList() : [])
            NoteSupplied(item);
        foreach (var (name, field) in value.Kind == ValueKind.Record ? value.AsRecord() : [])
        {
            if (field.Kind != ValueKind.Nothing)
                _supplied.Add(name);
            NoteSupplied(field);
        }
    }

    /// <summary>A failure was hidden only if the evaluation ended well.</summary>
    public void NoteSuccess() => _hidden.AddRange(_hiddenInAttempt.Except(_hidden));

    public void Record(FormulaEvent report)
    {
        if (report.Kind == FormulaEventKind.Start)
            _hiddenInAttempt.Clear();
        else if (report.Kind == FormulaEventKind.Note)
            NoteBand(report, file.Rules[report.Formula]);
        else if (report.Kind == FormulaEventKind.Failure)
            NoteFailure(report, file.Rules[report.Formula]);
    }

    public IEnumerable<Finding> Findings() => UnreachedBands().Concat(UnsuppliedFields()).Concat(_hidden);

    private void NoteBand(FormulaEvent report, Rule rule)
    {
        var isLookup = rule.Formula.Text.AsSpan(report.Text).Equals("lookup", StringComparison.OrdinalIgnoreCase);
        if (!isLookup || !file.IsUsual("lookup"))
            return;
        var place = (report.Formula, report.Text.Start.Value);
        if (!_lookups.ContainsKey(place))
            _lookups[place] = (report.Value[1].AsList(), []);
        _lookups[place].Reached.Add((int)report.Value[0]);
    }

    private void NoteFailure(FormulaEvent report, Rule rule)
    {
        var error = report.Error!;
        var mayBeMisspelling = error.LacksInput || error.Kind == ErrorKind.UnknownName;
        if (!mayBeMisspelling || rule.IsOwnLookup(report))
            return;
        var spot = rule.SpotAt(report.Text.Start.Value, length: 0);
        if (_hiddenInAttempt.Count < MostBands)
            _hiddenInAttempt.Add(Finding.At(spot, $"In {rule.Name}, iferror hid what may be a misspelling: {error.Gist}"));
    }

    private IEnumerable<Finding> UnreachedBands() =>
        from lookup in _lookups
        where lookup.Value.Bands.Count <= MostBands
        let rule = file.Rules[lookup.Key.Rule]
        from band in lookup.Value.Bands.Index()
        where !lookup.Value.Reached.Contains(band.Index)
        select Finding.At(
            rule.SpotAt(lookup.Key.Place, length: 0),
            $"No example reaches, in {rule.Name}, the band of lookup that starts at {ValueWriter.InMessage(band.Item)}.");

    private IEnumerable<Finding> UnsuppliedFields()
    {
        var pairs = file.Rules.SelectMany(PairsIn).ToList();
        var made = pairs.Where(pair => pair.Next.Spelling is ":").Select(pair => NameOf(pair.Token));
        var known = _supplied.Concat(made).ToHashSet(NameMatching.Comparer);
        return
            from pair in pairs
            where pair.Token.Kind == FormulaTokenKind.Field && pair.Next.Spelling is "??"
            where !known.Contains(NameOf(pair.Token))
            select Finding.At(
                pair.Rule.SpotAt(pair.Token.Start, length: 0),
                $"No example supplies the field {ValueWriter.InMessage(NameOf(pair.Token))}, so ?? would hide a misspelling of it.");
    }

    private IEnumerable<(Rule Rule, FormulaToken Token, FormulaToken Next)> PairsIn(Rule rule)
    {
        var tokens = new Phrasing(rule.Formula.Text ?? "", file.DecimalComma).Tokens;
        return tokens.Zip(tokens.Skip(1), (token, next) => (rule, token, next));
    }

    private static string NameOf(FormulaToken token) => RuleSyntax.Bare(token.Spelling.TrimStart('.').ToString());
}
