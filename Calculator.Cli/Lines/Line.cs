using System.Globalization;

namespace Calculator.Cli.Lines;

/// <summary>One line of input, numbered from 1.</summary>
internal readonly record struct Line(int Number, string Text)
{
    /// <summary>
    /// True for most lines, which then need no scanning: plain ASCII with no comment, and no blanks around it.
    /// </summary>
    public bool IsOneBareStatement =>
        Text is [not ' ', .., not ' ']
        && !Text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        && !Text.AsSpan().ContainsAny(';', '#');

    /// <summary>Whether the line ends outside comments and quotes.</summary>
    public bool EndsInCode =>
        FormulaScanner.Scan(Text).LastOrDefault() is { Kind: not FormulaTokenKind.Comment, IsUnclosed: false };

    /// <summary>
    /// Where the statements stand, without the blanks and comments around them. A semicolon outside brackets ends one.
    /// </summary>
    public IEnumerable<Range> Statements()
    {
        Range? statement = null;
        var depth = 0;
        foreach (var token in FormulaScanner.Scan(Text))
        {
            if (token.Kind == FormulaTokenKind.Open)
                depth++;
            else if (token.Kind == FormulaTokenKind.Close)
                depth--;

            if (token.Spelling is ";" && depth <= 0)
            {
                if (statement is { } finished)
                    yield return finished;
                statement = null;
            }
            else if (IsVisibleCode(token))
            {
                statement = (statement?.Start ?? token.Start)..token.End;
            }
        }

        if (statement is { } last)
            yield return last;
    }

    private bool IsVisibleCode(FormulaToken token) =>
        token.Kind != FormulaTokenKind.Comment && char.GetUnicodeCategory(Text[token.Start]) != UnicodeCategory.Format;
}
