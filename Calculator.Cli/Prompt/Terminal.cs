using System.Runtime.InteropServices;
using System.Text;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Prompt;

/// <summary>The terminal's modes while a line is edited, and the sequences that the console does not know.</summary>
internal static partial class Terminal
{
    public const string PasteStart = "200~";

    private const string PasteEnd = "\e[201~";

    /// <summary>Ctrl-C and Ctrl-Z come as keys, and pasted text comes between marks.</summary>
    public static void BeginEditing()
    {
        Console.TreatControlCAsInput = true;
        if (!OperatingSystem.IsWindows())
            ThisProcess.Surroundings.Write("\e[?2004h");
    }

    public static void EndEditing()
    {
        Console.TreatControlCAsInput = false;
        if (!OperatingSystem.IsWindows())
            ThisProcess.Surroundings.Write("\e[?2004l");
    }

    /// <summary>Hands the terminal back to the shell, and returns when that brings the prompt back.</summary>
    public static void Suspend()
    {
        if (OperatingSystem.IsWindows())
            return;
        const int WholeJob = 0;
        var stop = OperatingSystem.IsLinux() ? 20 : 18;
        EndEditing();
        _ = Signal(WholeJob, stop);
        BeginEditing();
    }

    /// <summary>
    /// What follows the escape and the bracket, up to its last letter. It would otherwise be typed in.
    /// </summary>
    public static string ReadSequence(bool hasBracket)
    {
        if (!hasBracket && (!Console.KeyAvailable || ReadCharacter() != '['))
            return "";
        var sequence = "";
        while (Console.KeyAvailable && sequence is [] or [.., >= ' ' and < '@'])
            sequence += ReadCharacter();
        return sequence;
    }

    /// <summary>
    /// The text up to the mark that ends a paste, with its lines apart and nothing else that is no text.
    /// </summary>
    public static string ReadPaste()
    {
        var pasted = new StringBuilder();
        while (!EndsPaste(pasted))
        {
            var key = Console.ReadKey(intercept: true);
            if (key.Modifiers.HasFlag(ConsoleModifiers.Alt))
                pasted.Append('\e');
            pasted.Append(key.KeyChar);
        }

        var text = pasted.ToString()[..^PasteEnd.Length].ReplaceLineEndings("\n").TrimEnd('\n');
        return string.Concat(text.Select(c => c != '\n' && char.IsControl(c) ? ' ' : c));
    }

    private static bool EndsPaste(StringBuilder pasted) =>
        pasted.Length >= PasteEnd.Length
        && pasted.ToString(pasted.Length - PasteEnd.Length, PasteEnd.Length) == PasteEnd;

    private static char ReadCharacter() => Console.ReadKey(intercept: true).KeyChar;

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Signal(int process, int signal);
}
