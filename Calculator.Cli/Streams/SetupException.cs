using Calculator.Rules.Text;

namespace Calculator.Cli.Streams;

/// <summary>A bad option or file. It ends the command, unlike a failed calculation.</summary>
internal sealed class SetupException(string message, Exception? cause = null) : Exception(message, cause)
{
    public static bool IsAboutAFile(Exception error) => error is IOException or UnauthorizedAccessException;

    public static SetupException ForFile(string action, NamedFile file, Exception cause)
    {
        var why = cause switch
        {
            FileNotFoundException => "there is no such file." + HiddenEnding.AdviceFor(file.Path),
            DirectoryNotFoundException => "its folder does not exist.",
            _ when Directory.Exists(file.Path) => "it is a folder.",
            UnauthorizedAccessException => "permission is denied.",
            _ => cause.Message,
        };
        return new SetupException($"Cannot {action} \"{file}\": {why}", cause);
    }
}
