using System.Runtime.InteropServices;
using Calculator.Cli.Calculating;
using Calculator.Cli.Lines;
using Calculator.Cli.Options;
using Calculator.Cli.State;
using Calculator.Cli.Streams;
using Calculator.Rules.Decoding;

namespace Calculator.Cli.Prompt;

/// <summary>The prompt: reads a line from a person, answers it, and carries on whatever happened.</summary>
internal static class Conversation
{
    private static volatile CancellationTokenSource? _running;

    public static int Run(Settings settings)
    {
        using var session = Open(settings, settings.NoState ? null : settings.StateFile ?? settings.Surroundings.FileCalled(DefaultStateFile()));
        var isPlain = Screen.IsDumb || !session.Screen.IsTerminal || Console.WindowWidth == 0;
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            if (_running is { } calculation)
                calculation.Cancel();
            else if (isPlain)
                ThisProcess.Surroundings.WriteError("\n" + EditorView.Sign);
        });

        ThisProcess.Surroundings.WriteError("Type a formula, \"help\", or \"quit\".\n");
        if (isPlain)
            TalkPlainly(session);
        else
            TalkWithEditor(session);
        session.Finish();
        return ExitStatus.Success;
    }

    private static Session Open(Settings settings, NamedFile? stateFile)
    {
        try
        {
            return new Session(settings, stateFile, source: null, isPrompt: true);
        }
        catch (SetupException problem) when (StateFile.IsBusy(problem))
        {
            ThisProcess.Surroundings.Complain($"{problem.Message} This prompt starts without it, and saves nothing.");
            return new Session(settings, stateFile: null, source: null, isPrompt: true);
        }
    }

    private static void TalkWithEditor(Session session)
    {
        var earlier = new TypedLines(session.SavedIn);
        var number = 0;
        while (!session.HasQuit && new LineEditor(session.Calculator, earlier.All).Read() is { } text)
        {
            foreach (var line in text.Split('\n').TakeWhile(_ => !session.HasQuit))
            {
                number++;
                earlier.Add(line);
                Answer(session, new Line(number, line));
                if (session.HasJustReset)
                    earlier.Forget();
            }
        }
    }

    // No escape sequences at all: the terminal itself edits the line.
    private static void TalkPlainly(Session session)
    {
        // The console's own stream would set the terminal up for editing.
        using var input = OperatingSystem.IsWindows()
            ? Console.OpenStandardInput()
            : new FileStream(StandardStream.HandleOf(StandardStream.Input), FileAccess.Read, bufferSize: 0);
        var longest = session.Calculator.Options.MaxFormulaLength;
        var reader = new LineReader(new TextSource(input, beforeWaiting: () => ThisProcess.Surroundings.WriteError(EditorView.Sign)), longest);
        while (!session.HasQuit && reader.Read() is { } line)
            Answer(session, new Line(reader.Number, line));
    }

    private static void Answer(Session session, Line line)
    {
        var running = new CancellationTokenSource();
        _running = running;
        try
        {
            session.Run(line, running.Token);
            session.Screen.Flush();
        }
        catch (OperationCanceledException)
        {
            session.Screen.Warn("\nCancelled.\n");
        }
        catch (SetupException problem)
        {
            session.Screen.Flush();
            ThisProcess.Surroundings.Complain(problem.Message);
        }
        finally
        {
            _running = null;
        }
    }

    private static string DefaultStateFile()
    {
        var data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        var folder = Path.Combine(data, "calculator");
        var path = Path.Combine(folder, "state.db");
        try
        {
            PrivateFile.Restrict(Directory.CreateDirectory(folder).FullName);
            PrivateFile.Restrict(path);
            return path;
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw new SetupException(
                $"Cannot prepare the folder of \"{path}\": {error.Message} Use --state FILE or --no-state.", error);
        }
    }
}
