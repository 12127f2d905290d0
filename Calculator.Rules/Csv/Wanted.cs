using System.Globalization;

namespace Calculator.Rules.Csv;

/// <summary>What the rules want of a cell, where that changes how it is read.</summary>
internal enum Wanted
{
    Anything,

    /// <summary>A line with "is" says so.</summary>
    Text,

    /// <summary>Only its uses say so, and those take a date or a truth value too.</summary>
    UsedAsText,

    Date,
    YesOrNo,
}

internal static class WantedCells
{
    /// <summary>Null if the cell is to be read by its looks.</summary>
    public static Value? Read(this Wanted wanted, string cell) => wanted switch
    {
        Wanted.Text => TableCell.ReadText(cell),
        Wanted.UsedAsText when MayPassForNumber(cell.Trim()) => TableCell.ReadText(cell),
        Wanted.Date when DateOnly.TryParseExact(cell.Trim(), "yyyyMMdd", CultureInfo.InvariantCulture, default, out var date) => (Value)date,
        Wanted.YesOrNo when IsYesOrNo(cell.Trim()) => YesOrNo.From(cell.Trim()),
        _ => default(Value?),
    };

    private static bool MayPassForNumber(string cell) =>
        cell.Any(char.IsDigit) && cell[0] is not ('{' or '[' or '\'') && DateText.Read(cell) is null && Timestamp.Of(cell) is null;

    private static bool IsYesOrNo(string cell) => YesOrNo.TruthOf(cell) is not null && !bool.TryParse(cell, out _);
}
