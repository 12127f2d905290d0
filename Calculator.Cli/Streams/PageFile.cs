namespace Calculator.Cli.Streams;

/// <summary>Writes the page that --html asks for.</summary>
internal static class PageFile
{
    public static void Write(NamedFile file, string html)
    {
        try
        {
            File.WriteAllText(file.Path, html);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("write", file, error);
        }
    }
}
