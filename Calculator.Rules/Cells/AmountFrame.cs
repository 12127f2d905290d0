using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Calculator.Rules.Cells;

/// <summary>What stands around the digits of an amount: signs, brackets, a currency, a percent sign.</summary>
internal sealed partial record AmountFrame
{
    // It is a list, since any other letters may change the amount, as those of 5 MIO and M$ 5 do.
    private const string Codes = "AED|ARS|AUD|BDT|BGN|BHD|BRL|CAD|CHF|CLP|CNY|COP|CZK|DKK|EGP|EUR|GBP|HKD|HRK|HUF|"
        + "IDR|ILS|INR|ISK|JOD|JPY|KES|KRW|KWD|KZT|LKR|MAD|MXN|MYR|NGN|NOK|NZD|OMR|PEN|PHP|"
        + "PKR|PLN|QAR|RMB|RON|RSD|RUB|SAR|SEK|SGD|THB|TND|TRY|TWD|UAH|USD|VND|ZAR";

    private const string Words = @"eur|euros?|usd|gbp|chf|d?kr\.?|zł|kč|s?fr\.?|rs\.?|rp\.?|lei|руб\.?|грн\.?|лв\.?|円|元|원";
    private const string Dollars = @"(R|US|U|AU?|CA?|NZ|HK|SG?|MX|NT)\$";
    private const string AnyCurrency = $@"(?<!\p{{L}})({Codes}|(?i:{Words})|{Dollars}|Ft|RM|TL|R(?=\s))(?!\p{{L}})|\p{{Sc}}";
    private const string Minus = "-−–";

    private const string NegativeTwice = "is made negative twice. Write it with one minus sign, or none.";
    private const string DebitOrCredit = "is a debit or a credit, and either may be the negative one. Write it with a minus sign, or none.";

    // A file has a few frames, each in very many cells.
    private const int MostKept = 500;
    private static readonly ConcurrentDictionary<string, AmountFrame?> Kept = [];

    public static AmountFrame Bare { get; } = new() { IsEveryday = true };

    public bool IsNegative { get; private init; }
    public bool IsPercentage { get; private init; }
    public bool HasCurrency { get; private init; }

    /// <summary>Whether it starts with the currency of people who write 1,934 for a thousand and more.</summary>
    public bool GroupsByComma { get; private init; }

    /// <summary>Whether it is at most a sign, a currency sign and a percent sign, perhaps in brackets.</summary>
    public bool IsEveryday { get; init; }

    public bool HasBrackets { get; private init; }

    /// <summary>Why nobody can tell whether the amount is negative. Null if that is plain.</summary>
    public string? Doubt { get; private init; }

    /// <summary>For text such as <c>$(#)</c>. Null if that frames no amount.</summary>
    public static AmountFrame? Of(string written)
    {
        if (Kept.TryGetValue(written, out var frame))
            return frame;
        if (Kept.Count >= MostKept)
            Kept.Clear();
        return Kept[written] = Read(written);
    }

    /// <summary>Whether a cell is what accountants write for zero: a currency and a dash.</summary>
    public static bool IsZero(string cell) => Currency().IsMatch(cell) && Currency().Replace(cell, "").Trim() is "-" or "–" or "—";

    private static AmountFrame? Read(string written)
    {
        var signs = Ignored().Replace(Currency().Replace(written, ""), "").Replace('−', '-').Replace('–', '-');
        var frame = signs.ToUpperInvariant() switch
        {
            "#" or "+#" or "#+" => new AmountFrame(),
            "-#" or "#-" or "(#)" or "(+#)" => new AmountFrame { IsNegative = true },
            "(-#)" or "-(#)" or "(#-)" or "(#)-" or "-#-" => new AmountFrame { Doubt = NegativeTwice },
            "#DR" or "#CR" or "#DB" or "DR#" or "CR#" => new AmountFrame { Doubt = DebitOrCredit },
            _ => null,
        };
        return frame is null ? null : frame with
        {
            IsPercentage = written.Contains('%'),
            HasCurrency = Currency().IsMatch(written),
            GroupsByComma = EnglishCurrency().IsMatch(written),
            IsEveryday = Everyday().IsMatch(written is ['(', .. var inner, ')'] ? inner.Trim() : written),
            HasBrackets = signs.Contains('('),
        };
    }

    [GeneratedRegex(AnyCurrency, RegexOptions.CultureInvariant)]
    private static partial Regex Currency();

    // Blanks, a percent sign after the digits, and the point of "Dr.".
    [GeneratedRegex(@"\s|(?<=#[\s)]*)%|(?<=\p{L})\.")]
    private static partial Regex Ignored();

    [GeneratedRegex(@"^[^\p{L}#]*(US)?[$£¥₹]")]
    private static partial Regex EnglishCurrency();

    [GeneratedRegex($@"^[{Minus}+]?(\p{{Sc}}\s?[{Minus}]?)?#\s?[%\p{{Sc}}]?$")]
    private static partial Regex Everyday();
}
