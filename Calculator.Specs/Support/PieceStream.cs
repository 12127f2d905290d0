namespace Calculator.Specs;

/// <summary>Gives its bytes in pieces of these lengths, over and over, as a pipe might.</summary>
public sealed class PieceStream(byte[] bytes, params int[] lengths) : MemoryStream(bytes)
{
    private int _reads;

    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count) =>
        base.Read(buffer, offset, Math.Min(count, lengths[_reads++ % lengths.Length]));
}
