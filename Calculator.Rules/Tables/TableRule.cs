using System.Text;
using Calculator.Rules.Cells;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>
/// One result of a table as a rule. Its tree is a call to a <see cref="TableLookup"/>, with an argument for each subject
/// and each cell that is a formula. So those are read, checked and reported like any other formula.
/// </summary>
internal sealed class TableRule
{
    // Where each argument stands in the text, and where it was typed.
    private readonly List<(Place Text, FilePlace Typed)> _arguments = [];

    public TableRule(Table table, ResultColumn result)
    {
        Table = table;
        Result = result;

        var text = new StringBuilder(result.Name);
        var ownName = new Place(0, text.Length);
        Term[] arguments = [.. table.Subjects.Select(OfSubject), .. result.Formulas.Select(OfCell)];
        var lookup = new TableLookup(table, result);
        var operation = new Operation("table", Arity.Exactly(arguments.Length), "", "", lookup.Perform) { OnDemand = true };
        Call = Trees.CallTo(operation, ownName, arguments);
        Text = text.ToString();

        Term OfSubject(Subject subject) => subject.Name is { } name
            ? new Term(TokenKind.BracketedName, Append(subject.Heading, subject.Place), name)
            : new Term(TokenKind.Unread, Append(subject.Heading, subject.Place));

        Term OfCell(CellFormula cell) => new(TokenKind.Unread, Append(cell.Text, cell.Place));

        Place Append(string argument, FilePlace typed)
        {
            text.Append('\n').Append(argument);
            _arguments.Add((new Place(text.Length - argument.Length, text.Length), typed));
            return _arguments[^1].Text;
        }
    }

    public Table Table { get; }

    public ResultColumn Result { get; }

    /// <summary>What the places of its tree count in: its name, then each argument. It is no formula as a whole.</summary>
    public string Text { get; }

    /// <summary>Its tree, before the core has read the arguments.</summary>
    public Term Call { get; }

    /// <summary>The column in which a row has its cell for this result.</summary>
    public int ColumnOf(int row) => Table.Rows[row].Across ?? Table.Layout.ResultColumns[Array.IndexOf(Table.Results, Result)];

    /// <summary>That cell, as it was typed.</summary>
    public string CellOf(int row) => Table.Grid.TextOf(Table.Rows[row].Source, ColumnOf(row));

    /// <summary>Reads the cells as this kind. False if that changes none of them.</summary>
    public bool ReadAgain(Wanted wanted)
    {
        Table.Head.Wanted[Array.IndexOf(Table.Results, Result)] = wanted;
        var hasChanged = false;
        for (var row = 0; wanted != Wanted.Anything && row < Result.Outcomes.Count; row++)
        {
            var (before, formula) = Result.Outcomes[row];
            if (formula is not null || (wanted == Wanted.Number && before.Kind == ValueKind.Number))
                continue;
            var value = Result.Read(CellOf(row), wanted, ColumnOf(row));
            hasChanged |= value.Kind != before.Kind;
            Result.Outcomes[row] = new Outcome(value, Formula: null);
        }

        return hasChanged;
    }

    /// <summary>Which argument a row's cell is, if it is a formula.</summary>
    public int? ArgumentOf(int row) => Table.Subjects.Length + Result.Outcomes[row].Formula;

    /// <summary>Where an argument starts in the <see cref="Text"/>.</summary>
    public int StartOf(int argument) => _arguments[argument].Text.Start;

    /// <summary>Where a stretch of the <see cref="Text"/> was typed.</summary>
    public FilePlace PlaceOf(Place stretch)
    {
        var argument = _arguments.FindLastIndex(each => each.Text.Start <= stretch.Start);
        if (argument < 0)
            return Table.Head.Place;

        var (text, typed) = _arguments[argument];
        var rest = typed.Skip(Math.Min(stretch.Start - text.Start, typed.Length));
        return rest with { Length = Math.Min(stretch.Length, rest.Length) };
    }
}
