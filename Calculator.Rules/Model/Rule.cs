using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>A rule or an input.</summary>
/// <param name="Formula">What the calculator is given.</param>
/// <param name="Text">The file that it is in.</param>
/// <param name="Place">Where its name stands.</param>
/// <param name="FormulaStart">Where its formula starts in the file's text.</param>
internal sealed record Rule(NamedFormula Formula, RuleText Text, FilePlace Place, int FormulaStart)
{
    /// <summary>Set if it is a result of a table, whose formula nobody has typed.</summary>
    public TableRule? Table { get; init; }

    public string Name => Formula.Name;

    /// <summary>Its formula, once the file has loaded. Null for an input with no default.</summary>
    public Term? Tree => Formula.Tree;

    /// <summary>For a table, the tree of each of its subjects.</summary>
    public Term[] Subjects => Table is null ? [] : Tree!.Parts[..Table.Table.Subjects.Length];

    /// <summary>Whether it gives a value of its own: it is no input, and has no parameters.</summary>
    public bool IsResult => Formula is { IsInput: false, Parameters: null };

    /// <summary>A stretch of its formula, on one line.</summary>
    public string Typed(Place place) => Excerpt.OneLine(Formula.Text![place.Range]);

    /// <summary>Where a stretch of its formula was typed.</summary>
    public FilePlace PlaceOf(Place stretch) => Table?.PlaceOf(stretch) ?? Text.PlaceAt(FormulaStart + stretch.Start, stretch.Length);

    /// <summary>An error with no place in the formula is about the name.</summary>
    public FilePlace PlaceOf(CalculatorException error) => error.Place is { } stretch ? PlaceOf(stretch) : Place;

    public Rule With(TableRule table) =>
        this with { Table = table, Formula = Formula with { Text = table.Text, Tree = table.Call } };

    /// <summary>A copy in which some terms are handed through an operation.</summary>
    public Rule WithCallsAround(ILookup<Term, Operation> operations) => this with { Formula = Formula with { Tree = Tree!.WithCallsAround(operations) } };

    /// <summary>Whether an event is about the lookup of its table, and not about some call in a heading or a cell.</summary>
    public bool IsOwnLookup(FormulaEvent report) => Table is not null && report.Term == Tree;
}
