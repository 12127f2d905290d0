using PrettyPrompt.Consoles;

namespace Calculator.Cli;

/// <summary>
/// The editor takes keys that arrive together for a paste, and drops the Enter among them, which would run the
/// pasted lines <c>1</c> and <c>2</c> together as <c>12</c>. This hides waiting keys, except in an escape sequence.
/// </summary>
internal sealed class KeyByKeyConsole : SystemConsole, IConsole
{
    private bool _isInSequence;

    bool IConsole.KeyAvailable => _isInSequence &= KeyAvailable;

    ConsoleKeyInfo IConsole.ReadKey(bool intercept)
    {
        var key = ReadKey(intercept);
        _isInSequence |= key.Key == ConsoleKey.Escape;
        return key;
    }
}
