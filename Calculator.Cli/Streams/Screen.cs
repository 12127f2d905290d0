using System.Buffers;
using System.Text;

namespace Calculator.Cli.Streams;

/// <summary>
/// Standard output and error. Output is held back in batches, and <paramref name="beforeShowing"/> runs before each
/// is let go: that is how a result is always saved before it is seen.
/// </summary>
internal sealed class Screen(Surroundings surroundings, Action? beforeShowing) : IBufferWriter<byte>
{
    private const int BatchBytes = 32 * 1024;
    private const int BatchMilliseconds = 200;

    // One result can be far longer than is wise to hold.
    private const int MostBytesHeld = 1024 * 1024;

    private readonly ArrayBufferWriter<byte> _held = new(2 * BatchBytes);
    private long _due = Environment.TickCount64 + BatchMilliseconds;

    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static bool AllowsColour => !IsDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public Surroundings Surroundings => surroundings;

    public bool IsTerminal { get; } = surroundings.OutputIsTerminal;

    public void Write(string text) => Advance(Encoding.UTF8.GetBytes(text, GetSpan(3 * text.Length)));

    public void Write(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(GetSpan(utf8.Length));
        Advance(utf8.Length);
    }

    public void WriteLine(string text = "")
    {
        Write(text);
        Write("\n");
    }

    public Span<byte> GetSpan(int sizeHint = 0) => _held.GetSpan(sizeHint);

    public Memory<byte> GetMemory(int sizeHint = 0) => _held.GetMemory(sizeHint);

    public void Advance(int count)
    {
        _held.Advance(count);
        if (_held.WrittenCount >= MostBytesHeld)
            Flush();
    }

    /// <summary>Writes to standard error, after all the output that came before.</summary>
    public void Warn(string text)
    {
        Flush();
        surroundings.WriteError(text);
    }

    public void FlushIfDue()
    {
        if (_held.WrittenCount >= BatchBytes || Environment.TickCount64 >= _due)
            Flush();
    }

    public void Flush()
    {
        beforeShowing?.Invoke();
        if (_held.WrittenCount > 0)
            surroundings.Write(_held.WrittenSpan);
        _held.ResetWrittenCount();
        _due = Environment.TickCount64 + BatchMilliseconds;
    }
}
