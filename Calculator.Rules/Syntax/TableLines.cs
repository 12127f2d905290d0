namespace Calculator.Rules.Syntax;

/// <summary>
/// Finds the lines of a file that are rows of tables. It comes before any other reading, since a cell may hold a lone
/// quote, a bracket or a "#". Lines count from 1.
/// </summary>
internal sealed class TableLines
{
    private const string Unseen = " \t\u00A0\uFEFF\u200B";

    private readonly Dictionary<int, List<int>> _rowsBelow = [];

    public TableLines(RuleText text)
    {
        var lastCode = 0;
        for (var line = 1; line <= text.LineCount; line++)
        {
            var typed = text.TypedLine(line).Trim(Unseen);
            if (typed is [] or ['#', ..])
                continue;
            if (!IsRow(typed))
            {
                lastCode = line;
                continue;
            }

            Rows.Add(line);
            _rowsBelow.TryAdd(lastCode, []);
            _rowsBelow[lastCode].Add(line);
        }
    }

    public List<int> Rows { get; } = [];

    /// <summary>The first row of each group that no table has taken.</summary>
    public IEnumerable<int> Unclaimed => _rowsBelow.Values.Select(rows => rows[0]);

    /// <summary>Takes the rows that follow a line. Null if there are none.</summary>
    public List<int>? Claim(int line) => _rowsBelow.Remove(line, out var rows) ? rows : null;

    // A formula may go on with ||, which means "or".
    private static bool IsRow(ReadOnlySpan<char> line) =>
        line is ['|', ..] && (line is not ['|', '|', ..] || line is [_, _, .., not '|', '|']);
}
