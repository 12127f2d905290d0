using System.Globalization;
using System.Numerics;

namespace Calculator.Rules.Slips;

/// <summary>What a hand might type in the place of a sign, a number or a date.</summary>
internal static class NearMisses
{
    private const int MostDigits = 40;

    public static (string Text, SlipKind Kind)? OfSign(TokenKind sign) => sign switch
    {
        TokenKind.GreaterOrEqual => (">", SlipKind.Boundary),
        TokenKind.LessOrEqual => ("<", SlipKind.Boundary),
        TokenKind.Greater => (">=", SlipKind.Boundary),
        TokenKind.Less => ("<=", SlipKind.Boundary),
        TokenKind.Equal => ("<>", SlipKind.Logic),
        TokenKind.NotEqual => ("=", SlipKind.Logic),
        TokenKind.And => ("or", SlipKind.Logic),
        TokenKind.Or => ("and", SlipKind.Logic),
        TokenKind.Plus or TokenKind.Positive => ("-", SlipKind.Sum),
        TokenKind.Minus => ("+", SlipKind.Sum),
        TokenKind.Times => ("/", SlipKind.Sum),
        TokenKind.Divide => ("*", SlipKind.Sum),
        _ => null,
    };

    /// <summary>One less and one more in the last digit, with the marks where they were.</summary>
    public static IEnumerable<string> OfNumeral(string numeral)
    {
        var digits = string.Concat(numeral.Where(char.IsAsciiDigit));
        if (digits.Length is 0 or > MostDigits || numeral.Any(char.IsLetter))
            return [];
        var units = BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        BigInteger[] misses = [units - 1, units + 1];
        var written = misses.Where(miss => miss >= 0).Select(miss => miss.ToString($"D{digits.Length}", null));
        return written.Select(miss => InPlaceOf(numeral, miss));
    }

    /// <summary>The day before and the day after. None if it is no date.</summary>
    public static IEnumerable<string> OfDate(string text)
    {
        const string Iso = "yyyy-MM-dd";
        if (!DateOnly.TryParseExact(text, Iso, CultureInfo.InvariantCulture, default, out var date))
            return [];
        int[] days = [date.DayNumber - 1, date.DayNumber + 1];
        return days.Where(day => day >= 0 && day <= DateOnly.MaxValue.DayNumber)
            .Select(day => DateOnly.FromDayNumber(day).ToString(Iso, CultureInfo.InvariantCulture));
    }

    private static string InPlaceOf(string numeral, string digits)
    {
        var left = new Stack<char>(digits);
        var text = numeral.ToCharArray();
        for (var i = text.Length - 1; i >= 0; i--)
            text[i] = char.IsAsciiDigit(text[i]) ? left.Pop() : text[i];
        var changed = string.Concat(left) + new string(text);

        // 100 becomes 99, and 1,000 becomes 999, but 1.00 becomes 0.99.
        var lostDigit =
            changed is ['0', >= '0' and <= '9', ..] or ['0', '_', ..] or ['0', ',' or ' ', '9', '9', '9', ..];
        return lostDigit ? changed[1..].TrimStart('_', ',', ' ') : changed;
    }
}
