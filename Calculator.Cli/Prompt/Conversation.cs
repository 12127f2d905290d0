using System.Runtime.InteropServices;
using PrettyPrompt;
using PrettyPrompt.Consoles;

namespace Calculator.Cli;

/// <summary>The prompt: reads a line from a person, answers it, and carries on whatever happened.</summary>
internal static class Conversation
{
    private const string Sign = "> ";

    public static int Run(Settings settings)
    {
        var stateFile = settings.NoState ? null : settings.StateFile ?? DefaultStateFile();
        using var session = new Session(settings, stateFile, source: null);
        Screen.WriteError("Type a formula, \"help\", or \"quit\".\n");
        if (Screen.IsDumb || !session.Screen.IsTerminal || Console.WindowWidth == 0)
            TalkPlainly(session);
        else
            TalkWithEditor(session, stateFile is null ? null : stateFile + ".lines").GetAwaiter().GetResult();
        session.Finish();
        return ExitStatus.Success;
    }

    private static async Task TalkWithEditor(Session session, string? earlierLines)
    {
        // Only Tab takes a suggestion, so that Enter always calculates what was typed.
        var keys = new KeyBindings(commitCompletion: new(new KeyPressPattern(ConsoleKey.Tab)));
        var look = new PromptConfiguration(keys, prompt: Sign, selectedCompletionItemMarkSymbol: ">");
        await using var editor = new PrettyPrompt.Prompt(Writable(earlierLines), new Completions(session.Calculator), new KeyByKeyConsole(), look);
        for (var number = 1; !session.HasQuit; number++)
        {
            var typed = await editor.ReadLineAsync();
            if (typed is KeyPressCallbackResult)
                break;
            if (typed.IsSuccess)
                Answer(session, new Line(number, typed.Text), typed.CancellationToken);
        }
    }

    // No escape sequences at all: the terminal itself edits the line.
    private static void TalkPlainly(Session session)
    {
        CancellationTokenSource? running = null;
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            if (running is { } calculation)
                calculation.Cancel();
            else
                Screen.WriteError("\n" + Sign);
        });

        // The console's own stream would set the terminal up for editing.
        using var input = OperatingSystem.IsWindows() ? Console.OpenStandardInput() : new FileStream(new(0, ownsHandle: false), FileAccess.Read, bufferSize: 0);
        var reader = new LineReader(input, session.Calculator.Options.MaxFormulaLength, beforeWaiting: () => Screen.WriteError(Sign));
        while (!session.HasQuit && reader.Read() is { } line)
        {
            running = new CancellationTokenSource();
            Answer(session, line, running.Token);
            running = null;
        }
    }

    private static void Answer(Session session, Line line, CancellationToken cancellation)
    {
        try
        {
            session.Run(line, cancellation);
            session.Screen.Flush();
        }
        catch (OperationCanceledException)
        {
            session.Screen.Warn("\nCancelled.\n");
        }
    }

    private static string DefaultStateFile()
    {
        var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        var folder = Path.Combine(data, "calculator");
        try
        {
            return Path.Combine(Directory.CreateDirectory(folder).FullName, "state.db");
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw new SetupException($"Cannot create the folder \"{folder}\": {error.Message} Use --state FILE or --no-state.", error);
        }
    }

    // The editor would fail in the middle of a line; better to say so at the start.
    private static string? Writable(string? path)
    {
        try
        {
            if (path is not null)
                File.Open(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite).Dispose();
            return path;
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("write", path!, error);
        }
    }
}
