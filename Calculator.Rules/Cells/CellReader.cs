using System.Globalization;
using System.Text.RegularExpressions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Cells;

/// <summary>
/// The one reader of cells, for tables, cases, examples and the command line. It is asked for a kind. A form that could also
/// be a code or a label, such as <c>12,50 EUR</c> or <c>20250413</c>, is a number or a date only where one is wanted.
/// </summary>
/// <param name="habits">Settle the decimal mark, and the order of day and month.</param>
/// <param name="isSaved">
/// Whether the cells are those of a table or a spreadsheet. Then <c>(5)</c> and <c>31.12.2026</c> are read even where no kind is
/// wanted, and since there may be very many, none may ask for much work. One that is typed for an example keeps such text.
/// </param>
internal sealed partial class CellReader(FileHabits habits, bool isSaved)
{
    public FileHabits Habits => habits;

    /// <summary>For examples and the command line.</summary>
    public static CellReader Typed(bool decimalComma, bool? dayFirst = null) => new(new FileHabits(width: 1, decimalComma, dayFirst), isSaved: false);

    /// <summary>For a table's cell that has no others beside it.</summary>
    public static CellReader Lone(bool decimalComma) => new(new FileHabits(width: 1, decimalComma), isSaved: true);

    /// <exception cref="CalculatorException">It can be read in two ways, or is a list with a mistake.</exception>
    public Value Read(string typed, Wanted wanted, int column = 0)
    {
        var cell = typed.Trim();
        var staysText = StaysText(cell, wanted);
        return cell switch
        {
            "" or "null" => Value.Nothing,
            ['"', .. var words, '"'] => (Value)words,
            ['=', '"', .. var words, '"'] when isSaved || staysText => (Value)words,
            _ when staysText => (Value)cell,
            ['\'', .. var words, '\''] => (Value)words,
            ['{' or '[', ..] => ListText.Read(cell, habits.Comma.Verdict ?? false, isSaved) ?? (Value)cell,
            _ => ReadTruth(cell, wanted) ?? ReadNumberOrDate(Narrowed(cell, wanted), wanted, column) ?? (Value)cell,
        };
    }

    /// <summary>The same, but a cell that cannot be read as that kind is read by its looks. It is then for the rules to refuse.</summary>
    public Value ReadIfAble(string typed, Wanted wanted, int column = 0)
    {
        try
        {
            return Read(typed, wanted, column);
        }
        catch (CalculatorException) when (wanted != Wanted.Anything)
        {
            return Read(typed, Wanted.Anything, column);
        }
    }

    private static bool StaysText(string cell, Wanted wanted) => wanted switch
    {
        Wanted.Text => true,
        Wanted.UsedAsText => cell.Any(char.IsDigit) && cell[0] is not ('{' or '[' or '\'') && !IsDate(cell),
        _ => false,
    };

    private static bool IsDate(string cell) => DateText.Read(cell) is { IsEveryday: true } || Timestamp.Of(cell) is not null;

    private static Value? ReadTruth(string cell, Wanted wanted)
    {
        if (char.IsLetter(cell[0]) && bool.TryParse(cell, out var truth))
            return truth;
        return wanted == Wanted.YesOrNo && YesOrNo.TruthOf(cell) is not null ? YesOrNo.From(cell) : default(Value?);
    }

    private static DateOnly? ReadExactly(string cell, string form) =>
        cell.Length == form.Length && DateOnly.TryParseExact(cell, form, CultureInfo.InvariantCulture, default, out var date) ? date : null;

    private static bool IsNumberOrDate(Wanted wanted) => wanted is Wanted.Number or Wanted.Date;

    private static CalculatorException Ambiguous(string cell, string why) => new(ErrorKind.Ambiguous, $"{ValueWriter.InMessage(cell)} {why}");

    // East Asian keyboards type wide digits.
    private string Narrowed(string cell, Wanted wanted) => cell.AsSpan().ContainsAnyInRange('０', '９') && (isSaved || IsNumberOrDate(wanted))
        ? string.Concat(cell.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c))
        : cell;

    private Value? ReadNumberOrDate(string cell, Wanted wanted, int column)
    {
        if (wanted == Wanted.Date && ReadExactly(cell, "yyyyMMdd") is { } packed)
            return packed;
        if (ReadNumber(cell, wanted, column) is { } number)
            return number;
        if (ReadExactly(cell, "yyyy-MM-dd") is { } date)
            return date;
        return isSaved || IsNumberOrDate(wanted) ? ReadLocalDate(cell, wanted, column) : default(Value?);
    }

    private Number? ReadNumber(string cell, Wanted wanted, int column)
    {
        if (Amount.Of(cell) is not { IsCode: false } amount)
            return wanted == Wanted.Number && AmountFrame.IsZero(cell) ? (Number)0 : default(Number?);

        // 31.12.2026 has the characters of a numeral, and failing to read it as one is slow.
        if (amount.Marks == Marks.None && DateShape().IsMatch(cell))
            return null;
        var looksSo = amount.LooksLikeNumber && (amount.Frame.HasBrackets ? isSaved : amount.Frame.Doubt is null);
        if (!looksSo && wanted != Wanted.Number)
            return null;
        if (isSaved && amount.Numeral.AsSpan().ContainsAny('e', 'E') && Vast().IsMatch(amount.Numeral))
            return null;
        if (amount.Frame.Doubt is { } doubt)
            throw Ambiguous(cell, doubt);
        return amount.Read(habits.HasComma(cell, amount, column));
    }

    private Value? ReadLocalDate(string cell, Wanted wanted, int column)
    {
        if ((isSaved || wanted == Wanted.Date) && DateText.HasShortYear(cell))
            throw Ambiguous(cell, "needs all four digits of its year.");
        if (DateText.Read(cell) is not { } date || !(date.IsEveryday || IsNumberOrDate(wanted)))
            return default(Value?);
        return date.ToValue(habits.IsDayFirst(cell, date, column));
    }

    [GeneratedRegex(@"^[0-9]+([./])[0-9]+\1[0-9]+$")]
    private static partial Regex DateShape();

    // 12e345 is more likely a code, and would be much work.
    [GeneratedRegex("[eE][-+]?0*[1-9][0-9]{2}")]
    private static partial Regex Vast();
}
