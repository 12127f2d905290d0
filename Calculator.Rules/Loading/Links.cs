namespace Calculator.Rules.Loading;

/// <summary>Finds where a path really leads.</summary>
internal static class Links
{
    private const int MostLinks = 40;

    /// <summary>A full path with every link in it followed, those to folders too.</summary>
    public static string RealPath(string path)
    {
        var real = Path.GetPathRoot(path)!;
        var left = new Stack<string>(PartsOf(path[real.Length..]));
        var links = 0;
        while (left.TryPop(out var part))
        {
            var next = Path.GetFullPath(part, real);
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
                continue;
            }

            links++;
            if (links > MostLinks)
                throw new IOException("its links go round in a circle.");
            var root = Path.GetPathRoot(target) ?? "";
            if (root.Length > 0)
                real = root;
            foreach (var step in PartsOf(target[root.Length..]))
                left.Push(step);
        }

        return real;
    }

    /// <summary>The last part comes first.</summary>
    private static IEnumerable<string> PartsOf(string path) =>
        Enumerable.Reverse(path.Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries));
}
