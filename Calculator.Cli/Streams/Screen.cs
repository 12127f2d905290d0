using System.Buffers;
using System.Text;

namespace Calculator.Cli.Streams;

/// <summary>
/// Standard output and error. Output is held back in batches, and <paramref name="beforeShowing"/> runs before each
/// is let go: that is how a result is always saved before it is seen.
/// </summary>
internal sealed class Screen(Action? beforeShowing) : IBufferWriter<byte>
{
    private const int BatchBytes = 32 * 1024;
    private const int BatchMilliseconds = 200;

    // One result can be far longer than is wise to hold.
    private const int MostBytesHeld = 1024 * 1024;

    private readonly ArrayBufferWriter<byte> _held = new(2 * BatchBytes);
    private long _due = Environment.TickCount64 + BatchMilliseconds;

    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static bool AllowsColour => !IsDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public bool IsTerminal { get; } = !Console.IsOutputRedirected;

    public static void Complain(string problem) => WriteError($"calculator: {Visible.Text(problem)}\n");

    public static void WriteError(string text)
    {
        try
        {
            StandardStream.Write(StandardStream.Error, Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error) when (error is IOException or ReaderGoneException)
        {
            // There is nowhere left to say so; the exit status still tells.
        }
    }

    public static void WriteNow(string text) => WriteNow(Encoding.UTF8.GetBytes(text));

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
        WriteError(text);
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
            WriteNow(_held.WrittenSpan);
        _held.ResetWrittenCount();
        _due = Environment.TickCount64 + BatchMilliseconds;
    }

    private static void WriteNow(ReadOnlySpan<byte> utf8)
    {
        try
        {
            StandardStream.Write(StandardStream.Output, utf8);
        }
        catch (IOException error)
        {
            throw new SetupException($"Cannot write the results: {error.Message}", error);
        }
    }
}
