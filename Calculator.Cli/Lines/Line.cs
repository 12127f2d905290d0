using System.Globalization;

namespace Calculator.Cli;

/// <summary>One line of input, numbered from 1.</summary>
internal readonly record struct Line(int Number, string Text)
{
    /// <summary>Whether the line ends outside comments and quotes.</summary>
    public bool EndsInCode
    {
        get
        {
            var i = 0;
            while (i < Text.Length)
                i = EndOfPiece(i) + 1;
            return i == Text.Length;
        }
    }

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
        for (; i < Text.Length && !(Marks.Plain(Text[i]) == ';' && depth <= 0); i++)
        {
            var (c, from) = (Marks.Plain(Text[i]), i);
            depth += c is '(' or '{' ? 1 : c is ')' or '}' ? -1 : 0;
            i = Math.Min(EndOfPiece(i), Text.Length - 1);
            if (c != '#' && !IsBlank(c))
                (first, last) = (first < 0 ? from : first, i);
        }

        return (first < 0 ? default : first..(last + 1), i + 1);
    }

    private static bool IsBlank(char c) => c is <= ' ' or > '~' && (char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format);

    // The last character of the comment, text or bracketed name that starts here, or the line's length if it is not closed.
    private int EndOfPiece(int index)
    {
        var closing = Marks.ClosingFor(Text, index);
        if (closing == '\0')
            return index;
        do
        {
            index++;
        }
        while (index < Text.Length && Marks.Plain(Text[index]) != closing);
        return index;
    }
}
