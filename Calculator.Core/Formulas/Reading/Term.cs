namespace Calculator.Core;

/// <summary>
/// A formula that has been read, as a tree. It may be as deep as the text is long, so nothing walks it by recursion.
/// A set keeps its trees for the packages beside the core, and nothing changes those once they are read.
/// </summary>
/// <param name="kind">Its operator, or what else it is.</param>
/// <param name="place">Its own token, which an error points at.</param>
/// <param name="name">Of a name, a field or a call.</param>
internal class Term(TokenKind kind, Place place, string name = "")
{
    /// <summary>About how much memory one takes, and so do its steps.</summary>
    public const long Bytes = 120;

    public TokenKind Kind { get; set; } = kind;

    public Place Place { get; set; } = place;

    public string Name => name;

    /// <summary>
    /// Its operands, arguments or items, in the order of the text. A loop has its item, then each "for" with its name
    /// and list, and each "where". An implied number, such as the 100 in <c>5%</c>, comes last.
    /// </summary>
    public Term[] Parts { get; set; } = [];

    /// <summary>All of its text.</summary>
    public Place Extent { get; set; } = place;

    /// <summary>The same, with any brackets around it.</summary>
    public Place Outer { get; set; } = place;

    /// <summary>Whether it can only give true or false.</summary>
    public bool IsTest => Kind is >= TokenKind.Equal and <= TokenKind.Or;

    /// <summary>A copy that has other parts.</summary>
    public Term With(Term[] parts)
    {
        var copy = (Term)MemberwiseClone();
        copy.Parts = parts;
        return copy;
    }

    /// <summary>A call's arguments, for the history.</summary>
    public Value[] ArgumentsAsSent(string formula, Notation notation) =>
        Array.ConvertAll(Parts, part => part.AsSent(formula, notation));

    /// <summary>The value if it is plainly written out, as <c>-2</c> and <c>"Q"</c> are, and else the text.</summary>
    private Value AsSent(string formula, Notation notation)
    {
        if (this is ConstantTerm { Kind: not TokenKind.Folded } written)
            return written.Value.In(notation);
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

/// <summary>
/// A number or a text. In a set it may also be plain arithmetic on numbers, such as <c>1 + 5%</c>, whose parts are kept
/// to show how it was written.
/// </summary>
internal sealed class ConstantTerm(TokenKind kind, Place place, Value value) : Term(kind, place)
{
    public Value Value => value;
}

/// <summary>A call in a set, with the operation that it is to. That is null if there is none of its name.</summary>
internal sealed class CallTerm(TokenKind kind, Place place, string name, Operation? operation) : Term(kind, place, name)
{
    public Operation? Operation => operation;
}
