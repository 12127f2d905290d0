namespace Calculator.Specs;

/// <summary>The command among pipes, signals and file permissions.</summary>
[Category("command")]
[Platform("Linux")]
public sealed class UnixTests
{
    [TestCase("calculator 1+1 >&-", "the output is closed")]
    [TestCase("calculator <&-", "the input is closed")]
    [TestCase("calculator 1+1 >/dev/full", "No space left")]
    [TestCase("calculator --state a.db 1 >/dev/null; ln a.db b.svg; calculator --svg b.svg 'plot(x, 0, 1)'", "would overwrite")]
    public void What_cannot_be_read_or_written_gives_status_2(string line, string words)
    {
        var ending = Bash(line);
        ending.Errors.ShouldContain(words);
        ending.Status.ShouldBe(2);
    }

    [Test]
    public void A_pipe_that_does_not_block_gets_every_digit() =>
        Bash("{ dd oflag=nonblock count=0 status=none; calculator '10^99999; 10^99999'; } | { head -c 1; sleep 0.3; wc -c; }").Output.ShouldBe("1200001");

    [Test]
    public void A_failing_check_says_so_though_nobody_reads_its_output() => Bash("""
        printf 'Feature: F\nScenario: S\n' > f.feature; mkfifo pipe; exec 3<> pipe 4> pipe 3<&-
        calculator --check f.feature --html book.html >&4; echo $? $(grep -c '1 failed' book.html)
        """).Output.ShouldBe("1 1");

    [Test]
    public void Saved_state_is_private() => Bash("umask 022; calculator --state a.db 1 >/dev/null; stat -c %a a.db").Output.ShouldBe("600");

    // The drawing appears once the first result is out. The second is then still held back when the signal arrives.
    [Test]
    public void An_interrupted_script_shows_what_it_has_finished()
    {
        var ending = Bash($"""
            echo 'plot(x, 0, 1, 20, 6)' > s; echo '6 * 7; f(n) = if(n < 1, sin(1), f(n - 1) + f(n - 1)); f(99)' >> s
            set -m; {Shell.Expanded("calculator")} --file s --svg started &
            until [ -s started ]; do sleep 0.05; done; sleep 0.3; kill -INT $!; wait $!
            """);
        (ending.Output.Split('\n')[^1], ending.Status).ShouldBe(("42", 130));
    }

    [Test]
    public void The_prompt_can_be_suspended_and_brought_back_with_its_line()
    {
        using var shell = new Shell();
        using var window = new Window(shell, rows: 20, "calculator 0; PS1='shell>' bash --norc");
        window.Type(Shell.Expanded("calculator --no-state\n"));
        window.WaitUntil(text => text.EndsWith("\n>", StringComparison.Ordinal));
        window.Type("6 *");
        window.Press("Ctrl-Z");
        window.WaitUntil(text => text.Contains("Stopped") && text.EndsWith("shell>", StringComparison.Ordinal));
        window.Type("fg\n");
        window.WaitUntil(text => text.EndsWith("\n> 6 *", StringComparison.Ordinal));
        window.Type(" 7\n");
        window.WaitUntil(text => text.EndsWith("42\n>", StringComparison.Ordinal));
    }

    private static Ending Bash(string line)
    {
        using var shell = new Shell();
        return shell.Bash(line);
    }
}
