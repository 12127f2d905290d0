using Calculator.Rules.Cells;

namespace Calculator.Rules.Csv;

/// <summary>One row of a spreadsheet or a table, with its cells as they were typed.</summary>
internal sealed record CellRow
{
    private readonly string[]? _cells;
    private readonly RowBytes _bytes;

    public CellRow(int line, string[] cells, string? problem = null)
    {
        Line = line;
        _cells = cells;
        Problem = problem;
    }

    /// <summary>For a sound row among very many, most of whose cells need never become text.</summary>
    public CellRow(int line, RowBytes bytes)
    {
        Line = line;
        _bytes = bytes;
    }

    /// <summary>The line that it starts on, from 1.</summary>
    public int Line { get; }

    /// <summary>Not trimmed, so that their places in the line can be worked out. A row in bytes makes them anew each time.</summary>
    public string[] Cells { get => _cells ?? _bytes.ToCells(); init => _cells = value; }

    /// <summary>Null if it is held as text.</summary>
    public RowBytes? Bytes => _cells is null ? _bytes : null;

    /// <summary>Why it could not be split into cells, if it could not.</summary>
    public string? Problem { get; init; }

    public int Width => _cells?.Length ?? _bytes.Count;

    /// <summary>How many stand inside its quoted cells.</summary>
    public int LineBreaks { get; init; }

    public int LastLine => Line + LineBreaks;

    public bool IsEmpty => Problem is null && Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);

    public string this[int column] => _cells?[column] ?? _bytes.TextOf(column);

    public int CharactersOf(int column) => _cells?[column].Length ?? _bytes.CharactersOf(column);

    /// <summary>Never for a row that is held as text.</summary>
    public bool HasShortNumeral(int column, out ShortNumeral numeral) => ShortNumeral.TryRead(_cells is null ? _bytes[column] : [], out numeral);

    /// <summary>A sentence for a row that does not fit its headings.</summary>
    public string WidthAgainst(int headings) =>
        $"It has {Cells.Length} {(Cells.Length == 1 ? "cell" : "cells")}, but there are {headings} headings.";

    public CellRow With(int column, string cell) => this with { Cells = [.. Cells[..column], cell, .. Cells[(column + 1)..]] };
}
