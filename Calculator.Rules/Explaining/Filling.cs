using System.Text;
using System.Text.RegularExpressions;

namespace Calculator.Rules;

/// <summary>Puts values into a formula's text, in the places that an evaluation reports.</summary>
internal sealed partial class Filling(string text, IReadOnlyList<Range> branches)
{
    // Nobody checks more than this by hand.
    private const int MostValues = 200;
    private const int LongestText = 2_000;
    private const string LeftOut = "…";

    private readonly Dictionary<Range, string> _values = [];
    private readonly HashSet<Range> _untaken = [.. branches];

    public string Formula => OneLine(text);

    public static string OneLine(string text) => Brief.Cut(LineBreak().Replace(text.Trim(), " "), LongestText);

    public void Take(Range branch) => _untaken.Remove(branch);

    public void Put(Range place, Value value)
    {
        // A call that is the whole formula shows its arguments instead, since its value follows anyway.
        var placed = text.AsSpan(place);
        var isWholeCall = placed.EndsWith(')') && placed.Length == text.AsSpan().Trim().Length;
        if (!isWholeCall && _values.Count < MostValues && !_values.ContainsKey(place))
            _values[place] = Brief.Of(value);
    }

    public string WithValues()
    {
        var outermostFirst = _values.Concat(_untaken.Select(branch => KeyValuePair.Create(branch, LeftOut)))
            .OrderBy(piece => piece.Key.Start.Value)
            .ThenByDescending(piece => piece.Key.End.Value);
        var filled = new StringBuilder();
        var done = 0;
        foreach (var (place, value) in outermostFirst)
        {
            var isInsideAnother = place.Start.Value < done;
            if (isInsideAnother)
                continue;
            filled.Append(text.AsSpan(done..place.Start));
            filled.Append(NeedsBrackets(value, place) ? $"({value})" : value);
            done = place.End.Value;
        }

        filled.Append(text.AsSpan(done));
        return OneLine(filled.ToString());
    }

    // With x = -3, neither 2x nor x^2 may turn into another formula.
    private bool NeedsBrackets(string value, Range place)
    {
        if (value == LeftOut)
            return false;
        var before = text.AsSpan(..place.Start).TrimEnd();
        var after = text.AsSpan(place.End..).TrimStart();
        var isFactor = EndsInValue().IsMatch(before) || after.StartsWith('(');
        var followsSign = before is [.., '-' or '+' or '*' or '/' or '^'];
        var isRaised = after is ['^' or '!' or '²' or '³', ..] or ['*', '*', ..];
        return isFactor || (value.StartsWith('-') && (followsSign || isRaised));
    }

    [GeneratedRegex(@"(?<!\s)(?>[^\S\r\n]*)[\r\n]\s*")]
    private static partial Regex LineBreak();

    [GeneratedRegex(
        @"(?<!\b(and|or|not|mod|in|of|where))(?<=[\w)\]])$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft)]
    private static partial Regex EndsInValue();
}
