using System.Text;

namespace Calculator.Cli;

/// <summary>
/// Standard output and error. Output is held back in batches, and <paramref name="beforeShowing"/> runs before each
/// is let go: that is how a result is always saved before it is seen.
/// </summary>
internal sealed class Screen(Action? beforeShowing)
{
    private const int BatchCharacters = 32 * 1024;
    private const int BatchMilliseconds = 200;

    private readonly StringBuilder _held = new();
    private long _due = Environment.TickCount64 + BatchMilliseconds;

    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static bool AllowsColour => !IsDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public bool IsTerminal { get; } = !Console.IsOutputRedirected;

    public static void Complain(string problem) => WriteError($"calculator: {Visible.Text(problem)}\n");

    public static void WriteError(string text)
    {
        try
        {
            StandardStream.Write(StandardStream.Error, text);
        }
        catch (Exception error) when (error is IOException or ReaderGoneException)
        {
            // There is nowhere left to say so; the exit status still tells.
        }
    }

    public static void WriteNow(string text)
    {
        try
        {
            StandardStream.Write(StandardStream.Output, text);
        }
        catch (IOException error)
        {
            throw new SetupException($"Cannot write the results: {error.Message}", error);
        }
    }

    public void WriteLine(string text) => _held.Append(text).Append('\n');

    /// <summary>Writes to standard error, after all the output that came before.</summary>
    public void Warn(string text)
    {
        Flush();
        WriteError(text);
    }

    public void FlushIfDue()
    {
        if (_held.Length >= BatchCharacters || Environment.TickCount64 >= _due)
            Flush();
    }

    public void Flush()
    {
        beforeShowing?.Invoke();
        if (_held.Length > 0)
            WriteNow(_held.ToString());
        _held.Clear();
        _due = Environment.TickCount64 + BatchMilliseconds;
    }
}
