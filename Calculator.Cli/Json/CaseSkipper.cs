using Calculator.Rules.Decoding;

namespace Calculator.Cli.Json;

/// <summary>
/// Moves past a case that is not sound JSON, so that the run can go on with the next. It holds none of it, however long
/// it is. A bad case ends where its brackets close, or else just before one of these:
/// <list type="bullet">
/// <item>in an array, a comma or a closing bracket that is outside all of its own brackets;</item>
/// <item>otherwise, the end of a line on which none of its brackets is open, or a "{" that starts a line.</item>
/// </list>
/// </summary>
internal sealed class CaseSkipper
{
    private readonly bool _isInArray;
    private readonly bool _endsWithItsLine;
    private readonly int _indentOfCase;

    private int _openBrackets;
    private bool _isInText;
    private bool _isEscaped;
    private char _latestMark;

    // A mark is any character but a blank or a line ending.
    private int _linesWithMarks;
    private bool _isAtStartOfLine = true;
    private int _indentOfLine;

    private CaseSkipper(bool isInArray, bool endsWithItsLine, int indentOfCase)
    {
        _isInArray = isInArray;
        _endsWithItsLine = endsWithItsLine;
        _indentOfCase = indentOfCase;
    }

    private bool IsOutsideAll => _openBrackets == 0 && !_isInText;

    /// <param name="input">Stands at the start of the case.</param>
    /// <param name="isInArray">Whether a comma ends it.</param>
    /// <param name="endsWithItsLine">Whether an object on the next line is a case, whatever stands before it.</param>
    public static void Skip(TextSource input, int indent, bool isInArray, bool endsWithItsLine)
    {
        var skipper = new CaseSkipper(isInArray, endsWithItsLine, indent);
        while (input.ByteAt(0) is not TextSource.End and var next && !skipper.EndsBefore((char)next))
        {
            input.Skip(1);
            skipper.Pass((char)next);
            if (next == '}' && skipper.IsOutsideAll)
                return;
        }
    }

    private bool EndsBefore(char next)
    {
        var hasBegun = _linesWithMarks > 0;
        if (!hasBegun)
            return false;
        if (_isInArray)
            return IsOutsideAll && next is ',' or ']';
        return next is '\n' or '\r' ? _openBrackets == 0 : next == '{' && StartsNextCase();
    }

    /// <summary>For a "{". It is part of this case if it is indented deeper, or the line before leaves room for a value.</summary>
    private bool StartsNextCase()
    {
        if (!_isAtStartOfLine || _indentOfLine > _indentOfCase)
            return false;
        var isValueDue = _latestMark is ':' or '[' or ',';
        return !isValueDue || (_endsWithItsLine && _linesWithMarks == 1);
    }

    private void Pass(char c)
    {
        if (c is '\n' or '\r')
            StartLine();
        else if (c is ' ' or '\t')
            _indentOfLine++;
        else
            PassMark(c);
        _isEscaped = _isInText && c == '\\' && !_isEscaped;
    }

    // No text in JSON goes on over a line, so a quote that was never closed ends here.
    private void StartLine()
    {
        _isInText = false;
        _isAtStartOfLine = true;
        _indentOfLine = 0;
    }

    private void PassMark(char c)
    {
        if (_isAtStartOfLine)
            _linesWithMarks++;
        _isAtStartOfLine = false;
        _latestMark = c;

        if (c == '"' && !_isEscaped)
            _isInText = !_isInText;
        else if (!_isInText && c is '{' or '[')
            _openBrackets++;
        else if (!_isInText && c is '}' or ']' && _openBrackets > 0)
            _openBrackets--;
    }
}
