namespace Calculator.Rules.Decoding;

/// <summary>How far a text has come that arrives in pieces, with any line endings.</summary>
internal readonly record struct LineCount(int Endings, bool IsAfterReturn)
{
    /// <summary>From 1.</summary>
    public int Line => Endings + 1;

    public LineCount After(ReadOnlySpan<byte> piece)
    {
        if (piece.IsEmpty)
            return this;
        var pairs = piece.Count("\r\n"u8) + (IsAfterReturn && piece[0] == '\n' ? 1 : 0);
        var endings = piece.Count((byte)'\n') + piece.Count((byte)'\r') - pairs;
        return new LineCount(Endings + endings, piece[^1] == '\r');
    }
}
