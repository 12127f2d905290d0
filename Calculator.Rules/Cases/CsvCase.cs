using System.ComponentModel;
using Calculator.Rules.Csv;

namespace Calculator.Rules;

/// <summary>One row of a spreadsheet of cases. Immutable.</summary>
public sealed class CsvCase
{
    private readonly CellRow _row;
    private readonly Value _inputs;
    private readonly Value _otherInputs;

    internal CsvCase(CellRow row, Value inputs, Value otherInputs, CalculatorException? problem)
    {
        _row = row;
        _inputs = inputs;
        _otherInputs = otherInputs;
        Problem = problem;
    }

    /// <summary>The line of the file that it starts on, from 1.</summary>
    public int Line => _row.Line;

    /// <summary>
    /// As they were typed. Unless the row has a <see cref="Problem"/>, there is one for each heading, and then any that stand
    /// in columns with no heading.
    /// </summary>
    public IReadOnlyList<string> Cells => field ??= _row.Cells;

    /// <summary>Why the row cannot be read, with its line and column. Null if it can.</summary>
    public CalculatorException? Problem { get; }

    /// <summary>The record to evaluate the rules on.</summary>
    /// <exception cref="CalculatorException">The row has a <see cref="Problem"/>.</exception>
    public Value Inputs => Problem is null ? _inputs : throw Problem;

    /// <summary>The same for <see cref="CsvOptions.OtherRules"/>, whose defaults may differ.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Value OtherInputs => Problem is null ? _otherInputs : throw Problem;

    /// <summary>The cells as they are in the file. Null for a row that needed more than splitting.</summary>
    internal RowBytes? Bytes => _row.Bytes;
}
