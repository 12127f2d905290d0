namespace Calculator.Core;

/// <summary>.NET's numeric formats, laid out as for <see cref="decimal"/> but at any length.</summary>
internal static class StandardFormats
{
    private const int MostDecimals = 1_000_000;

    public static string Apply(Number x, string format, NumberFormatInfo info)
    {
        if (!char.IsAsciiLetter(format[0]) || format.AsSpan(1).ContainsAnyExceptInRange('0', '9'))
            return Picture.Apply(x, format, info);

        int? asked = format.Length == 1 ? null
            : int.TryParse(format.AsSpan(1), CultureInfo.InvariantCulture, out var count) && count <= MostDecimals ? count
            : throw new FormatException($"The format {Quote.Text(format)} asks for too many digits.");
        var marker = char.IsUpper(format[0]) ? "E" : "e";
        return char.ToUpperInvariant(format[0]) switch
        {
            'F' => Fixed(x, "F0", asked ?? info.NumberDecimalDigits, (info.NumberDecimalSeparator, "", []), info),
            'N' => Fixed(x, "N0", asked ?? info.NumberDecimalDigits, (info.NumberDecimalSeparator, info.NumberGroupSeparator, info.NumberGroupSizes), info),
            'C' => Fixed(x, "C0", asked ?? info.CurrencyDecimalDigits, (info.CurrencyDecimalSeparator, info.CurrencyGroupSeparator, info.CurrencyGroupSizes), info),
            'P' => Fixed(x * 100, "P0", asked ?? info.PercentDecimalDigits, (info.PercentDecimalSeparator, info.PercentGroupSeparator, info.PercentGroupSizes), info),
            'E' => Scientific(Rounded.ToDigits(x, (asked ?? 6) + 1), marker, info),
            'G' => General(Rounded.ToDigits(x, asked is > 0 ? asked.Value : CalculatorOptions.DefaultDigits), marker, info),
            _ => throw new FormatException($"{Quote.Text(format)} is not a format for a number. Use F, N, C, P, E, G or R."),
        };
    }

    private static string Fixed(Number x, string pattern, int decimals, (string Point, string Group, int[] Sizes) marks, NumberFormatInfo info)
    {
        // An approximation gives up decimals before it shows a wrong one.
        if (x.Approximation is { } ball)
            decimals = (int)Math.Min(decimals, (-(double)ball.ErrorTop * 0.302) + 2);
        BigInteger? known = null;
        while (decimals >= 0 && (known = Rounded.ToUnits(x, -decimals)) is null)
            decimals--;
        if (known is not { } units)
            return x.ToString(null, info);

        var digits = Integers.Print(BigInteger.Abs(units)).PadLeft(decimals + 1, '0');
        var body = Grouped(digits[..^decimals], marks.Group, marks.Sizes) + (decimals > 0 ? marks.Point + digits[^decimals..] : "");

        // Formatting a 1 shows where the culture puts its signs and symbols.
        var one = (units.Sign < 0 ? -1m : 1m) / (pattern == "P0" ? 100 : 1);
        return one.ToString(pattern, info).Replace("1", body, StringComparison.Ordinal);
    }

    private static string Grouped(string digits, string separator, int[] sizes)
    {
        var groups = new Stack<string>();
        for (var end = digits.Length; end > 0; end -= groups.Peek().Length)
        {
            var size = sizes.Length == 0 ? 0 : sizes[Math.Min(groups.Count, sizes.Length - 1)];
            groups.Push(digits[(size == 0 ? 0 : Math.Max(0, end - size))..end]);
        }

        return string.Join(separator, groups);
    }

    private static string Scientific(Rounded x, string marker, NumberFormatInfo info) =>
        Signed((x with { Digits = x.Digits.PadRight(x.Width, '0') }).Mantissa(info.NumberDecimalSeparator), info) + marker + Signed(x.Exponent.ToString("+000;-000", info), info);

    private static string General(Rounded x, string marker, NumberFormatInfo info) => x.Exponent < -4 || x.Exponent >= x.Width
        ? Signed(x.Mantissa(info.NumberDecimalSeparator), info) + marker + Signed(x.Exponent.ToString("+00;-00", info), info)
        : Signed(x.Plain(info.NumberDecimalSeparator), info);

    private static string Signed(string text, NumberFormatInfo info) => text[0] == '-' ? info.NegativeSign + text[1..] : text;
}
