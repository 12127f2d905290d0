using Calculator.Cli.Streams;

namespace Calculator.Cli.Options;

/// <summary>What the command line asked for.</summary>
/// <param name="Words">
/// The formula's words. With a rule file, each gives an input or picks a rule. For a check, each is a path.
/// </param>
/// <param name="Surroundings">Where the command reads and writes.</param>
internal sealed record Settings(string[] Words, Surroundings Surroundings)
{
    /// <summary>Without a state file, the history keeps this many entries, so that memory stays flat.</summary>
    public const int HistoryKept = 10_000;

    public static CalculatorOptions DefaultOptions { get; } = new()
    {
        HistoryLimit = HistoryKept,
        DecimalCommaName = "the decimal-comma option (--decimal-comma)",
    };

    public CalculatorOptions Options { get; init; } = DefaultOptions;

    public NamedFile? ScriptFile { get; init; }

    public NamedFile? StateFile { get; init; }

    public bool NoState { get; init; }

    public NamedFile? SvgFile { get; init; }

    public bool Json { get; init; }

    public bool KeepGoing { get; init; }

    public NamedFile? RulesFile { get; init; }

    /// <summary>Its name is "-" for standard input.</summary>
    public NamedFile? InputFile { get; init; }

    public NamedFile? OldRulesFile { get; init; }

    public bool Csv { get; init; }

    public CsvOptions CsvOptions { get => field ?? new(); init; }

    public NamedFile? HtmlFile { get; init; }

    public bool Check { get; init; }

    public bool Explain { get; init; }

    public string? Formula => Words.Length == 0 ? null : string.Join(' ', Words);
}
