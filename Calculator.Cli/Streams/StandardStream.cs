using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Calculator.Cli.Streams;

/// <summary>
/// Writes to standard output or error through the system itself. The console's stream hides a closed pipe, so an
/// endless script would never stop, and a FileStream gives up part-way on a pipe that is full and set not to block.
/// </summary>
internal static partial class StandardStream
{
    public const int Input = 0;
    public const int Output = 1;
    public const int Error = 2;

    private const int GetDescriptorFlags = 1;

    /// <summary>
    /// The runtime reuses a closed descriptor for a file of its own, which unlike an inherited one is marked
    /// close-on-exec.
    /// </summary>
    public static bool IsClosed(int descriptor) =>
        !OperatingSystem.IsWindows() && Control(descriptor, GetDescriptorFlags) != 0;

    /// <summary>Disposing of it leaves the stream open.</summary>
    public static SafeFileHandle HandleOf(int descriptor)
    {
        const int InputOnWindows = -10;
        return new SafeFileHandle(OperatingSystem.IsWindows() ? GetStdHandle(InputOnWindows - descriptor) : descriptor, ownsHandle: false);
    }

    /// <exception cref="ReaderGoneException">The other end was closed.</exception>
    public static void Write(int descriptor, ReadOnlySpan<byte> utf8)
    {
        if (IsClosed(descriptor))
            throw new IOException("the output is closed.");
        if (OperatingSystem.IsWindows())
            WriteOnWindows(descriptor, utf8);
        else
            WriteOnUnix(descriptor, utf8);
    }

    private static void WriteOnUnix(int descriptor, ReadOnlySpan<byte> bytes)
    {
        // The system's error numbers, two of which differ on macOS.
        const int Interrupted = 4;
        const int BrokenPipe = 32;
        var full = OperatingSystem.IsLinux() ? 11 : 35;
        var reset = OperatingSystem.IsLinux() ? 104 : 54;
        while (!bytes.IsEmpty)
        {
            var written = (int)WriteBytes(descriptor, bytes, bytes.Length);
            var problem = written < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (problem == full)
                Thread.Sleep(1);
            else if (problem == BrokenPipe || problem == reset)
                throw new ReaderGoneException();
            else if (problem is not (0 or Interrupted))
                throw new IOException(Marshal.GetPInvokeErrorMessage(problem));
            bytes = bytes[Math.Max(written, 0)..];
        }
    }

    private static void WriteOnWindows(int descriptor, ReadOnlySpan<byte> bytes)
    {
        const int BrokenPipe = 109;
        const int NoData = 232;
        using var handle = HandleOf(descriptor);

        // A console takes UTF-16 as it is, so its code page is left alone.
        if (GetConsoleMode(handle, out var mode))
        {
            const int EscapeSequences = 4;
            var text = Encoding.UTF8.GetString(bytes);
            SetConsoleMode(handle, mode | EscapeSequences);
            WriteConsoleW(handle, text, text.Length, out _, 0);
            SetConsoleMode(handle, mode);
            return;
        }

        if (WriteFile(handle, bytes, bytes.Length, out _, 0))
            return;
        if (Marshal.GetLastPInvokeError() is BrokenPipe or NoData)
            throw new ReaderGoneException();
        throw new IOException(Marshal.GetLastPInvokeErrorMessage());
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint WriteBytes(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetConsoleMode(SafeFileHandle console, out int mode);

    [LibraryImport("kernel32")]
    private static partial void SetConsoleMode(SafeFileHandle console, int mode);

    [LibraryImport("kernel32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial void WriteConsoleW(
        SafeFileHandle console, string text, int count, out int written, nint reserved);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteFile(
        SafeFileHandle file, ReadOnlySpan<byte> bytes, int count, out int written, nint overlapped);
}

/// <summary>The program that was reading the output has closed it, as <c>head</c> does. That is no error.</summary>
internal sealed class ReaderGoneException : Exception;
