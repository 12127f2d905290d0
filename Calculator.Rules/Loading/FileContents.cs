using Calculator.Rules.Model;

namespace Calculator.Rules.Loading;

/// <summary>What the files of a rule set hold, in the order that it was found.</summary>
internal sealed class FileContents
{
    public List<Rule> Rules { get; } = [];
    public List<WrittenTable> Tables { get; } = [];
    public List<WrittenRequirement> Requirements { get; } = [];
    public List<CalculatorException> Mistakes { get; } = [];

    /// <summary>By name, whatever its letter case.</summary>
    public Dictionary<string, Rule> Inputs { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool IsOverLimit => Rules.Count + Requirements.Count + Mistakes.Count > RuleFile.MostRules;
}
