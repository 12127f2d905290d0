using System.Text.RegularExpressions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Cells;

/// <summary>The decimal mark of a file and its order of day and month, as far as they are given or its cells show them.</summary>
/// <param name="width">How many columns there are.</param>
/// <param name="decimalComma">Set if the mark is known beforehand.</param>
/// <param name="dayFirst">Set if the order is.</param>
internal sealed partial class FileHabits(int width, bool? decimalComma, bool? dayFirst = null)
{
    // The columns of cases with a date such as 04.25.2026.
    private readonly bool[] _hasOddPoints = new bool[width];

    public Habit Comma { get; } = new(width, decimalComma);
    public Habit DayFirst { get; } = new(width, dayFirst);

    /// <summary>What stands between the cells. Commas suggest a decimal point, and semicolons a comma.</summary>
    public char? Separator { get; init; }

    /// <summary>Cases have options to settle them, and only among cases is a cell refused that is against its column.</summary>
    public bool AreOfCases { get; init; }

    /// <summary>A sentence on the first amount whose mark came from other columns.</summary>
    public string? BorrowedMark { get; private set; }

    /// <summary>The same for a date.</summary>
    public string? BorrowedOrder { get; private set; }

    private string MarkCure => AreOfCases
        ? "Say which it is with --input-decimal point or comma (CsvOptions.DecimalComma)."
        : "If it has decimals, add a fourth. If it is thousands, leave the mark out.";

    private string OrderCure => AreOfCases
        ? "Say which it is with --input-dates dmy or mdy (CsvOptions.DayFirst)."
        : "Write it with the year first, as in 2026-04-03.";

    /// <summary>Notes what a trimmed cell shows.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="column">Its column.</param>
    /// <param name="wanted">Null if the column is not read.</param>
    public void Observe(string cell, int column, Wanted? wanted)
    {
        if (wanted == Wanted.Text || !cell.AsSpan().ContainsAny(".,/-"))
            return;
        if (cell.AsSpan().ContainsAny('.', ',') && Amount.Of(cell) is { Marks: not Marks.None } amount)
        {
            if (wanted != Wanted.UsedAsText)
                Observe(amount, column, isNumber: wanted == Wanted.Number);
        }
        else if (DateText.Read(cell) is { ShowsDayFirst: not null } date)
        {
            Observe(date, column, isRead: wanted is not null);
        }
    }

    /// <summary>The same without its text. False if that is needed after all, because it may give a hint.</summary>
    public bool TryObserve(in ShortNumeral numeral, int column, Wanted? wanted)
    {
        if (numeral.Marks is Marks.None or Marks.Either || wanted is Wanted.Text or Wanted.UsedAsText)
            return true;
        if (wanted != Wanted.Number && Comma.GoesByHints)
            return false;
        Comma.Note(column, numeral.HasComma, speaksForOthers: wanted == Wanted.Number);
        return true;
    }

    /// <summary>Whether it has no mark, or the one that earlier cells have settled for its column, so that there is nothing to decide or to tell.</summary>
    public bool HasSettled(in ShortNumeral numeral, int column) => numeral.Marks switch
    {
        Marks.None => true,
        Marks.Either => Comma.ReliedOn(column) == numeral.HasComma && (!Comma.IsBorrowed(column) || BorrowedMark is not null),
        _ => Comma.KeptBy(column) == numeral.HasComma,
    };

    /// <summary>Whether the cell can be read in two ways, and later cells may yet show which.</summary>
    public bool IsInDoubt(string cell, int column, Wanted wanted)
    {
        var lacksMark = wanted is not (Wanted.Text or Wanted.UsedAsText) && !Comma.IsWellKnown(column);
        var lacksOrder = wanted != Wanted.Text && !DayFirst.IsWellKnown(column);
        return (lacksMark && Amount.Of(cell) is { Marks: Marks.Either })
            || (lacksOrder && DateText.Read(cell) is { CanBeEither: true, HasPoints: false });
    }

    /// <exception cref="CalculatorException">Nothing settles it, or it is against its column.</exception>
    public bool HasComma(string cell, Amount amount, int column)
    {
        if (!AreOfCases && Comma.Given is { } given && HasOddDecimals(amount, given))
            throw new CalculatorException(ErrorKind.Ambiguous, $"{ValueWriter.InMessage(cell)} can be read in two ways. {MarkCure}");
        if (Comma.Given is not null || amount.Marks == Marks.None)
            return Comma.Verdict ?? false;
        if (amount.Marks == Marks.Either)
            return SettleMark(cell, amount, column);
        var hasComma = amount.Marks == Marks.Comma;
        if (AreOfCases && Comma.IsAgainst(column, hasComma))
            throw Against(cell, $"its column has a decimal {(hasComma ? "point" : "comma")}");
        return hasComma;
    }

    /// <inheritdoc cref="HasComma"/>
    public bool IsDayFirst(string cell, DateText date, int column)
    {
        // Hardly anyone who writes points puts the month first, so only an option can say that.
        if (date.HasPoints && DayFirst.Given is null)
            return _hasOddPoints[column] && date.ShowsDayFirst != true ? throw OrderInDoubt(cell) : true;
        if (date.CanBeEither)
            return SettleOrder(cell, column);
        if (AreOfCases && date.ShowsDayFirst is { } isDayFirst && DayFirst.IsAgainst(column, isDayFirst))
            throw Against(cell, $"its column has the {(isDayFirst ? "month" : "day")} first");
        return date.ShowsDayFirst ?? true;
    }

    // Whoever writes 1.500 kr most likely means thousands, whatever mark the rules have.
    private static bool HasOddDecimals(Amount amount, bool decimalComma) =>
        amount is { Marks: Marks.Either, Frame: { HasCurrency: true, IsEveryday: false } } && amount.Numeral.Contains(decimalComma ? ',' : '.');

    private static CalculatorException TwoWays(string cell, string what, string cure) =>
        new(ErrorKind.Ambiguous, $"{ValueWriter.InMessage(cell)} can be read in two ways, and the other cells do not settle {what}. {cure}");

    private static CalculatorException Against(string cell, string habit) =>
        new(ErrorKind.Ambiguous, $"{ValueWriter.InMessage(cell)} cannot be read, since {habit}. Write all the cells of a column in one way.");

    private static string Borrowed(string cell, string way, string cure) =>
        $"{ValueWriter.InMessage(cell)} was read with {way}, as other columns suggest. Is that wrong? {cure}";

    private bool SettleMark(string cell, Amount amount, int column)
    {
        var hasComma = Comma.Settle(column) ?? throw TwoWays(cell, "its decimal mark", MarkCure);
        if (Comma.IsBorrowed(column) && (hasComma || !amount.SuggestsPoint))
            BorrowedMark ??= Borrowed(cell, hasComma ? "a decimal comma" : "a decimal point", MarkCure);
        return hasComma;
    }

    private bool SettleOrder(string cell, int column)
    {
        var isDayFirst = DayFirst.Settle(column) ?? throw OrderInDoubt(cell);
        if (DayFirst.IsBorrowed(column))
            BorrowedOrder ??= Borrowed(cell, isDayFirst ? "the day first" : "the month first", OrderCure);
        return isDayFirst;
    }

    private CalculatorException OrderInDoubt(string cell) => TwoWays(cell, "whether the day or the month is first", OrderCure);

    private void Observe(Amount amount, int column, bool isNumber)
    {
        if (amount.SuggestsPoint)
            Comma.NoteHint(false);
        if (amount.Marks == Marks.Either)
            return;
        var hasComma = amount.Marks == Marks.Comma;
        Comma.Note(column, hasComma, speaksForOthers: isNumber);
        if (!isNumber && (amount.IsSurelyMoney || IsLikelyAmount(amount, hasComma)))
            Comma.NoteHint(hasComma);
    }

    private void Observe(DateText date, int column, bool isRead)
    {
        var isDayFirst = date.ShowsDayFirst == true;
        if (date.HasPoints)
        {
            _hasOddPoints[column] |= AreOfCases && !isDayFirst;
            return;
        }

        DayFirst.Note(column, isDayFirst, speaksForOthers: isRead);
        DayFirst.NoteHint(isDayFirst);
    }

    // 14.30 may be a time, 38,40 two sizes, and 192.168.100.200 an address.
    private bool IsLikelyAmount(Amount amount, bool hasComma)
    {
        var hasDecimals = amount.Numeral.Contains(hasComma ? ',' : '.');
        var fitsSeparator = Separator switch
        {
            ',' => !hasComma,
            ';' => hasComma,
            _ => !Time().IsMatch(amount.Numeral),
        };
        return hasDecimals && fitsSeparator && !amount.IsPadded;
    }

    [GeneratedRegex(@"^([01]?[0-9]|2[0-4])\.[0-5][0-9]$")]
    private static partial Regex Time();
}
