namespace Calculator.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        try
        {
            return CommandLine.Run(args, Run);
        }
        catch (SetupException problem)
        {
            Screen.WriteError($"calculator: {Visible.Text(problem.Message)}\n");
            return ExitStatus.BadOptionOrFile;
        }
        catch (ReaderGoneException)
        {
            return ExitStatus.Success;
        }
    }

    private static int Run(Settings settings)
    {
        if (settings.Formula is { } formula)
        {
            using var session = new Session(settings, settings.StateFile, source: null);
            session.Run(new Line(1, formula), CancellationToken.None);
            return session.Finish();
        }

        return settings.ScriptFile is null && !Console.IsInputRedirected ? Conversation.Run(settings) : Script.Run(settings);
    }
}
