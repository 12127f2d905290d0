namespace Calculator.Cli.Json;

/// <summary>
/// Moves past a case that is not sound JSON, by counting brackets. It holds none of it, however long it is.
/// </summary>
internal sealed class CaseSkipper(bool isInArray, bool endsWithItsLine, int indent)
{
    private int _depth;
    private bool _isInText;
    private bool _isEscaped;
    private int _linesBegun;
    private char _latestMark;

    // How many blanks the line has had, as long as it has had nothing else.
    private int? _blanksOnLine;

    /// <param name="input">Stands at the start of the case.</param>
    /// <param name="isInArray">Whether a comma ends it.</param>
    /// <param name="endsWithItsLine">Whether an object on the next line is a case, whatever stands before it.</param>
    public static void Skip(ByteWindow input, bool isInArray, bool endsWithItsLine)
    {
        var skipped = new CaseSkipper(isInArray, endsWithItsLine, input.Indent);
        while (input.Peek() is { } next && !skipped.EndsBefore(next))
        {
            input.Skip(1);
            skipped.Pass(next);
            if (skipped is { _depth: 0, _isInText: false } && next == '}')
                return;
        }
    }

    private bool EndsBefore(char next)
    {
        if (_linesBegun == 0)
            return false;
        if (isInArray)
            return _depth == 0 && !_isInText && next is ',' or ']';
        if (_depth == 0 && next is '\n' or '\r')
            return true;

        // An object at the start of a line is the next case, unless the line before leaves room for a value.
        var isValue = _latestMark is ':' or '[' or ',' && !(endsWithItsLine && _linesBegun == 1);
        return next == '{' && _blanksOnLine <= indent && !isValue;
    }

    private void Pass(char c)
    {
        if (c is '\n' or '\r')
        {
            _isInText = false;
            _blanksOnLine = 0;
        }
        else if (c is ' ' or '\t')
        {
            _blanksOnLine++;
        }
        else
        {
            PassMark(c);
        }

        _isEscaped = _isInText && c == '\\' && !_isEscaped;
    }

    private void PassMark(char c)
    {
        if (_blanksOnLine is not null || _linesBegun == 0)
            _linesBegun++;
        _blanksOnLine = null;
        _latestMark = c;
        if (c == '"' && !_isEscaped)
            _isInText = !_isInText;
        else if (!_isInText && c is '{' or '[')
            _depth++;
        else if (!_isInText && c is '}' or ']' && _depth > 0)
            _depth--;
    }
}
