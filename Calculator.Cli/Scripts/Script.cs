namespace Calculator.Cli;

/// <summary>Runs the lines of a file or a pipe as they arrive.</summary>
internal static class Script
{
    public static int Run(Settings settings)
    {
        var name = settings.ScriptFile ?? "<stdin>";
        try
        {
            using var input = settings.ScriptFile is null
                ? Console.OpenStandardInput()
                : new FileStream(name, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            using var session = new Session(settings, settings.StateFile, name);

            // Whoever wrote the last line may be waiting for its answer before writing the next.
            var reader = new LineReader(input, settings.Options.MaxFormulaLength, beforeWaiting: session.Screen.Flush);
            while (!session.HasQuit && (settings.KeepGoing || !session.HasFailed) && reader.Read() is { } line)
                session.Run(line, CancellationToken.None);
            return session.Finish();
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("read", name, error);
        }
    }
}
