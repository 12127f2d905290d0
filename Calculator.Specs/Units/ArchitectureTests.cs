using System.Text.RegularExpressions;

namespace Calculator.Specs;

/// <summary>The library has one namespace, so only a test can keep its folders in order.</summary>
public sealed partial class ArchitectureTests
{
    // Lowest first. CalculatorOptions, at the top of the project, is plain data that any may read.
    private static readonly string[] Folders =
        ["Errors", "Numbers", "Values", "Operations", "Tokens", "Memory", "Formulas", "Plotting", ""];

    [Test]
    public void Each_folder_uses_only_those_below_it()
    {
        var root = Checkout.PathOf("Calculator.Core");
        var files = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path: Path.GetRelativePath(root, path).Replace('\\', '/'), Code: CommentOrText().Replace(File.ReadAllText(path), "")))
            .Where(file => !file.Path.StartsWith("obj/", StringComparison.Ordinal) && file.Path != "CalculatorOptions.cs")
            .Select(file => (file.Path, file.Code, Level: Array.FindIndex(Folders, folder => folder == "" || file.Path.StartsWith(folder + "/", StringComparison.Ordinal)))).ToList();
        var types = files.SelectMany(file => Declaration().Matches(file.Code).Select(type => (Name: type.Groups[1].Value, file.Level))).Distinct().ToList();
        types.Count.ShouldBeGreaterThan(50);

        // A member may share a type's name, so a use is the name as a type: before a dot, a bracket or another name.
        var upward = from file in files
                     from type in types
                     where type.Level > file.Level && Regex.IsMatch(file.Code, $@"(?<![.\w]|static \w+\?? |virtual \w+ ){type.Name}(\.[A-Z]|\?? (?!is )[a-z_A-Z]\w*[ ,;)(]|\[\]|>)|new {type.Name}\b")
                     select $"{file.Path} uses {type.Name}";
        upward.ShouldBeEmpty();
    }

    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(@"^(?:public|internal)[a-z ]* (?:class|struct|record|enum|interface) ([A-Z]\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
