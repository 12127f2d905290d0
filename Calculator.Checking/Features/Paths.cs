namespace Calculator.Checking.Features;

internal static class Paths
{
    private static readonly string[] NotSources = ["bin", "obj", "node_modules"];

    /// <summary>From the folder of the run, if it is below that.</summary>
    /// <param name="path">A full path, or one from that folder.</param>
    /// <param name="folder">Empty for the current one.</param>
    public static string Shown(string path, string folder)
    {
        var start = folder is "" ? Environment.CurrentDirectory : folder;
        var full = Path.GetFullPath(path, start);
        var relative = Path.GetRelativePath(start, full);
        return relative.StartsWith("..", StringComparison.Ordinal) ? full : relative;
    }

    /// <summary>The file itself, or the feature and rule files in a folder and below it, in a fixed order.</summary>
    public static IEnumerable<string> FilesAt(string path)
    {
        if (!Directory.Exists(path))
            return [Path.GetFullPath(path)];
        var entries = new DirectoryInfo(path).EnumerateFileSystemInfos("*", new EnumerationOptions());
        return entries.OrderBy(entry => entry.Name, StringComparer.Ordinal).SelectMany(entry => entry switch
        {
            DirectoryInfo { LinkTarget: null } when !NotSources.Contains(entry.Name) => FilesAt(entry.FullName),
            FileInfo when IsFeature(entry.Name) || IsRules(entry.Name) => [entry.FullName],
            _ => [],
        });
    }

    public static bool IsFeature(string path) => path.EndsWith(".feature", StringComparison.OrdinalIgnoreCase);

    public static bool IsRules(string path) => path.EndsWith(".rules", StringComparison.OrdinalIgnoreCase);

    /// <summary>A feature file's own folder, and that of the project that it is in, if it is in one.</summary>
    public static IEnumerable<string> FoldersFor(string feature)
    {
        var folder = new FileInfo(feature).DirectoryName!;
        yield return folder;
        if (ProjectAtOrAbove(folder) is { } project)
            yield return project;
    }

    /// <summary>The nearest folder with a project file. Null if there is none.</summary>
    public static string? ProjectAtOrAbove(string start)
    {
        var folder = new DirectoryInfo(start);
        while (folder is not null && !folder.EnumerateFiles("*.*proj", new EnumerationOptions()).Any())
            folder = folder.Parent;
        return folder?.FullName;
    }
}
