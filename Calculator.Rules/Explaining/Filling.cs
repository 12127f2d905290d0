using System.Text;

namespace Calculator.Rules;

/// <summary>Puts values into a formula's text, in the places that an evaluation reports.</summary>
internal sealed class Filling(string text, IReadOnlyList<Range> branches, bool decimalComma)
{
    // A long formula is cut, so only its first values can be seen, and those beside a branch that is taken.
    private const int FirstValues = 1_000;
    private const int ValuesBesideBranch = 50;
    private const int MostValues = 2_000;

    private const string LeftOut = "…";

    private readonly Dictionary<Range, string> _values = [];
    private readonly HashSet<Range> _untaken = [.. branches];
    private readonly List<Range> _taken = [];
    private readonly Dictionary<Range, string> _percentages = [];
    private readonly Queue<(Range Place, Value Value)> _passedOver = [];
    private int _room = FirstValues;

    public string Formula => Excerpt.Around(text, _taken);
    public string Text => text;
    public IReadOnlyList<Range> Taken => _taken;
    public bool MayBePercentage => text.Length <= FirstValues && (_percentages.Count > 0 || text.Contains('%'));

    public string Typed(Range place) => Excerpt.OneLine(text[place]);

    /// <summary>Part of the formula with its values, and each percentage as it was written.</summary>
    public string ForReading(Range? part = null)
    {
        var shown = part ?? 0..text.Length;
        var inner = new Filling(text[shown], [.. Inside(_untaken)], decimalComma);
        inner._taken.AddRange(Inside(_taken));
        foreach (var (place, value) in _values.Where(each => shown.Holds(each.Key)))
            inner._values[place.Within(shown)] = _percentages.GetValueOrDefault(place) ?? WithCents(value);
        return inner.WithValues();

        IEnumerable<Range> Inside(IEnumerable<Range> places) =>
            places.Where(place => shown.Holds(place)).Select(place => place.Within(shown));
    }

    public void Take(Range branch)
    {
        if (!_untaken.Remove(branch))
            return;
        _taken.Add(branch);
        _room = Math.Clamp(_values.Count + (2 * ValuesBesideBranch), _room, MostValues);
        while (_passedOver.TryDequeue(out var earlier))
            Keep(earlier.Place, earlier.Value);
    }

    public void Put(Range place, Value value, string? percentage)
    {
        if (percentage is not null && !_values.ContainsKey(place))
            _percentages[place] = percentage;
        if (_values.Count < _room)
        {
            Keep(place, value);
            return;
        }

        _passedOver.Enqueue((place, value));
        if (_passedOver.Count > ValuesBesideBranch)
            _passedOver.Dequeue();
    }

    /// <summary>Whether the place is all of the formula.</summary>
    public bool IsWhole(Range place) => text.AsSpan(place).Length == text.AsSpan().Trim().Length;

    public string WithValues()
    {
        var outermostFirst = _values.Concat(_untaken.Select(branch => KeyValuePair.Create(branch, LeftOut)))
            .OrderBy(piece => piece.Key.Start.Value)
            .ThenByDescending(piece => piece.Key.End.Value);
        var surroundings = new Surroundings(text, decimalComma);
        var takenStarts = new Queue<int>(_taken.Select(branch => branch.Start.Value).Order());
        List<Range> takenWhenFilled = [];
        var filled = new StringBuilder();
        var done = 0;
        foreach (var (place, value) in outermostFirst)
        {
            var isInsideAnother = place.Start.Value < done;
            if (isInsideAnother)
                continue;
            CopyUpTo(place.Start.Value);
            Append(filled, value != LeftOut && surroundings.NeedBrackets(value, place) ? $"({value})" : value);
            done = place.End.Value;
        }

        CopyUpTo(text.Length);
        return Excerpt.Around(filled.ToString(), takenWhenFilled);

        void CopyUpTo(int end)
        {
            while (takenStarts.TryPeek(out var next) && next <= end)
            {
                var start = filled.Length + Math.Max(0, takenStarts.Dequeue() - done);
                takenWhenFilled.Add(start..start);
            }

            Append(filled, text.AsSpan(done..end));
        }
    }

    // One decimal looks unfinished in an amount.
    private static string WithCents(string value) =>
        value is [not ('"' or '\''), .., '.' or ',', >= '0' and <= '9'] ? value + "0" : value;

    // max(a,500) must not become max(1,500), which reads as one number.
    private static void Append(StringBuilder filled, ReadOnlySpan<char> piece)
    {
        if (piece is [',', >= '0' and <= '9', ..])
            filled.Append(", ").Append(piece[1..]);
        else if (piece is [>= '0' and <= '9', ..] && filled is [.., ','])
            filled.Append(' ').Append(piece);
        else
            filled.Append(piece);
    }

    private void Keep(Range place, Value value)
    {
        if (_values.Count < _room && !_values.ContainsKey(place))
            _values[place] = ValueWriter.InFormula(value, decimalComma);
    }
}
