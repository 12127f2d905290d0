using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>What examples leave untested even where they reach every rule, branch and row.</summary>
internal sealed class BlindSpots(RuleFile file)
{
    private const int MostBands = 100;

    private const int MostHidden = 100;

    private readonly Dictionary<Term, Lookup> _lookups = [];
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
        if (report.Term is not { } call || call.UsualName() != "lookup")
            return;
        if (!_lookups.ContainsKey(call))
            _lookups[call] = new Lookup(rule, rule.PlaceOf(call.Place), Thresholds: report.Value[1].AsList());
        _lookups[call].Reached.Add((int)report.Value[0]);
    }

    private void NoteFailure(FormulaEvent report, Rule rule)
    {
        var error = report.Error!;
        var mayBeMisspelling = error.LacksInput || error.Kind == ErrorKind.UnknownName;
        if (!mayBeMisspelling || rule.IsOwnLookup(report))
            return;
        var place = rule.PlaceOf(report.Argument!.Outer);
        if (_hiddenInAttempt.Count < MostHidden)
            _hiddenInAttempt.Add(Finding.At(place, $"In {rule.Name}, iferror hid what may be a misspelling: {error.Gist}"));
    }

    private IEnumerable<Finding> UnreachedBands() =>
        from lookup in _lookups.Values
        where lookup.Thresholds.Count <= MostBands
        from band in lookup.Thresholds.Index()
        where !lookup.Reached.Contains(band.Index)
        let what = $"the band of lookup that starts at {ValueWriter.InMessage(band.Item)}"
        select new Unreached(what, lookup.Rule.Name, lookup.Place).Finding;

    private IEnumerable<Finding> UnsuppliedFields()
    {
        var terms = file.Rules.SelectMany(rule => rule.Tree?.Terms() ?? [], (rule, term) => (Rule: rule, Term: term)).ToList();
        var madeByRules = terms.Select(each => each.Term).OfType<RecordTerm>().SelectMany(record => record.Keys);
        var known = _supplied.Concat(madeByRules).ToHashSet(NameMatching.Comparer);
        return
            from each in terms
            where each.Term is { Kind: TokenKind.Coalesce, Parts: [{ Kind: TokenKind.OptionalField }, _] }
            let optional = each.Term.Parts[0]
            where !known.Contains(optional.Name)
            select Finding.At(
                each.Rule.PlaceOf(optional.Place),
                $"No example supplies the field {ValueWriter.InMessage(optional.Name)}, so ?? would hide a misspelling of it.");
    }

    /// <summary>One call to <c>lookup</c>, with the thresholds that it had first.</summary>
    private sealed record Lookup(Rule Rule, FilePlace Place, IReadOnlyList<Value> Thresholds)
    {
        public HashSet<int> Reached { get; } = [];
    }
}
