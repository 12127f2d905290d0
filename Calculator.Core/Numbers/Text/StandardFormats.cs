namespace Calculator.Core;

/// <summary>.NET's numeric formats, laid out as for <see cref="decimal"/> but at any length.</summary>
internal static class StandardFormats
{
    private const int MostDecimals = 1_000_000;

    public static string Apply(Number x, string format, NumberFormatInfo info)
    {
        if (!char.IsAsciiLetter(format[0]) || format.AsSpan(1).ContainsAnyExceptInRange('0', '9'))
            return Picture.Apply(x, format, info);

        var asked = DigitsAsked(format);
        var marker = char.IsUpper(format[0]) ? "E" : "e";
        return char.ToUpperInvariant(format[0]) switch
        {
            'F' => Fixed(x, asked, Style.Grouped(info) with { Pattern = "F0", GroupSizes = [] }, info),
            'N' => Fixed(x, asked, Style.Grouped(info), info),
            'C' => Fixed(x, asked, Style.Currency(info), info),
            'P' => Fixed(x * 100, asked, Style.Percent(info), info),
            'E' => Scientific(Rounded.ToDigits(x, (asked ?? 6) + 1), marker, info),
            'G' when asked > 0 => General(Rounded.ToDigits(x, asked.Value), marker, info),
            'G' => General(Rounded.ToDigits(x, CalculatorOptions.DefaultDigits), marker, info),
            _ => throw new FormatException(
                $"{Quote.Text(format)} is not a format for a number. Use F, N, C, P, E, G or R."),
        };
    }

    private static int? DigitsAsked(string format)
    {
        if (format.Length == 1)
            return null;
        if (int.TryParse(format.AsSpan(1), CultureInfo.InvariantCulture, out var count) && count <= MostDecimals)
            return count;
        throw new FormatException($"The format {Quote.Text(format)} asks for too many digits.");
    }

    private static string Fixed(Number x, int? asked, Style style, NumberFormatInfo info)
    {
        // An approximation gives up decimals before it shows a wrong one.
        var most = asked ?? style.Decimals;
        if (x.Approximation is { } ball)
            most = (int)Math.Min(most, (-(double)ball.ErrorTop * 0.302) + 2);
        for (var decimals = most; decimals >= 0; decimals--)
        {
            if (Rounded.ToUnits(x, -decimals) is { } units)
                return LayOut(units, decimals, style, info);
        }

        return x.ToString(null, info);
    }

    private static string LayOut(BigInteger units, int decimals, Style style, NumberFormatInfo info)
    {
        var digits = Integers.Print(BigInteger.Abs(units)).PadLeft(decimals + 1, '0');
        var wholePart = InGroups(digits[..^decimals], style);
        var body = decimals > 0 ? wholePart + style.Point + digits[^decimals..] : wholePart;

        // Formatting a 1 shows where the culture puts its signs and symbols.
        var one = style.Pattern == "P0" ? 0.01m : 1m;
        var sample = (units.Sign < 0 ? -one : one).ToString(style.Pattern, info);
        return sample.Replace("1", body, StringComparison.Ordinal);
    }

    // The last size repeats, and a size of 0 takes all that is left.
    private static string InGroups(string digits, Style style)
    {
        var sizes = style.GroupSizes;
        var groups = new Stack<string>();
        var end = digits.Length;
        while (end > 0)
        {
            var size = sizes.Length == 0 ? 0 : sizes[Math.Min(groups.Count, sizes.Length - 1)];
            var start = size == 0 ? 0 : Math.Max(0, end - size);
            groups.Push(digits[start..end]);
            end = start;
        }

        return string.Join(style.GroupMark, groups);
    }

    private static string Scientific(Rounded x, string marker, NumberFormatInfo info) =>
        WithExponent(x with { Digits = x.Digits.PadRight(x.Width, '0') }, marker, "+000;-000", info);

    private static string General(Rounded x, string marker, NumberFormatInfo info) =>
        x.Exponent < -4 || x.Exponent >= x.Width
            ? WithExponent(x, marker, "+00;-00", info)
            : Signed(x.Plain(info.NumberDecimalSeparator), info);

    private static string WithExponent(Rounded x, string marker, string picture, NumberFormatInfo info)
    {
        var mantissa = Signed(x.Mantissa(info.NumberDecimalSeparator), info);
        return mantissa + marker + Signed(x.Exponent.ToString(picture, info), info);
    }

    private static string Signed(string text, NumberFormatInfo info) =>
        text[0] == '-' ? info.NegativeSign + text[1..] : text;

    /// <summary>How a culture writes one of the fixed formats. The pattern is that format with no decimals.</summary>
    private readonly record struct Style(string Pattern, int Decimals, string Point, string GroupMark, int[] GroupSizes)
    {
        public static Style Grouped(NumberFormatInfo info) => new(
            "N0",
            info.NumberDecimalDigits,
            info.NumberDecimalSeparator,
            info.NumberGroupSeparator,
            info.NumberGroupSizes);

        public static Style Currency(NumberFormatInfo info) => new(
            "C0",
            info.CurrencyDecimalDigits,
            info.CurrencyDecimalSeparator,
            info.CurrencyGroupSeparator,
            info.CurrencyGroupSizes);

        public static Style Percent(NumberFormatInfo info) => new(
            "P0",
            info.PercentDecimalDigits,
            info.PercentDecimalSeparator,
            info.PercentGroupSeparator,
            info.PercentGroupSizes);
    }
}
