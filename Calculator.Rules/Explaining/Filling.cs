using System.Text;
using System.Text.RegularExpressions;

namespace Calculator.Rules;

/// <summary>Puts values into a formula's text, in the places that an evaluation reports.</summary>
internal sealed partial class Filling(string text, IReadOnlyList<Range> branches)
{
    // Nobody checks more than this by hand.
    private const int MostValues = 200;
    private const int LongestText = 2_000;

    private readonly Dictionary<Range, string> _values = [];
    private readonly HashSet<Range> _untaken = [.. branches];

    public string Formula => OneLine(text);

    public static string OneLine(string text) => Brief.Cut(LineBreak().Replace(text.Trim(), " "), LongestText);

    public void Take(Range branch) => _untaken.Remove(branch);

    public void Put(Range place, Value value)
    {
        // A call that is the whole formula shows its arguments instead, since its value follows anyway.
        if (_values.Count < MostValues && !_values.ContainsKey(place) && !(text[place.End.Value - 1] == ')' && text.AsSpan().Trim().Length == text.AsSpan(place).Length))
            _values[place] = Brief.Of(value);
    }

    public string WithValues()
    {
        var (filled, done) = (new StringBuilder(), 0);
        var pieces = _values.Concat(_untaken.Select(branch => KeyValuePair.Create(branch, "…")));

        // Where one place lies inside another, the outer one wins.
        foreach (var (place, value) in pieces.OrderBy(piece => piece.Key.Start.Value).ThenByDescending(piece => piece.Key.End.Value))
        {
            if (place.Start.Value < done)
                continue;
            filled.Append(text, done, place.Start.Value - done);
            done = place.End.Value;
            filled.Append(value != "…" && NeedsBrackets(value, place) ? $"({value})" : value);
        }

        return OneLine(filled.Append(text, done, text.Length - done).ToString());
    }

    // With x = -3, neither 2x nor x^2 may turn into another formula.
    private bool NeedsBrackets(string value, Range place) =>
        EndsInValue().IsMatch(text.AsSpan(..place.Start)) || StartsWithValue().IsMatch(text.AsSpan(place.End..))
        || (value[0] == '-' && (text.AsSpan(..place.Start).TrimEnd() is [.., '-' or '+' or '*' or '/' or '^'] || text.AsSpan(place.End..).TrimStart() is ['^' or '!' or '²' or '³', ..] or ['*', '*', ..]));

    [GeneratedRegex(@"(?<!\s)(?>[^\S\r\n]*)[\r\n]\s*")]
    private static partial Regex LineBreak();

    [GeneratedRegex(@"(?<!\b(and|or|not|mod|in|of|where))(?<=[\w)\]])\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft)]
    private static partial Regex EndsInValue();

    [GeneratedRegex(@"^\s*\(")]
    private static partial Regex StartsWithValue();
}
