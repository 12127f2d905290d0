using Calculator.Core;
using Calculator.Rules;

namespace Stationer;

/// <summary>The latest rules that have loaded.</summary>
public sealed partial class Pricing
{
    private static readonly string[] Endings = [".rules", ".csv", ".tsv"];
    private static readonly string[] NotWatched = ["bin", "obj", "specs", "feed"];

    private readonly string _path;
    private readonly ILogger _log;
    private readonly Lock _loading = new();
    private RuleSet _rules;
    private string _stamp;

    /// <summary>A mistake in the rules stops the service here, before it takes an order.</summary>
    public Pricing(string path, ILogger log)
    {
        _path = path;
        _log = log;
        _stamp = Stamp();
        _rules = RuleSet.Load(path);
    }

    public RuleSet Rules
    {
        get
        {
            lock (_loading)
            {
                LoadIfChanged();
                return _rules;
            }
        }
    }

    private static IEnumerable<FileInfo> FilesIn(DirectoryInfo folder) => folder
        .EnumerateDirectories("*", new EnumerationOptions())
        .Where(inner => inner.LinkTarget is null && !NotWatched.Contains(inner.Name))
        .SelectMany(FilesIn)
        .Concat(folder.EnumerateFiles().Where(file => Endings.Contains(file.Extension, StringComparer.OrdinalIgnoreCase)));

    private void LoadIfChanged()
    {
        try
        {
            var stamp = Stamp();
            if (stamp == _stamp)
                return;
            _stamp = stamp;
            _rules = RuleSet.Load(_path);
        }
        catch (Exception error) when (error is CalculatorException or IOException or UnauthorizedAccessException)
        {
            LogKeepingOld(error.Message);
        }
    }

    /// <summary>It changes whenever a file that the rules could use does.</summary>
    private string Stamp() => string.Join('\n', FilesIn(new FileInfo(_path).Directory!)
        .Select(file => $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}"));

    [LoggerMessage(LogLevel.Error, "The changed rules do not load, so the old ones stay in use. {Mistakes}")]
    private partial void LogKeepingOld(string mistakes);
}
