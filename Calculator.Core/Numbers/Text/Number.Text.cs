namespace Calculator.Core;

public readonly partial struct Number : IFormattable, IUtf8SpanFormattable, ISpanParsable<Number>
{
    private static readonly Lazy<NumberFormatInfo> CommaFormat = new(() => new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
        PercentDecimalSeparator = ",",
        PercentGroupSeparator = ".",
        CurrencyDecimalSeparator = ",",
        CurrencyGroupSeparator = ".",
    });

    /// <summary>Short enough for a message, however long the number.</summary>
    internal string Brief => Rounded.ToDigits(this, CalculatorOptions.DefaultDigits).Layout(".");

    /// <summary>Reads a signed numeral as a formula would, or anything that the <c>R</c> format prints.</summary>
    /// <param name="text">Such as <c>-1.5e3</c>, <c>1 234.5</c>, <c>0xFF</c> or <c>1/3</c>.</param>
    /// <exception cref="CalculatorException">
    /// The text is not a number, is ambiguous, or is past the size limit.
    /// </exception>
    public static Number Parse(string text) => Parse(text, decimalComma: false);

    /// <summary>As <see cref="Parse(string)"/>, with a decimal comma if that is what the culture writes.</summary>
    public static Number Parse(string s, IFormatProvider? provider) =>
        Parse(s, provider is not null && WritesDecimalComma(provider));

    /// <summary>As <see cref="Parse(string, IFormatProvider)"/>, but gives false instead of throwing.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Number result) =>
        Try.Get(() => Parse(s ?? "", provider), out result, out _) && s is not null;

    /// <summary>As <see cref="Parse(string)"/>, but gives false instead of throwing.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Number number) =>
        TryParse(text, out number, out _);

    /// <summary>As <see cref="Parse(string)"/>, but gives the error instead of throwing it.</summary>
    public static bool TryParse(
        [NotNullWhen(true)] string? text, out Number number, [NotNullWhen(false)] out CalculatorException? error) =>
        Try.Get(() => Parse(text ?? "", decimalComma: false), out number, out error) && text is not null;

    /// <inheritdoc cref="Parse(string, IFormatProvider)"/>
    public static Number Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s.ToString(), provider);

    /// <inheritdoc cref="TryParse(string, IFormatProvider, out Number)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Number result) =>
        TryParse(s.ToString(), provider, out result);

    /// <summary>
    /// An exact integer in full; anything else to 20 significant digits, with trailing zeros dropped.
    /// A calculator's result prints with that calculator's digits and decimal mark.
    /// </summary>
    public override string ToString() => ToString(null, null);

    /// <summary>
    /// Formats as <see cref="decimal"/> does (<c>F2</c>, <c>N2</c>, <c>E5</c>…), whatever the machine's culture.
    /// <c>R</c> is lossless.
    /// </summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>As <see cref="ToString(string)"/>, with the marks of the culture that is passed in.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        if (format is "R" or "r")
            return Lossless.Print(this);
        if (_large is Ball ball && Calculation.Current.IsRunning)
            RequestDigits(ball);
        var ownMarks = _notation.DecimalComma ? CommaFormat.Value : NumberFormatInfo.InvariantInfo;
        var marks = NumberFormatInfo.GetInstance(formatProvider ?? ownMarks);
        if (format is null or "" && FixedDecimals is { } decimals)
            return StandardFormats.Apply(this, $"F{decimals}", marks);
        if (format is null or "" or "G" or "g")
            return Print(marks.NumberDecimalSeparator);
        return StandardFormats.Apply(this, format, marks);
    }

    /// <summary>As <see cref="ToString(string, IFormatProvider)"/>, into UTF-8. False if it does not fit.</summary>
    public bool TryFormat(
        Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        var hasRoom = utf8Destination.Length >= ShortDecimal.LongestText;
        var point = provider switch
        {
            null => _notation.DecimalComma ? ',' : '.',
            NumberFormatInfo { NumberDecimalSeparator: [< '\x7F' and var mark] } => mark,
            _ => default,
        };
        bytesWritten = hasRoom && format.IsEmpty && point != default
            ? ShortDecimal.Write(this, utf8Destination, point, mostDecimals: 7)
            : 0;
        return (bytesWritten > 0 && bytesWritten <= _notation.Digits)
            || Encoding.UTF8.TryGetBytes(ToString(format.ToString(), provider), utf8Destination, out bytesWritten);
    }

    internal static bool WritesDecimalComma(IFormatProvider provider) =>
        NumberFormatInfo.GetInstance(provider).NumberDecimalSeparator == ",";

    internal static Number Parse(string text, bool decimalComma)
    {
        ArgumentNullException.ThrowIfNull(text);
        var plain = new PastedText(text).Plain.Trim();
        if (Lossless.ReadApproximation(plain) is { } approximation)
            return approximation;

        var index = plain.StartsWith('-') || plain.StartsWith('+') ? 1 : 0;
        var number = ReadNumeral();
        if (index < plain.Length && plain[index] == '/')
        {
            index++;
            number /= ReadNumeral();
        }

        if (number.IsTooSmall)
            throw Calculation.Current.TooLarge();
        if (index < plain.Length)
            throw NotANumber();
        return plain[0] == '-' ? -number : number;

        Number ReadNumeral() => Numeral.StartsAt(plain, index, decimalComma)
            ? Numeral.Read(plain, ref index, decimalComma, commaSeparates: false)
            : throw NotANumber();

        CalculatorException NotANumber() =>
            Fail.Syntax($"{Quote.Text(text)} is not a number. Write one such as 12, -3.5 or 1e6.");
    }

    // Text has no error bound, so a calculation that prints a number must first have its digits right.
    private static void RequestDigits(Ball ball)
    {
        var calculation = Calculation.Current;
        var digits = Math.Max(calculation.Options.Digits, CalculatorOptions.DefaultDigits);
        if (ball.TinySign is null)
            calculation.DoubtUnlessKnown(ball, digits, Precision.Bits(digits) + Precision.GuardBits);
    }

    private string Print(string point)
    {
        if (!IsExact || !IsInteger)
            return Rounded.ToDigits(this, _notation.Digits).Layout(point);
        return _large is Rational whole
            ? Integers.Print(whole.Numerator)
            : _small.Floor.ToString(CultureInfo.InvariantCulture);
    }
}
