using System.Text;
using Microsoft.Win32.SafeHandles;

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
    private readonly Stream _output = OpenOutput();
    private long _due = Environment.TickCount64 + BatchMilliseconds;

    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static bool AllowsColour => !IsDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public bool IsTerminal { get; } = !Console.IsOutputRedirected;

    public static void WriteError(string text)
    {
        try
        {
            using var error = Console.OpenStandardError();
            error.Write(Encode(text));
        }
        catch (IOException)
        {
            // There is nowhere left to say so; the exit status still tells.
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
        try
        {
            if (_held.Length > 0)
                _output.Write(Encode(_held.ToString()));
        }
        catch (IOException error)
        {
            const int BrokenPipe = 32, ConnectionReset = 104;
            throw error.HResult is BrokenPipe or ConnectionReset ? new ReaderGoneException() : new SetupException($"Cannot write the results: {error.Message}", error);
        }

        _held.Clear();
        _due = Environment.TickCount64 + BatchMilliseconds;
    }

    private static byte[] Encode(string text)
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
            Console.OutputEncoding = Encoding.UTF8;
        return Encoding.UTF8.GetBytes(text);
    }

    // The console's own stream hides a closed pipe, so an endless script would never stop. A FileStream reports it,
    // but keeps a private position in a file that a shell may share, so files get the console's stream after all.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var pipe = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!pipe.CanSeek)
                return pipe;
        }

        return Console.OpenStandardOutput();
    }
}

/// <summary>The program that was reading the output has closed it, as <c>head</c> does. That is no error.</summary>
internal sealed class ReaderGoneException : Exception;
