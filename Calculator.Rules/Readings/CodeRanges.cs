using System.Globalization;
using System.Text.RegularExpressions;

namespace Calculator.Rules.Readings;

/// <summary>Reads a range of texts: <c>A-F</c>, <c>AB10-AB16</c>, <c>Grade 1-3</c>, <c>Mon-Fri</c>, <c>22:00-06:00</c>.</summary>
internal static partial class CodeRanges
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Advice = "Write each value, with \"or\" between them.";

    private static readonly DateTimeFormatInfo English = DateTimeFormatInfo.InvariantInfo;

    // Each gives the place of a text in its own order, or null. All of these start again after their last.
    private static readonly Func<string, int?>[] Orders =
    [
        text => PlaceAmong(English.DayNames, text),
        text => PlaceAmong(English.MonthNames, text),
        text => Time().IsMatch(text) && TimeOnly.TryParse(text, English, out var time) ? (time.Hour * 60) + time.Minute : null,
    ];

    /// <summary>Null if it is none.</summary>
    public static OtherReading? Of(string text)
    {
        if (WithStem().Match(text) is { Success: true } codes)
            return OfCodes(codes.Groups["stem"].Value, PlaceOf(codes.Groups["from"].Value), PlaceOf(codes.Groups["to"].Value));
        if (TwoEnds().Match(text) is not { Success: true } ends)
            return null;
        foreach (var placeOf in Orders)
        {
            if (placeOf(ends.Groups["from"].Value) is { } from && placeOf(ends.Groups["to"].Value) is { } to)
                return new OtherReading(Advice) { Covers = value => placeOf(Keys.Of(value)) is { } place && IsRoundBetween(place, from, to) };
        }

        return null;
    }

    private static bool IsRoundBetween(int place, int from, int to) => from <= to ? place >= from && place <= to : place >= from || place <= to;

    private static int? PlaceAmong(string[] names, string text)
    {
        var place = Array.FindIndex(names, name => name.StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return text.Length >= "Mon".Length && place >= 0 ? place : null;
    }

    private static int PlaceOf(string end) => char.IsDigit(end[0]) ? int.Parse(end, CultureInfo.InvariantCulture) : char.ToUpperInvariant(end[0]);

    private static OtherReading OfCodes(string stem, int from, int to)
    {
        return new OtherReading(Advice) { Start = stem, Covers = value => Has(Code().Match(Keys.Of(value))) };

        bool Has(Match code) => code.Success
            && Keys.Comparer.Equals(code.Groups["stem"].Value, stem)
            && PlaceOf(code.Groups["place"].Value) >= from
            && PlaceOf(code.Groups["place"].Value) <= to;
    }

    [GeneratedRegex(
        @"^((?<stem>[a-z]{3,12} )?(?<from>[a-z]) ?(-|\.\.| to ) ?(?<to>[a-z])"
        + @"|(?<stem>[a-z]{1,12} ?)(?<from>[0-9]{1,9}) ?(-|\.\.) ?(\k<stem>)?(?<to>[0-9]{1,9}))$",
        AnyCase)]
    private static partial Regex WithStem();

    [GeneratedRegex("^((?<stem>[a-z]{3,12} )?(?<place>[a-z])$|(?<stem>[a-z]{1,12} ?)(?<place>[0-9]{1,9}))", AnyCase)]
    private static partial Regex Code();

    [GeneratedRegex(@"^(from )?(?<from>[\w:]+) ?(-|\.\.| to | through ) ?(?<to>[\w:]+)$", AnyCase)]
    private static partial Regex TwoEnds();

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{2}")]
    private static partial Regex Time();
}
