namespace Calculator.Cli;

/// <summary>The library's messages as the command gives them.</summary>
internal static class Messages
{
    /// <summary>The library knows its options by name only, so the flag is added here.</summary>
    public static string Of(CalculatorException error) =>
        error.Message.Replace("decimal-comma option.", "decimal-comma option (--decimal-comma).");
}
