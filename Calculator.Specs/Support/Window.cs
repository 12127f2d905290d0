using System.Diagnostics;

namespace Calculator.Specs;

/// <summary>The prompt in a real terminal window, which tmux provides. It has a tmux server of its own.</summary>
public sealed class Window : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(25);

    // Each look starts tmux, which takes time from the prompt that it waits for.
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(50);

    private readonly Shell _shell;

    public Window(Shell shell, int rows, string commandLine)
    {
        _shell = shell;
        if (OperatingSystem.IsWindows() || shell.Bash("command -v tmux").Status != 0)
            Assert.Ignore("A terminal window is made with tmux.");
        Tmux("new-session", "-d", "-x", "80", "-y", $"{rows}", $"TERM=xterm {Shell.Expanded(commandLine)}");
        WaitUntil(text => text.EndsWith('>'));
    }

    public string Text => Tmux("capture-pane", "-p", "-J").TrimEnd();

    /// <summary>Sends it all at once, as a paste does.</summary>
    public void Type(string text) => Tmux("send-keys", "-l", text);

    /// <summary>Pastes as a terminal does, between marks if the prompt has asked for them.</summary>
    public void Paste(string text)
    {
        Tmux("set-buffer", text);
        Tmux("paste-buffer", "-p");
    }

    public void Press(string key) => Tmux("send-keys", key.Replace("Ctrl-", "C-").Replace("Alt-", "M-").Replace("Shift-Insert", "S-IC"));

    /// <summary>Not a test of speed: the wait only keeps a hung prompt from hanging the run.</summary>
    public void WaitUntil(Func<string, bool> holds)
    {
        var waited = Stopwatch.StartNew();
        while (!holds(Text))
        {
            if (waited.Elapsed > Patience)
                throw new ShouldAssertException($"The window shows:\n{Text}");
            Thread.Sleep(BetweenLooks);
        }
    }

    public void Dispose() => Tmux("kill-server");

    private string Tmux(params string[] words) => _shell.Start(["tmux", "-u", "-S", _shell.PathOf("tmux"), "-f", "/dev/null", .. words]).Finish("").Output;
}
