using System.Text;

namespace Calculator.Cli;

/// <summary>
/// Cuts the cases out of a JSON object, an array of them, or JSON Lines, one at a time. It only counts brackets, and
/// leaves the JSON itself to a parser, so that a bad case does not take the next one with it.
/// </summary>
internal sealed class CaseReader(TextSource source)
{
    public const int LongestCase = 20_000_000;

    private readonly StringBuilder _text = new();
    private bool _isInArray;
    private bool _isOneToALine;

    public bool HasSeenArray { get; private set; }

    /// <summary>Null at the end. A case that is too long comes cut off just past <see cref="LongestCase"/>.</summary>
    public string? Read()
    {
        for (; source.Rest is [var c, ..]; source.Skip(1))
        {
            if (c == (_isInArray ? ']' : '['))
                (_isInArray, HasSeenArray) = (!_isInArray, true);
            else if (!char.IsWhiteSpace(c) && c is not ('\uFEFF' or '\x1A') && !(c == ',' && _isInArray))
                return ReadCase();
        }

        // An array that never ends has lost some cases. Its opening bracket stands for them, and is no valid JSON.
        var isCutShort = _isInArray;
        _isInArray = false;
        return isCutShort ? "[" : null;
    }

    private string ReadCase()
    {
        var (depth, isInString, isEscaped, hasLineBreak, previous) = (0, false, false, false, '\0');
        _text.Clear();
        while (source.Rest is [var c, ..])
        {
            var isBreak = c is '\n' or '\r';
            var startsNextCase = c == '{' && !_isInArray && _text.Length > 0 && _text[^1] is '\n' or '\r' && previous is not ('[' or ',');
            if (startsNextCase || (isBreak && (isInString || depth == 0 || _isOneToALine)) || (_isInArray && depth == 0 && !isInString && _text.Length > 0 && c is ',' or ']'))
                break;
            source.Skip(1);
            if (_text.Length <= LongestCase)
                _text.Append(c);

            hasLineBreak |= isBreak;
            previous = char.IsWhiteSpace(c) ? previous : c;
            isInString ^= c == '"' && !isEscaped;
            isEscaped = isInString && c == '\\' && !isEscaped;
            depth += isInString ? 0 : c is '{' or '[' ? 1 : c is '}' or ']' && depth > 0 ? -1 : 0;
            if (depth == 0 && c == '}' && !isInString)
            {
                _isOneToALine |= !hasLineBreak && !_isInArray;
                break;
            }
        }

        return source.Finish(_text.ToString());
    }
}
