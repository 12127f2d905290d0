namespace Calculator.Specs;

/// <summary>What a run of the command printed, without its last line breaks, and how it ended.</summary>
public sealed record Ending(string Output, string Errors, int Status)
{
    public static Ending Of(string output, string errors, int status) =>
        new(output.ReplaceLineEndings("\n").TrimEnd('\n'), errors.TrimEnd('\n'), status);
}
