namespace Calculator.Cli.Streams;

/// <summary>A file that the command was told of.</summary>
/// <param name="Name">As it was typed, and as messages show it.</param>
/// <param name="Path">What opens it.</param>
internal sealed record NamedFile(string Name, string Path)
{
    public override string ToString() => Name;
}
