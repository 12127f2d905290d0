using Calculator.Cli.Lines;
using Calculator.Cli.Options;
using Calculator.Cli.Streams;
using Calculator.Rules.Decoding;

namespace Calculator.Cli.Calculating;

/// <summary>
/// Runs lines that nobody is typing: a formula given as arguments, or the lines of a file or a pipe as they arrive.
/// </summary>
internal static class Script
{
    public static int RunFormula(Settings settings, string formula)
    {
        using var session = new Session(settings, settings.StateFile, source: null);

        // One statement has no finished result to lose, and starts sooner without listening for signals.
        if (!formula.AsSpan().ContainsAny(';', '；'))
        {
            session.Run(new Line(1, formula), CancellationToken.None);
            return session.Finish();
        }

        using var interruption = new Interruption(session.Screen);
        return interruption.Run(new Line(1, formula), session.Run) ? session.Finish() : ExitStatus.Interrupted;
    }

    public static int Run(Settings settings) => Reading(settings.ScriptFile, settings.Surroundings, (input, name) =>
    {
        using var session = new Session(settings, settings.StateFile, name);
        using var interruption = new Interruption(session.Screen);
        var reader = new LineReader(new TextSource(input, beforeWaiting: interruption.ShowAll), settings.Options.MaxFormulaLength);
        Action<Line, CancellationToken> run = session.Run;
        while (!session.HasQuit && (settings.KeepGoing || !session.HasFailed) && reader.Read() is { } line)
        {
            if (!interruption.Run(new Line(reader.Number, line), run))
                return ExitStatus.Interrupted;
        }

        return session.Finish();
    });

    /// <summary>
    /// Opens a file, or standard input for null, and gives it to <paramref name="read"/> with the name that errors call
    /// it by.
    /// </summary>
    public static T Reading<T>(NamedFile? file, Surroundings surroundings, Func<Stream, string, T> read)
    {
        var named = file ?? new NamedFile("<stdin>", Path: "");
        try
        {
            using var input = file is null ? surroundings.OpenInput() : Open(file);
            return read(input, named.Name);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("read", named, error);
        }
    }

    private static FileStream Open(NamedFile file) => new(file.Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
}
