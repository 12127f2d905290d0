using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.PortableExecutable;
using Calculator.Checking.Features;

namespace Calculator.Steps;

/// <summary>Finds the folder of the test project, wherever its output was put.</summary>
internal static class ProjectFolder
{
    private static readonly ConcurrentDictionary<Assembly, string> Found = [];

    /// <summary>For tests that were deployed without their sources, it is the folder that they run in.</summary>
    public static string Of(Assembly tests) => Found.GetOrAdd(tests, Find);

    private static string Find(Assembly tests)
    {
        var starts = FoldersOfFeatures(tests).Append(AppContext.BaseDirectory);
        return starts.Select(Paths.ProjectAtOrAbove).FirstOrDefault(folder => folder is not null) ?? AppContext.BaseDirectory;
    }

    // With --artifacts-path or --output, nothing but the debugging symbols knows where the sources are.
    private static List<string> FoldersOfFeatures(Assembly tests)
    {
        if (!File.Exists(tests.Location))
            return [];
        using var image = new PEReader(File.OpenRead(tests.Location));
        if (!image.TryOpenAssociatedPortablePdb(tests.Location, OpenIfExists, out var symbols, out _))
            return [];
        using (symbols)
        {
            var reader = symbols!.GetMetadataReader();
            var sources = reader.Documents.Select(document => reader.GetString(reader.GetDocument(document).Name));
            return [.. sources.Where(Paths.IsFeature).Select(path => Path.GetDirectoryName(path)!).Where(Directory.Exists)];
        }
    }

    private static FileStream? OpenIfExists(string path) => File.Exists(path) ? File.OpenRead(path) : null;
}
