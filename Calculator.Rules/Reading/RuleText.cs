namespace Calculator.Rules;

/// <summary>A rule file's text, cut into lines, with its comments blanked out so that every place stays where it was.</summary>
internal sealed class RuleText
{
    private readonly List<int> _starts = [0];

    // How many brackets are open at the start of each line, and at the end of the text.
    private readonly List<int> _depths = [0];

    public RuleText(string text)
    {
        var code = text.ToCharArray();
        var (depth, closing) = (0, '\0');
        for (var i = 0; i < code.Length; i++)
        {
            var c = Marks.Plain(code[i]);
            if (c == '\n' || (c == '\r' && (i + 1 == code.Length || code[i + 1] != '\n')))
            {
                _starts.Add(i + 1);
                _depths.Add(depth);
                closing = '\0';
            }
            else if (closing != '\0')
            {
                closing = c == closing ? '\0' : closing;
            }
            else if (Marks.ClosingFor(text, i) is not '\0' and var mark)
            {
                closing = mark;
            }
            else
            {
                depth += c is '(' or '{' ? 1 : c is ')' or '}' ? -1 : 0;
                if (c == ',' || c == ';')
                    Separators.Add((i, depth));
            }

            if (closing == '\n' || (closing == '\0' && code[i] is '\uFEFF' or '\u200B'))
                code[i] = ' ';
        }

        _depths.Add(depth);
        Code = new string(code);
    }

    public string Code { get; }

    /// <summary>The commas and semicolons outside text, with how many brackets are open at each.</summary>
    public List<(int Index, int Depth)> Separators { get; } = [];

    public int LineCount => _starts.Count;

    /// <summary>Lines count from 0 here. The one after the last starts at the end.</summary>
    public int StartOf(int line) => line < _starts.Count ? _starts[line] : Code.Length;

    public int DepthAt(int line) => _depths[line];

    public ReadOnlySpan<char> this[int line] => Code.AsSpan(StartOf(line)..StartOf(line + 1));

    /// <summary>The line and column of a place, both from 1.</summary>
    public (int Line, int Column) Locate(int index)
    {
        var line = _starts.BinarySearch(index) is var found && found < 0 ? ~found - 1 : found;
        return (line + 1, index - _starts[line] + 1);
    }

    public CalculatorException Mistake(ErrorKind kind, string message, int index, int length, string? rule = null, Exception? cause = null)
    {
        var (line, column) = Locate(index);
        return new CalculatorException(kind, message, cause) { Line = line, Column = column, Length = length, FormulaName = rule };
    }
}
