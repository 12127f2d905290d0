using System.Text;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>Writes some part of a rule's formula with its values put in, and "…" for each branch that was not taken.</summary>
internal sealed class FilledFormula
{
    private const string LeftOut = "…";

    private readonly Trace _trace;
    private readonly Term _part;
    private readonly bool _isForPage;
    private readonly HashSet<Term> _untaken;
    private readonly ValueFit _fit;
    private readonly StringBuilder _filled = new();

    // Where the branches that were taken start: in the formula, for those yet to be copied, and in what is written.
    private readonly Queue<int> _takenAhead;
    private readonly List<Place> _takenSoFar = [];
    private int _done;

    private FilledFormula(Trace trace, Term part, bool isForPage)
    {
        _trace = trace;
        _part = part;
        _isForPage = isForPage;
        _untaken = [.. Conditional.AllIn(part).SelectMany(choice => choice.Branches).Where(branch => !trace.HasTaken(branch))];
        _fit = new ValueFit(trace, part);
        _takenAhead = new(TakenIn(trace, part).Select(branch => branch.Start).Order());
        _done = part.Outer.Start;
    }

    /// <summary>With no values put in. A long one is cut around the branches that were taken.</summary>
    public static string AsTyped(Trace trace, Term part)
    {
        var taken = TakenIn(trace, part).Select(branch => branch.MovedBy(-part.Outer.Start));
        return Excerpt.Around(trace.Rule.Formula.Text![part.Outer.Range], [.. taken]);
    }

    public static string Of(Trace trace, Term part) => new FilledFormula(trace, part, isForPage: false).Write();

    /// <summary>The same, with percentages as such and amounts with their cents.</summary>
    public static string ForPage(Trace trace, Term part) => new FilledFormula(trace, part, isForPage: true).Write();

    // Of a choice inside a choice, it is the inner one's branch that a reader looks for.
    private static IEnumerable<Place> TakenIn(Trace trace, Term part) =>
        from branch in trace.TakenBranches
        where part.Outer.With(branch.Outer) == part.Outer && Conditional.Of(branch) is null
        select branch.Outer;

    private string Write()
    {
        foreach (var term in _part.Terms(opens: term => !_untaken.Contains(term) && ValueOf(term) is null))
        {
            if (_untaken.Contains(term))
                Replace(term.Outer, LeftOut);
            else if (ValueOf(term) is { } value)
                Replace(PlaceOfValue(term), _fit.InPlaceOf(term, TextOf(value, term)));
        }

        CopyUpTo(_part.Outer.End);
        return Excerpt.Around(_filled.ToString(), _takenSoFar);
    }

    // The brackets around a loop only group it. Around its value they would make a list of a list.
    private static Place PlaceOfValue(Term term) => term.Kind == TokenKind.Loop ? term.Outer : term.Extent;

    // A call that is the whole rule shows its arguments instead, since its value follows anyway.
    private UsedValue? ValueOf(Term term) => term == _trace.Tree && term is CallTerm ? null : _trace.Values.Of(term);

    private string TextOf(UsedValue value, Term term)
    {
        if (!_isForPage)
            return value.Text;
        return value.Percentage is { } percentage && _fit.AllowsPercentage(term) ? percentage : ValueWriter.WithCents(value.Text);
    }

    private void Replace(Place place, string text)
    {
        CopyUpTo(place.Start);
        Append(text);
        _done = place.End;
    }

    private void CopyUpTo(int end)
    {
        while (_takenAhead.TryPeek(out var next) && next <= end)
        {
            var start = _filled.Length + Math.Max(0, _takenAhead.Dequeue() - _done);
            _takenSoFar.Add(new Place(start, start));
        }

        Append(_trace.Rule.Formula.Text.AsSpan(_done..end));
    }

    // max(a,500) must not become max(1,500), which reads as one number.
    private void Append(ReadOnlySpan<char> piece)
    {
        if (piece is [',', >= '0' and <= '9', ..])
            _filled.Append(", ").Append(piece[1..]);
        else if (piece is [>= '0' and <= '9', ..] && _filled is [.., ','])
            _filled.Append(' ').Append(piece);
        else
            _filled.Append(piece);
    }
}
