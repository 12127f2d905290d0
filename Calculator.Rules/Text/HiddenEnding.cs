namespace Calculator.Rules.Text;

/// <summary>Notepad adds .txt to the name that it is given, and Windows then hides that.</summary>
internal static class HiddenEnding
{
    /// <summary>A sentence to follow the news that a file is missing. Empty if this is not the cause.</summary>
    public static string AdviceFor(string path) =>
        File.Exists(path + ".txt") ? $" There is \"{Path.GetFileName(path)}.txt\", so remove the \".txt\" from its name." : "";
}
