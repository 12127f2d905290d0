namespace Calculator.Cli.Streams;

/// <summary>Writes the page that --html asks for.</summary>
internal static class PageFile
{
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
