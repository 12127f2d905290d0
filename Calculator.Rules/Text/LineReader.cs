using System.Text;

namespace Calculator.Rules.Text;

/// <summary>
/// Reads lines with any ending. It never waits for more than the line that it is about to give, and never holds much
/// more of one than <paramref name="longestLine"/>.
/// </summary>
internal sealed class LineReader(Stream input, int longestLine, Action? beforeWaiting = null)
{
    private readonly TextSource _source = new(input, beforeWaiting);
    private readonly StringBuilder _partial = new();
    private bool _afterReturn;
    private bool _isSkipping;

    /// <summary>The number of the latest line, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>Null at the end.</summary>
    public string? Read()
    {
        while (_source.Rest is { IsEmpty: false } arrived)
        {
            // The line feed of a CR LF may arrive later than its carriage return.
            var isSecondHalf = _afterReturn && arrived[0] == '\n';
            _afterReturn = false;
            if (isSecondHalf)
            {
                _source.Skip(1);
                continue;
            }

            var length = arrived.IndexOfAny('\n', '\r');
            if (length >= 0)
            {
                _afterReturn = arrived[length] == '\r';
                _source.Skip(length + 1);
                if (!_isSkipping)
                    return Complete(arrived[..length]);
                _isSkipping = false;
                continue;
            }

            _source.Skip(arrived.Length);
            if (_isSkipping)
                continue;
            _partial.Append(arrived);

            // A character takes four bytes at most, so this is already too long. What is left of it is thrown away.
            _isSkipping = _partial.Length > 4L * longestLine;
            if (_isSkipping)
                return Complete([]);
        }

        // Old DOS tools end a file with Ctrl-Z.
        if (_partial.Length > 0 && _partial[^1] == '\x1A')
            _partial.Length--;
        return _partial.Length > 0 ? Complete([]) : null;
    }

    private string Complete(ReadOnlySpan<char> tail)
    {
        var text = _partial.Length == 0 ? tail.ToString() : _partial.Append(tail).ToString();
        _partial.Clear();
        Number++;
        return _source.Finish(text);
    }
}
