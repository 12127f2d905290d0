using Calculator.Rules.Decoding;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;

namespace Calculator.Checking.Sources;

/// <summary>Orders rule files so that those which others use come last. They have then been read as part of those.</summary>
internal static class UseOrder
{
    public static IEnumerable<string> UsersFirst(List<string> paths)
    {
        var named = paths.SelectMany(NamedBy).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return paths.OrderBy(named.Contains);
    }

    // Whatever is wrong with the file is told when it is loaded.
    private static List<string> NamedBy(string path)
    {
        try
        {
            using var input = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var lines = LineReader.ReadAll(new TextSource(input), RuleFile.MostCharacters).Split('\n');
            var uses = lines.Select(line => RuleSyntax.Use().Match(line.Split('#')[0].Trim())).Where(use => use.Success);
            return [.. uses.Select(use => Path.GetFullPath(use.Groups["file"].Value.Replace('\\', '/'), Path.GetDirectoryName(path)!))];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
