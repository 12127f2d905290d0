namespace Calculator.Core;

/// <summary>
/// A formula that has been read, as a tree. It may be as deep as the text is long, so nothing walks it by recursion.
/// </summary>
/// <param name="kind">Its operator, or what else it is.</param>
/// <param name="place">Its own token, which an error points at.</param>
/// <param name="name">Of a name, a field or a call.</param>
internal class Term(TokenKind kind, Place place, string name = "")
{
    /// <summary>About how much memory one takes, and so do its steps.</summary>
    public const long Bytes = 120;

    public TokenKind Kind { get; set; } = kind;
    public Place Place { get; } = place;
    public string Name => name;

    /// <summary>
    /// Its operands, arguments or items. A loop has its item, then each "for" with its name and list, and each "where".
    /// </summary>
    public Term[] Parts { get; set; } = [];

    /// <summary>All of its text.</summary>
    public Place Extent { get; set; } = place;

    /// <summary>The same, with any brackets around it.</summary>
    public Place Outer { get; set; }

    /// <summary>Whether it can only give true or false.</summary>
    public bool IsTest => Kind is >= TokenKind.Equal and <= TokenKind.Or;

    /// <summary>A call's arguments, for the history.</summary>
    public Value[] ArgumentsAsSent(string formula, Notation notation) =>
        Array.ConvertAll(Parts, part => part.AsSent(formula, notation));

    /// <summary>The value if it is plainly written out, as <c>-2</c> and <c>"Q"</c> are, and else the text.</summary>
    private Value AsSent(string formula, Notation notation)
    {
        if (this is Literal { Kind: not TokenKind.Folded } literal)
            return literal.Value.In(notation);
        if (Kind == TokenKind.Name && bool.TryParse(Name, out var truth))
            return truth;
        return Outer.In(formula);
    }
}

/// <summary>A record in curly brackets. Its parts are the values of its fields.</summary>
internal sealed class RecordTerm(Place place) : Term(TokenKind.Record, place)
{
    public List<string> Keys { get; } = [];
    public HashSet<string> Taken { get; } = new(Names.Comparer);
}

/// <summary>A number or a text.</summary>
internal sealed class Literal(TokenKind kind, Place place, Value value) : Term(kind, place)
{
    public Value Value => value;
}
