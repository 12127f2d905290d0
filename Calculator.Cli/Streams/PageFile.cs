namespace Calculator.Cli.Streams;

/// <summary>Writes the page that --html asks for.</summary>
internal static class PageFile
{
    private static readonly string[] EndingsOfSources = [".rules", ".feature", ".csv", ".tsv", ".json", ".jsonl"];

    /// <summary>In "--check --html pricing.feature", the name of the page has been forgotten.</summary>
    public static string? Checked(string? path) =>
        EndingsOfSources.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
            ? throw new SetupException($"--html would write over \"{path}\". Give it a name such as page.html.")
            : path;

    public static void Write(string path, string html)
    {
        try
        {
            File.WriteAllText(path, html);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("write", path, error);
        }
    }
}
