using System.ComponentModel;
using Calculator.Checking.Features;

namespace Calculator.Checking;

/// <summary>What a runner knows of the feature that a scenario stands in.</summary>
/// <param name="title">What follows "Feature:".</param>
/// <param name="language">Such as <c>de</c> or <c>en-US</c>.</param>
/// <param name="folders">
/// Where its files are looked for, its own folder first. It is asked only when one is needed.
/// </param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FeaturePlace(string title, string language, Func<IEnumerable<string>> folders)
{
    internal string Language => language;

    internal IReadOnlyList<string> Folders => field ??=
        [.. folders().Select(folder => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))).Distinct()];

    /// <summary>Reqnroll does not tell a step which file it stands in, so that is found by its title.</summary>
    internal List<FeatureFile> FindFiles()
    {
        var paths = Directory.Exists(Folders[0]) ? Directory.GetFiles(Folders[0], "*.feature") : [];
        return [.. paths.Where(MayHaveTitle).Select(path => FeatureFile.Read(path, language)).Where(file => file.Feature?.Name == title)];
    }

    internal FeatureFile FindFile() => FindFiles() is [var only] ? only : throw new StepFailedException(
        $"This step reads its feature file again, so {Folders[0]} must hold just one with the title \"{title}\".");

    // Or each of a team's features would parse all the others.
    private bool MayHaveTitle(string path)
    {
        try
        {
            return File.ReadLines(path).Any(line => line.Contains(title, StringComparison.Ordinal));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
