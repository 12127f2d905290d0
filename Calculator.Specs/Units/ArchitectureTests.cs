using System.Text.RegularExpressions;

namespace Calculator.Specs;

/// <summary>The compiler lets any folder of a project use any other, so only a test can keep them in order.</summary>
public sealed partial class ArchitectureTests
{
    private const string Top = "";

    // Lowest first. A folder has the level of the one at the top of the project that it is in.
    private static readonly Dictionary<string, string[]> Folders = new()
    {
        ["Core"] = ["Errors", "Numbers", "Values", "Operations", "Tokens", "Memory", "Formulas", "Plotting", Top],
        ["Rules"] =
        [
            "Text", "Decoding", "Cells", "Csv", "Conditions", "Roots", "Functions", "Syntax", "Readings", "Tables", "Model", "Kinds",
            "Loading", "Tracing", "Analysis", "Slips", "Proofs", "SlipSearch", "Rendering", "Blame", "HostTypes", Top, "Cases",
        ],
        ["Checking"] = ["Features", "Proofreading", "Claims", "Sources", "Advice", "Findings", "Running", "Reports", Top],
        ["Cli"] =
        [
            "Streams", "Options", "State", "Lines", "Printing", "Calculating", "Prompt", "Json", "Cases", "Comparing", "Results",
            "Batches", "Runs", Top,
        ],
    };

    [Test]
    public void Each_folder_uses_only_those_below_it([Values("Core", "Rules", "Checking", "Cli")] string project)
    {
        // The options are plain data that any may read.
        var files = FilesOf(project).FindAll(file => file.Path != "CalculatorOptions.cs");
        files.Select(file => file.Folder).Distinct().ShouldBe(Folders[project], ignoreOrder: true);

        // A type in the project's own namespace needs no using directive, so it is looked for by name.
        var byName =
            from owner in files
            where owner.Namespace == $"Calculator.{project}"
            from type in owner.Types
            from user in files
            where LevelOf(owner.Folder) > LevelOf(user.Folder) && user.Uses(type.Name)
            select $"{user.Path} uses {type.Name}";
        var byNamespace =
            from user in files
            from folder in Folders[project]
            where LevelOf(folder) > LevelOf(user.Folder) && Regex.IsMatch(user.Code, $@"\bCalculator\.{project}\.{folder}[.;]")
            select $"{user.Path} uses {folder}";
        byName.Concat(byNamespace).ShouldBeEmpty();

        int LevelOf(string folder) => Array.IndexOf(Folders[project], folder);
    }

    [Test]
    public void An_internal_type_has_the_namespace_of_its_folder([Values("Rules", "Checking", "Cli")] string project)
    {
        var misplaced =
            from file in FilesOf(project)
            from type in file.Types
            let folder = type.IsPublic ? Top : file.Folder
            where file.Namespace != $"Calculator.{project}.{folder}".TrimEnd('.')
            select $"{type.Name} in {file.Path}";
        misplaced.ShouldBeEmpty();
    }

    [Test]
    public void The_business_operations_name_no_type_that_a_user_cannot()
    {
        var hidden = FilesOf("Core").SelectMany(file => file.Types).Where(type => !type.IsPublic).Select(type => type.Name).ToList();
        var business = FilesOf("Rules").FindAll(file => file.Folder is "Functions" or "Roots");
        var own = business.SelectMany(file => file.Types).Select(type => type.Name);
        hidden.ShouldContain("Calculation");
        business.ShouldNotBeEmpty();

        business.SelectMany(file => hidden.Except(own).Where(file.Uses), (file, type) => $"{file.Path} uses {type}").ShouldBeEmpty();
    }

    private static List<CodeFile> FilesOf(string project)
    {
        var root = Checkout.PathOf($"Calculator.{project}");
        var files =
            from path in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            select new CodeFile(Path.GetRelativePath(root, path).Replace('\\', '/'), CommentOrText().Replace(File.ReadAllText(path), ""));
        return [.. files.Where(file => file.Folder != "obj")];
    }

    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(@"^(public|internal)[a-z ]* (?:class|struct|record|enum|interface) ([A-Z]\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    private sealed record CodeFile(string Path, string Code)
    {
        public string Folder => Path.Contains('/') ? Path.Split('/')[0] : Top;

        public string Namespace => NamespaceLine().Match(Code).Groups[1].Value;

        public IEnumerable<(string Name, bool IsPublic)> Types =>
            Declaration().Matches(Code).Select(type => (type.Groups[2].Value, type.Groups[1].Value == "public"));

        // A member may share a type's name, so a use is the name as a type: before a dot, a bracket or another name.
        public bool Uses(string type) => Code.Contains(type) && Regex.IsMatch(
            Code, $@"(?<![.\w]|static \w+\?? |virtual \w+ ){type}(\.[A-Z]|\?? (?!is )[a-z_A-Z]\w*[ ,;)(]|\[\]|>)|new {type}\b");
    }
}
