using System.Text.RegularExpressions;

namespace Calculator.Core;

/// <summary>
/// A format such as <c>#,##0.00</c> or <c>0.###E+0</c>. BigInteger lays these out at any length, and each comma just
/// before the point divides by a thousand. So it is given the digits, cut rather than rounded, and a picture that
/// scales them back.
/// </summary>
internal static partial class Picture
{
    public static string Apply(Number x, string format, NumberFormatInfo info)
    {
        if (x.Approximation is not { } ball)
            return Apply(x.ToRational(), format, info);
        if (ball is { Sign: 0, IsNarrow: true })
            return Apply(new Rational(0, 1), format, info);

        // If both ends look the same, so does all between. Where only the last bits disagree, the value lies on a half.
        var (low, high) = ball.Ends();
        var (inner, outer) = ball.Sign < 0 ? (high, low) : (low, high);
        var text = Apply(outer, format, info);
        var bitsShown = text.Count(char.IsAsciiDigit) * 3.33;
        if (text == Apply(inner, format, info) || bitsShown < ball.Accuracy - Rounded.TieBits)
            return text;
        throw new FormatException(
            $"Too few digits of {x.Brief} are known for the format {Quote.Text(format)}. Use F, N or E.");
    }

    private static string Apply(Rational x, string format, NumberFormatInfo info)
    {
        // No character of a picture asks for more than three further digits.
        var leadingZeros = x.Numerator.IsZero ? 0 : Math.Max(0, (int)-x.Log10);
        var thousands = format.Length + 1 + (leadingZeros / 3);
        var scaled = Section().Replace(format, section => Scaled(section.Value, new string(',', thousands)));
        return x.Cut(-3 * thousands).Units.ToString(scaled, info);
    }

    private static string Scaled(string section, string commas)
    {
        var marks = Mark().Matches(section).Where(mark => mark.Value is "0" or "#" or ".").ToList();
        var wholePart = marks.TakeWhile(mark => mark.Value != ".").ToList();
        if (marks.Count == 0)
            return section;
        return wholePart.Count == 0
            ? section.Insert(marks[0].Index, "#" + commas)
            : section.Insert(wholePart[^1].Index + 1, commas);
    }

    // A picture has up to three sections, with semicolons between them.
    [GeneratedRegex("""(\\.|"[^"]*"?|'[^']*'?|[^;])+""")]
    private static partial Regex Section();

    // Quoted text, an escaped character and an exponent are matched whole, so that the digits in them do not count.
    [GeneratedRegex("""\\.|"[^"]*"?|'[^']*'?|[Ee][+-]?0+|[0#.]""")]
    private static partial Regex Mark();
}
