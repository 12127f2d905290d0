using System.Globalization;

namespace Calculator.Cli;

/// <summary>One line of input, numbered from 1.</summary>
internal readonly record struct Line(int Number, string Text)
{
    /// <summary>
    /// Finds the statement that starts at <paramref name="start"/>. It ends at a semicolon outside brackets and text.
    /// Its code is the part between the blanks before it and any comment after it, and is empty if it says nothing.
    /// </summary>
    public (Range Code, int Next) StatementAt(int start)
    {
        // Most lines are one bare statement.
        if (start == 0 && Text is [not ' ', .., not ' '] && !Text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !Text.AsSpan().ContainsAny(';', '#'))
            return (0..Text.Length, Text.Length);

        int first = -1, last = -1, depth = 0, i = start;
        var inText = false;
        for (; i < Text.Length; i++)
        {
            var c = Text[i];
            if (c is '"' or '“' or '”' or '„' or '＂')
                inText = !inText;
            if (!inText)
            {
                if (c is ';' or '；' && depth <= 0)
                    break;
                depth += c is '(' or '（' ? 1 : c is ')' or '）' ? -1 : 0;
                if (c is '#' or '＃')
                    i = Text.IndexOf('\n', i) is >= 0 and var end ? end : Text.Length;
                if (i == Text.Length || IsBlank(Text[i]))
                    continue;
            }

            (first, last) = (first < 0 ? i : first, i);
        }

        return (first < 0 ? default : first..(last + 1), i + 1);
    }

    private static bool IsBlank(char c) => c is <= ' ' or > '~' && (char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format);
}
