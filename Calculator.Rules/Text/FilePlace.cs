namespace Calculator.Rules.Text;

/// <summary>The one type for a place in a file: a stretch of one line. Lines and columns count from 1.</summary>
internal readonly record struct FilePlace(SourceFile File, int Line, int Column = 1, int Length = 0)
{
    /// <summary>"line 3", or "line 3 of zones.csv".</summary>
    public string InWords => File.IsMain ? $"line {Line}" : InFull;

    /// <summary>The same, but it names the main file too.</summary>
    public string InFull => File.Name is null ? $"line {Line}" : $"line {Line} of {File.Name}";

    /// <summary>"pricing.rules:3", or "line 3".</summary>
    public override string ToString() => File.Name is null ? $"line {Line}" : $"{File.Name}:{Line}";

    /// <summary>What is left of it after this many characters.</summary>
    public FilePlace Skip(int count) => this with { Column = Column + count, Length = Length - count };

    /// <summary>An error from reading the rules, which comes with its line's text.</summary>
    public CalculatorException Mistake(CalculatorException error, string? rule = null) => Locate(error, rule, lineText: File.LineText(Line));

    /// <inheritdoc cref="Mistake(CalculatorException, string?)"/>
    public CalculatorException Mistake(ErrorKind kind, string message, string? rule = null) => Mistake(new(kind, message), rule);

    /// <summary>The same error, at this place and in this rule. It loses its stock opening, which means nothing to staff.</summary>
    public CalculatorException Locate(CalculatorException error, string? rule, string remark = "", string? lineText = null) =>
        new(error.Kind, error.Explanation + remark, error.InnerException)
        {
            Gist = error.Gist,
            LacksInput = error.LacksInput,
            FileName = File.Name,
            Line = Line,
            Column = Column,
            Length = Length,
            FormulaName = rule,
            LineText = lineText,
        };
}
