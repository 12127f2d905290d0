namespace Calculator.Core;

/// <summary>Text such as 12/2026, 2026/01 or 2025/26 is a month or a tax year far more often than a fraction.</summary>
internal static class MonthText
{
    public static void RefuseAsFraction(string text)
    {
        if (!text.Contains('/', StringComparison.Ordinal) || text.Trim().Split('/') is not [var first, var second])
            return;
        if (WholeNumber(first) is not { } a || WholeNumber(second) is not { } b)
            return;

        var isMonthOfYear = (IsMonth(a) && IsYear(b)) || (IsYear(a) && IsMonth(b));
        var isTaxYear = IsYear(a) && (b == a + 1 || b == (a + 1) % 100);
        var isPadded = first is ['0', _] || second is ['0', _];
        if (isMonthOfYear || isTaxYear || isPadded)
        {
            const string Advice = "Write a month as its first day, as in \"2026-01-01\", and a fraction as a decimal.";
            throw Fail.Ambiguous(text, Advice);
        }
    }

    private static int? WholeNumber(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static bool IsMonth(int number) => number is >= 1 and <= 12;

    private static bool IsYear(int number) => number is >= 1900 and <= 2199;
}
