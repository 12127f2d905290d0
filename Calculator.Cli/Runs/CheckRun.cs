using Calculator.Checking;
using Calculator.Cli.Options;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Runs;

/// <summary>Runs a team's examples, and prints what they leave out.</summary>
internal static class CheckRun
{
    public static int Run(Settings settings)
    {
        var report = Check(settings);
        Outputs.KeepOff(settings, report.Files.Select(settings.Surroundings.FileCalled));
        foreach (var note in report.Notes)
            settings.Surroundings.Complain($"note: {note.File}: {note.Message}");
        Print(report, settings);
        if (settings.HtmlFile is { } page)
            PageFile.Write(page, report.ToHtml());
        if (report.Mistakes.Count > 0)
            return ExitStatus.BadOptionOrFile;
        return report.Failed.Count + report.NotRun.Count > 0 ? ExitStatus.FailedCalculation : ExitStatus.Success;
    }

    private static void Print(CheckReport report, Settings settings)
    {
        var lines = settings.Json ? [report.ToJson()] : report.ToString().Split('\n').Select(Visible.Text);
        try
        {
            settings.Surroundings.Write(string.Join('\n', lines) + "\n");
        }
        catch (ReaderGoneException)
        {
            // The status and the page must still tell of a failure.
        }
    }

    private static CheckReport Check(Settings settings)
    {
        var progress = new Progress(settings.Surroundings);
        try
        {
            var paths = settings.Words is [] ? ["."] : settings.Words;
            return CheckReport.In(settings.Surroundings.Folder, paths, settings.Options, operations: null, Show);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw new SetupException(error.Message, error);
        }
        finally
        {
            progress.Clear();
        }

        void Show(string file, int done, int all) => progress.Show($"Trying slips: {done} of {all} in {file}");
    }
}
