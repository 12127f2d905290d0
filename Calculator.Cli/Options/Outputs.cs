using Calculator.Cli.Streams;

namespace Calculator.Cli.Options;

/// <summary>Keeps every output off the files that a run reads, by whatever name or link.</summary>
internal static class Outputs
{
    private static readonly string[] EndingsOfSources = [".rules", ".feature", ".csv", ".tsv", ".json", ".jsonl"];

    /// <summary>In "--check --html pricing.feature", the name of the page has been forgotten.</summary>
    public static NamedFile? CheckedPage(NamedFile? page)
    {
        var mayBeWritten = page is null || !(HasEndingOfSource(page.Name) || HoldsSomethingElse(FileIdentity.Of(page)));
        return mayBeWritten ? page : throw new SetupException($"--html would write over \"{page}\". Give it a name such as page.html.");
    }

    /// <param name="settings">Name the outputs.</param>
    /// <param name="files">The files that are read, beside standard input.</param>
    public static void KeepOff(Settings settings, IEnumerable<NamedFile?> files)
    {
        // Most runs have no output that could harm a file, and should start quickly.
        var output = settings.Surroundings.OutputFile;
        if (output.Stamp is not null || settings.HtmlFile is not null || settings.SvgFile is not null)
            KeepOff(settings, output, files);
    }

    public static SetupException DrawingOverOwnFile(NamedFile file) =>
        new($"--svg would overwrite \"{file}\", which holds your state or your script. Give the drawing a file of its own.");

    private static void KeepOff(Settings settings, FileIdentity output, IEnumerable<NamedFile?> files)
    {
        var read = files.OfType<NamedFile>().Select(file => (file.Name, File: FileIdentity.Of(file))).ToList();
        read.Add(("standard input", settings.Surroundings.InputFile));

        if (settings.HtmlFile is { } page && IsRead(page))
            throw new SetupException($"--html would write over \"{page}\", which this run reads. Give the page a file of its own.");
        if (settings.SvgFile is { } drawing && IsRead(drawing))
            throw DrawingOverOwnFile(drawing);

        if (read.Find(each => each.File.IsSameAs(output)).Name is { } appendedTo)
            throw new SetupException($"The output would be added to \"{appendedTo}\", which this run reads. Send it to a file of its own.");

        bool IsRead(NamedFile file) => read.Select(each => each.File).Any(FileIdentity.Of(file).IsSameAs);
    }

    // An older page may be replaced, whatever it is called.
    private static bool HoldsSomethingElse(FileIdentity file)
    {
        if (file is not { RealPath: { } path, Stamp: not null } || Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm")
            return false;
        try
        {
            using var stream = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return stream.ReadByte() != '<';
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            return true;
        }
    }

    private static bool HasEndingOfSource(string path) => EndingsOfSources.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
}
