using System.ComponentModel;
using System.Text;

namespace Calculator.Rules;

/// <summary>What <see cref="CsvCases"/> cannot tell from the file.</summary>
public sealed record CsvOptions
{
    /// <summary>Whether the file writes <c>1,5</c> for one and a half. Null leaves it to the file's cells.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>Whether <c>03/04/2026</c> is the third of April. Null leaves it to the file's cells.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>What the file is in, unless it has a byte-order mark. Null stands for UTF-8, UTF-16 or Windows-1252.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The rules that will be asked for. Only their inputs need a column. Null stands for all.</summary>
    public IReadOnlyList<string>? Rules { get; init; }

    /// <summary>Inputs that you supply yourself. They need no column, and one that they have is not read.</summary>
    public IReadOnlyList<string> Supplied { get; init; } = [];

    /// <summary>
    /// The rule set that the same cases are also for, as when a change is tried against the old rules.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RuleSet? OtherRules { get; init; }
}
