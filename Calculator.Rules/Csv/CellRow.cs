namespace Calculator.Rules.Csv;

/// <summary>One row of a spreadsheet or a table, with its cells as they were typed.</summary>
/// <param name="Line">The line that it starts on, from 1.</param>
/// <param name="Cells">Not trimmed, so that their places in the line can be worked out.</param>
/// <param name="Problem">Why it could not be split into cells, if it could not.</param>
internal sealed record CellRow(int Line, string[] Cells, string? Problem = null)
{
    /// <summary>How many stand inside its quoted cells.</summary>
    public int LineBreaks { get; init; }

    public int LastLine => Line + LineBreaks;

    public bool IsEmpty => Problem is null && Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);

    /// <summary>A sentence for a row that does not fit its headings.</summary>
    public string WidthAgainst(int headings) =>
        $"It has {Cells.Length} {(Cells.Length == 1 ? "cell" : "cells")}, but there are {headings} headings.";

    public CellRow With(int column, string cell) => this with { Cells = [.. Cells[..column], cell, .. Cells[(column + 1)..]] };
}
