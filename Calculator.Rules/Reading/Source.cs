namespace Calculator.Rules;

/// <summary>A file that rules or their tables are read from.</summary>
/// <param name="name">Its path from the folder of the rules, or null for text that has no file.</param>
/// <param name="isMain">Whether it is the rule file itself, which a message need not name.</param>
internal abstract class Source(string? name, bool isMain)
{
    public string? Name => name;
    public bool IsMain => isMain;

    /// <summary>The text of a line, counted from 1.</summary>
    public abstract string LineText(int line);
}

/// <summary>A stretch of one line of a source. Lines and columns count from 1.</summary>
internal readonly record struct Spot(Source Source, int Line, int Column, int Length)
{
    /// <summary>"line 3", or "line 3 of zones.csv".</summary>
    public string InWords => Source.IsMain ? $"line {Line}" : InFull;

    /// <summary>The same, but it names the main file too.</summary>
    public string InFull => Source.Name is null ? $"line {Line}" : $"line {Line} of {Source.Name}";

    /// <summary>"pricing.rules:3", or "line 3".</summary>
    public override string ToString() => Source.Name is null ? $"line {Line}" : $"{Source.Name}:{Line}";

    /// <summary>An error from reading the rules, which comes with its line's text.</summary>
    public CalculatorException Mistake(ErrorKind kind, string message, string? rule = null, Exception? cause = null) =>
        Locate(new CalculatorException(kind, message, cause), rule, lineText: Source.LineText(Line));

    /// <summary>The same error, at this place and in this rule.</summary>
    public CalculatorException Locate(
        CalculatorException error, string? rule, string remark = "", string? lineText = null) =>
        new(error.Kind, error.Explanation + remark, error.InnerException)
        {
            Opening = error.Opening,
            Gist = error.Gist,
            LacksInput = error.LacksInput,
            FileName = Source.Name,
            Line = Line,
            Column = Column,
            Length = Length,
            FormulaName = rule,
            LineText = lineText,
        };
}
