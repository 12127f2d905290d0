using System.Text.RegularExpressions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Syntax;

/// <summary>
/// A rule file's text, cut into lines, with its comments and the rows of its tables blanked out so that every place
/// stays where it was.
/// </summary>
internal sealed class RuleText : SourceFile
{
    // Editors leave these behind, and nobody can see them.
    private const char ByteOrderMark = '\uFEFF';
    private const char ZeroWidthSpace = '\u200B';

    private readonly List<int> _starts;
    private readonly string _typed;
    private readonly Dictionary<int, string> _lineTexts = [];

    // How many brackets are open at the start of each line, and at the end of the text.
    private readonly List<int> _depths = [];

    // The commas and semicolons outside text, with how many brackets are open at each.
    private readonly List<(int Index, int Depth)> _separators = [];

    public RuleText(string typed, string? name, bool isMain)
        : base(name, isMain)
    {
        _typed = typed;
        _starts = LineStarts(typed);
        Tables = new TableLines(this);
        var text = WithoutRows(typed);
        var code = text.Replace(ByteOrderMark, ' ').Replace(ZeroWidthSpace, ' ').ToCharArray();
        var depth = 0;
        foreach (var token in FormulaScanner.Scan(text))
        {
            NoteDepthUpTo(token.Start, depth);
            if (token.Kind == FormulaTokenKind.Open)
                depth++;
            else if (token.Kind == FormulaTokenKind.Close)
                depth--;
            else if (token.Kind == FormulaTokenKind.Separator)
                _separators.Add((token.Start, depth));
            else if (token.Kind == FormulaTokenKind.Comment)
                BlankRestOfLine(code.AsSpan(token.Start));
            else if (IsQuoted(token))
                text.AsSpan(token.Start..token.End).CopyTo(code.AsSpan(token.Start));
        }

        NoteDepthUpTo(text.Length, depth);
        _depths.Add(depth);
        Code = new string(code);
    }

    public string Code { get; }

    public TableLines Tables { get; }

    public int LineCount => _starts.Count;

    /// <summary>A line's code, with its ending. Lines count from 0 here.</summary>
    public ReadOnlySpan<char> this[int line] => Code.AsSpan(StartOf(line)..StartOf(line + 1));

    /// <summary>The line after the last starts at the end.</summary>
    public int StartOf(int line) => line < _starts.Count ? _starts[line] : _typed.Length;

    public int DepthAt(int line) => _depths[line];

    public Match? Match(Regex pattern, Place entry)
    {
        var match = pattern.Match(Code, entry.Start, entry.Length);
        return match.Success ? match : null;
    }

    /// <summary>Where an entry has commas and semicolons outside its brackets and texts.</summary>
    public IEnumerable<int> SeparatorsIn(Place entry)
    {
        var depth = DepthAt(LineOf(entry.Start) - 1);
        var first = ~_separators.BinarySearch((entry.Start, int.MinValue));
        return _separators.Skip(first)
            .TakeWhile(separator => separator.Index < entry.End)
            .Where(separator => separator.Depth == depth)
            .Select(separator => separator.Index);
    }

    /// <summary>The line of a place as people count it, from 1.</summary>
    public int LineOf(int index)
    {
        var found = _starts.BinarySearch(index);
        return found >= 0 ? found + 1 : ~found;
    }

    /// <summary>A line as it was typed, without its ending. Lines count from 1 here.</summary>
    public ReadOnlySpan<char> TypedLine(int line) => _typed.AsSpan(StartOf(line - 1)..StartOf(line)).TrimEnd("\r\n");

    // One long line may have a thousand mistakes, which must not each hold a copy.
    public override string LineText(int line)
    {
        lock (_lineTexts)
        {
            if (!_lineTexts.TryGetValue(line, out var text))
                _lineTexts[line] = text = TypedLine(line).ToString();
            return text;
        }
    }

    public FilePlace PlaceAt(int index, int length)
    {
        var line = LineOf(index);
        return new FilePlace(this, line, index - StartOf(line - 1) + 1, length);
    }

    public CalculatorException Mistake(ErrorKind kind, string message, int index, int length) =>
        PlaceAt(index, length).Mistake(kind, message);

    private static List<int> LineStarts(string text)
    {
        List<int> starts = [0];
        for (var i = 0; i < text.Length; i++)
        {
            var isLoneReturn = text[i] == '\r' && !text.AsSpan(i + 1).StartsWith('\n');
            if (text[i] == '\n' || isLoneReturn)
                starts.Add(i + 1);
        }

        return starts;
    }

    /// <summary>What stands in quotes or square brackets is kept just as it was typed.</summary>
    private static bool IsQuoted(FormulaToken token) =>
        token.Kind == FormulaTokenKind.Text || token.Spelling.Contains('[');

    private static void BlankRestOfLine(Span<char> rest)
    {
        var length = rest.IndexOfAny('\n', '\r');
        (length < 0 ? rest : rest[..length]).Fill(' ');
    }

    private string WithoutRows(string typed)
    {
        if (Tables.Rows.Count == 0)
            return typed;
        var text = typed.ToCharArray();
        foreach (var line in Tables.Rows)
            BlankRestOfLine(text.AsSpan(StartOf(line - 1)));
        return new string(text);
    }

    private void NoteDepthUpTo(int index, int depth)
    {
        while (_depths.Count < _starts.Count && _starts[_depths.Count] <= index)
            _depths.Add(depth);
    }
}
