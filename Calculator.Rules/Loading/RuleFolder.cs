namespace Calculator.Rules.Loading;

/// <summary>Opens the files that a rule file names, and no others.</summary>
internal sealed class RuleFolder
{
    private static readonly string[] Endings = [".rules", ".csv", ".tsv"];
    private static readonly string[] WorkbookEndings = [".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers"];

    private readonly Func<string, string> _locate;
    private readonly Func<string, Stream> _open;

    // Null where a host opens the files.
    private string? _root;

    private RuleFolder(Func<string, string> locate, Func<string, Stream> open)
    {
        _locate = locate;
        _open = open;
    }

    public static RuleFolder None { get; } = OfHost(_ => throw new IOException(
        "these rules were given as text, so they can open no file. Load them with RuleSet.Load."));

    public static RuleFolder OfHost(Func<string, Stream> open) => new(name => name, open);

    public static RuleFolder Around(string ruleFile)
    {
        var root = Links.RealPath(Path.GetDirectoryName(Path.GetFullPath(ruleFile))!);
        return new RuleFolder(name => Inside(root, name), OpenOnDisk) { _root = root };
    }

    /// <summary>Hears the name of each file that the rules ask for, before it is opened, and even if it cannot be.</summary>
    public Action<string>? OnAsked { get; set; }

    /// <summary>A file's name from the top folder, with no "." or ".." left in it.</summary>
    /// <exception cref="IOException">It is outside the folder, or of another kind than rules and tables.</exception>
    public static string NameOf(string written, string? from)
    {
        var path = written.Replace('\\', '/');
        if (path.StartsWith('/') || path.Contains(':') || path.Any(char.IsControl))
            throw Outside();
        RequireEnding(path);

        var parts = new Stack<string>(from?.Split('/')[..^1] ?? []);
        foreach (var part in path.Split('/').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
                parts.Push(part);
            else if (!parts.TryPop(out _))
                throw Outside();
        }

        return string.Join('/', parts.Reverse());
    }

    /// <summary>The name in the letter case that the disk has. Windows would open it by any other too, and Linux would not.</summary>
    public string SpellingOf(string name) =>
        _root is null ? name : name.Split('/').Aggregate("", (folder, part) => $"{folder}/{SpellingIn(_root + folder, part)}")[1..];

    /// <summary>The same for all names of one file.</summary>
    public string Identity(string name) => _locate(name);

    /// <summary>The file that was loaded may have any ending, or be a link to anywhere.</summary>
    public string IdentityOfMain(string name)
    {
        try
        {
            return Identity(name);
        }
        catch (IOException)
        {
            return name;
        }
    }

    public Stream Open(string name) => _open(_locate(name));

    private static string SpellingIn(string folder, string name)
    {
        var listing = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder, "*", listing) : [];
        var alike = entries.Select(entry => Path.GetFileName(entry)).Where(entry => entry.Equals(name, StringComparison.OrdinalIgnoreCase));
        return alike.ToList() is [var only] ? only : name;
    }

    private static IOException Outside() => new("it is outside the folder of the rule file. Move it there, or below.");

    private static void RequireEnding(string path)
    {
        if (WorkbookEndings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            throw new IOException("it is a workbook. In the spreadsheet, save it as CSV.");
        if (!Endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            throw new IOException("only files that end in .rules, .csv or .tsv can be opened.");
    }

    private static string Inside(string root, string name)
    {
        var path = Links.RealPath(Path.Combine(root, name));
        var top = Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar;
        if (!path.StartsWith(top, StringComparison.Ordinal))
            throw Outside();
        RequireEnding(path);
        return path;
    }

    // A pipe or a device has no length, and opening one could wait for ever.
    private static Stream OpenOnDisk(string path)
    {
        if (Directory.Exists(path))
            throw new IOException("it is a folder.");
        if (new FileInfo(path).Length == 0)
            return Stream.Null;
        return File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    }
}
