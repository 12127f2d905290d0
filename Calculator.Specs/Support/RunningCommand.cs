using System.Diagnostics;

namespace Calculator.Specs;

/// <summary>One process of the command.</summary>
public sealed class RunningCommand(Process process) : IDisposable
{
    // Not a test of speed: it only keeps a hung command from hanging the run.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Task<string> _errors = process.StandardError.ReadToEndAsync();

    /// <summary>Writes a line, keeps the input open, and waits for one line of answer.</summary>
    public string Ask(string line)
    {
        process.StandardInput.WriteLine(line);
        return Wait(process.StandardOutput.ReadLineAsync()) ?? throw new ShouldAssertException($"The command ended: {Wait(_errors)}");
    }

    public Ending Finish(string input)
    {
        var output = process.StandardOutput.ReadToEndAsync();
        Feed([input]);
        return End(Wait(output));
    }

    /// <summary>As <c>yes LINE | calculator | head -1</c> does.</summary>
    public Ending FloodAndReadOneLine(string line)
    {
        var flood = Task.Run(() => Feed(Enumerable.Repeat(string.Concat(Enumerable.Repeat(line + "\n", 1000)), int.MaxValue)));
        var first = Wait(process.StandardOutput.ReadLineAsync());
        process.StandardOutput.Close();
        flood.Wait(Patience).ShouldBeTrue("The command kept reading.");
        return End(first ?? "");
    }

    public void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private static T Wait<T>(Task<T> task) => task.WaitAsync(Patience).GetAwaiter().GetResult();

    private void Feed(IEnumerable<string> pieces)
    {
        try
        {
            foreach (var piece in pieces)
                process.StandardInput.Write(piece);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // The command is free to end before it has read everything.
        }
    }

    private Ending End(string output)
    {
        process.WaitForExit(Patience).ShouldBeTrue("The command did not end.");
        return Ending.Of(output, Wait(_errors), process.ExitCode);
    }
}
