using System.Text;

namespace Calculator.Rules.Decoding;

/// <summary>
/// Reads lines with any ending. It never waits for more than the line that it is about to give. Of one that is longer than
/// <paramref name="longestLine"/>, it may give only enough to show that.
/// </summary>
internal sealed class LineReader(TextSource source, int longestLine)
{
    private readonly int _mostBytes = (int)Math.Min((long)TextSource.BytesPerCharacter * longestLine, int.MaxValue / 4);
    private bool _isInLongLine;

    /// <summary>The number of the latest line, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>The whole text, or if it is longer than <paramref name="most"/>, enough to show that.</summary>
    public static string ReadAll(TextSource source, int most)
    {
        var reader = new LineReader(source, most);
        var text = new StringBuilder();
        while (text.Length <= most && reader.Read() is { } line)
            text.Append(reader.Number == 1 ? "" : "\n").Append(line);
        return text.ToString();
    }

    /// <summary>Null at the end.</summary>
    public string? Read()
    {
        if (_isInLongLine)
            source.SkipLine(from: 0);
        if (source.ByteAt(0) == TextSource.End)
            return null;
        var length = source.Find(TextSource.LineEnds, from: 0, _mostBytes);
        var line = Encoding.UTF8.GetString(source.Rest[..length]);
        source.Skip(length);

        // Such a line may never end, so its rest is skipped only if more is wanted.
        _isInLongLine = length > _mostBytes;
        if (!_isInLongLine)
            source.SkipLine(from: 0);
        Number++;
        return line;
    }
}
