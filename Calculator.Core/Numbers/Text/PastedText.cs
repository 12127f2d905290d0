namespace Calculator.Core;

/// <summary>Text with the typography of documents undone, which remembers where each character came from.</summary>
internal readonly struct PastedText
{
    // For each plain character, its index in the original. Null if they are all where they were.
    private readonly int[]? _origins;

    public PastedText(string original)
    {
        Original = Plain = original;
        if (Ascii.IsValid(original))
            return;

        var plain = new StringBuilder(original.Length);
        _origins = new int[original.Length + 1];
        for (var i = 0; i < original.Length; i++)
        {
            if (IsInvisible(original[i]))
                continue;
            _origins[plain.Length] = i;
            plain.Append(Simplify(original[i]));
        }

        _origins[plain.Length] = original.Length;
        Plain = plain.ToString();
    }

    public string Original { get; }
    public string Plain { get; }

    /// <summary>Where a stretch of the plain text stands in the original.</summary>
    public Place Origin(int start, int end)
    {
        if (_origins is null)
            return new(start, end);
        return new(_origins[start], end > start ? _origins[end - 1] + 1 : _origins[start]);
    }

    // Of the invisible marks, U+2061 to U+2064 are operators: dropping them would turn 2 times 3 into 23.
    private static bool IsInvisible(char c) =>
        c is (>= '\uFE00' and <= '\uFE0F') or '\u034F'
        || (char.GetUnicodeCategory(c) == UnicodeCategory.Format && c is < '\u2061' or > '\u2064');

    private static char Simplify(char c) => c switch
    {
        >= '！' and <= '～' => (char)(c - '！' + '!'),
        '×' or '·' or '⋅' or '∙' or '∗' or '✕' or '✖' or '⨯' or '\u2062' => '*',
        '÷' or '∕' or '⁄' or '➗' => '/',
        '−' or (>= '‐' and <= '―') or '﹣' or '➖' => '-',
        '➕' => '+',
        'ˆ' => '^',
        '‘' or '’' or 'ʼ' => '\'',
        '“' or '”' or '„' => '"',
        'º' or '˚' => '°',
        '⩽' => '≤',
        '⩾' => '≥',
        _ => char.GetUnicodeCategory(c) == UnicodeCategory.SpaceSeparator ? ' ' : c,
    };
}
