using Microsoft.Extensions.Logging;

namespace Calculator.Hosting;

internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "The rules in {Path} are in use, with the fingerprint {Fingerprint}.")]
    public static partial void UsesRules(this ILogger log, string path, string fingerprint);

    [LoggerMessage(2, LogLevel.Error, "The rules in {Path} have changed, but cannot be used, so the old ones stay. {Mistakes}")]
    public static partial void KeepsOldRules(this ILogger log, string path, string mistakes);

    [LoggerMessage(3, LogLevel.Warning, "{File}:{Line}: {Doubt}")]
    public static partial void HasDoubt(this ILogger log, string? file, int line, string doubt);

    [LoggerMessage(4, LogLevel.Warning, "{Type} has no property for the input {Input}, so that always gets its default.")]
    public static partial void LeavesToDefault(this ILogger log, string type, string input);
}
