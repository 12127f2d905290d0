namespace Calculator.Specs;

/// <summary>The source tree that the tests were built from.</summary>
public static class Checkout
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    private static string Find(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "Calculator.sln")) ? folder.FullName : Find(folder.Parent!);
}
