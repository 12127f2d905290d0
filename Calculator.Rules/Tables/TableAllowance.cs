using Calculator.Rules.Csv;

namespace Calculator.Rules.Tables;

/// <summary>What is left of the limits that all the tables of one rule set share.</summary>
internal sealed class TableAllowance
{
    public const int MostRows = 500_000;
    public const int MostCells = 2_000_000;
    public const int MostCharacters = 30_000_000;
    public const int MostColumns = 1_000;

    // A step takes a few nanoseconds, so this is a few seconds.
    private const long MostSteps = 600_000_000;

    private long _rows;
    private long _cells;
    private long _characters;
    private long _steps;

    /// <exception cref="CalculatorException">The tables have grown past a limit.</exception>
    public void Take(CellRow row)
    {
        TakeRows(1);
        _cells += row.Cells.Length;
        foreach (var cell in row.Cells)
            _characters += cell.Length;
        Require(_cells, MostCells, "cells");
        Require(_characters, MostCharacters, "characters");
    }

    public void TakeRows(long count)
    {
        _rows += count;
        Require(_rows, MostRows, "rows");
    }

    /// <summary>Pays for checking. It is counted, so that a table that loads on one machine loads on all.</summary>
    public void Spend(long steps)
    {
        _steps += steps;
        if (_steps > MostSteps)
            throw Limit("Checking its rows against each other is over the work limit. Split it into smaller tables.");
    }

    private static void Require(long count, int most, string what)
    {
        if (count > most)
            throw Limit($"The tables are over the limit of {(Number)most:N0} {what} in all.");
    }
}
