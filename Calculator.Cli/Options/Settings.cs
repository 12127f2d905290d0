namespace Calculator.Cli.Options;

/// <summary>What the command line asked for.</summary>
/// <param name="Words">
/// The formula's words. With a rule file, each gives an input or picks a rule. For a check, each is a path.
/// </param>
internal sealed record Settings(string[] Words)
{
    /// <summary>Without a state file, the history keeps this many entries, so that memory stays flat.</summary>
    public const int HistoryKept = 10_000;

    public CalculatorOptions Options { get; init; } = new()
    {
        HistoryLimit = HistoryKept,
        DecimalCommaName = "the decimal-comma option (--decimal-comma)",
    };

    public string? ScriptFile { get; init; }

    public string? StateFile { get; init; }

    public bool NoState { get; init; }

    public string? SvgFile { get; init; }

    public bool Json { get; init; }

    public bool KeepGoing { get; init; }

    public string? RulesFile { get; init; }

    public string? InputFile { get; init; }

    public string? OldRulesFile { get; init; }

    public bool Csv { get; init; }

    public CsvOptions CsvOptions { get => field ?? new(); init; }

    public string? HtmlFile { get; init; }

    public bool Check { get; init; }

    public bool Explain { get; init; }

    public string? Formula => Words.Length == 0 ? null : string.Join(' ', Words);
}
