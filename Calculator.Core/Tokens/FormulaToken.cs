namespace Calculator.Core;

/// <summary>What a <see cref="FormulaToken"/> is.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum FormulaTokenKind
{
    /// <summary>A numeral, without its sign or a <c>%</c> after it.</summary>
    Number,

    /// <summary>A name, in square brackets or not. Words that a user may take, such as <c>in</c>, are names.</summary>
    Name,

    /// <summary>A dot and the name after it.</summary>
    Field,

    /// <summary>Text, with its quotes.</summary>
    Text,

    /// <summary>An operator, such as <c>&gt;=</c>, <c>%</c> or <c>and</c>.</summary>
    Sign,

    /// <summary>A round or curly bracket that opens.</summary>
    Open,

    /// <summary>A round or curly bracket that closes.</summary>
    Close,

    /// <summary>A comma or a semicolon that is not part of a numeral.</summary>
    Separator,

    /// <summary>From <c>#</c> up to the end of its line.</summary>
    Comment,

    /// <summary>Something that has no meaning in a formula.</summary>
    Unknown,
}

/// <summary>One piece of a text, as <see cref="FormulaScanner"/> finds it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FormulaToken
{
    private readonly ReadOnlyMemory<char> _spelling;

    internal FormulaToken(FormulaTokenKind kind, in Lexer lexer)
    {
        Kind = kind;
        Start = lexer.Place.Start;
        End = lexer.Place.End;
        IsUnclosed = lexer.IsUnclosed;
        _spelling = lexer.Plain.AsMemory(lexer.Start..lexer.End);
    }

    /// <summary>What it is by itself, whether or not it may stand where it does.</summary>
    public FormulaTokenKind Kind { get; }

    /// <summary>The index of its first character in the scanned text.</summary>
    public int Start { get; }

    /// <summary>The index just past its last character.</summary>
    public int End { get; }

    /// <summary>Whether it opens a text or a square bracket that its line does not close.</summary>
    public bool IsUnclosed { get; }

    /// <summary>Its characters with the typography of documents undone, so <c>×</c> is <c>*</c>.</summary>
    public ReadOnlySpan<char> Spelling => _spelling.Span;
}
