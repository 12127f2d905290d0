using Calculator.Rules.Conditions;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>
/// A column whose cells test a value. In a two-way table, the headings to the right of the corner are one too.
/// </summary>
/// <param name="Index">Its place in the grid. For the headings of a two-way table, that of the corner.</param>
/// <param name="Place">Where its subject stands in the heading.</param>
/// <param name="Subject">Which of the table's subjects it tests.</param>
/// <param name="Threshold">The sign that ends its heading, if one does.</param>
/// <param name="IsAcross">Whether its cells are the headings.</param>
internal sealed record TestColumn(int Index, Place Place, int Subject, Sign? Threshold, bool IsAcross);

/// <summary>A value that a table tests.</summary>
/// <param name="Heading">As it was typed.</param>
/// <param name="Name">The input, rule or parameter that it names, if it is only a name.</param>
/// <param name="Place">Where the heading stands.</param>
internal sealed record Subject(string Heading, string? Name, FilePlace Place)
{
    public bool IsSameAs(Subject other) => Name == other.Name && (Name is not null || Heading == other.Heading);
}

/// <summary>What each column of a table is for, as its headings say.</summary>
internal sealed class Layout
{
    private static readonly string[] Operators = ["and", "or", "not", "mod", "in", "of"];

    private readonly TableHead _head;
    private readonly Grid _grid;
    private readonly ILookup<string, string> _names;

    /// <param name="head">The line that opens the table.</param>
    /// <param name="grid">Its cells.</param>
    /// <param name="names">The inputs and rules that a heading may name, by any of their spellings.</param>
    /// <param name="mistakes">Gets what is wrong.</param>
    public Layout(TableHead head, Grid grid, ILookup<string, string> names, List<CalculatorException> mistakes)
    {
        _head = head;
        _grid = grid;
        _names = names;
        ResultColumns = [.. head.Results.Select(_ => -1)];
        for (var column = 0; column < grid.Headings.Cells.Length; column++)
        {
            try
            {
                ReadHeading(column);
            }
            catch (CalculatorException error)
            {
                mistakes.Add(grid.PlaceOf(grid.Headings, column).Mistake(error, head.Results[0]));
            }
        }

        foreach (var (result, column) in head.Results.Zip(ResultColumns))
        {
            if (column < 0 && !IsTwoWay)
                mistakes.Add(grid.PlaceOf(grid.Headings).Mistake(ErrorKind.UnknownName, NoColumnFor(result), result));
        }
    }

    public List<Subject> Subjects { get; } = [];
    public List<TestColumn> Tests { get; } = [];

    /// <summary>For each result, its column.</summary>
    public int[] ResultColumns { get; }

    /// <summary>In a two-way table, the columns that hold its results.</summary>
    public List<int> AcrossColumns { get; } = [];

    public bool IsTwoWay => Tests is [.., { IsAcross: true }];

    private static string NoColumnFor(string result) =>
        $"The table has no column {ValueWriter.InMessage(result)} for that result. Add one, or rename the result.";

    private static CalculatorException Mistake(string message) => new(ErrorKind.Syntax, message);

    private void ReadHeading(int column)
    {
        var heading = _grid.TextOf(_grid.Headings, column);
        if (Grid.IsNote(heading) || (heading.Length == 0 && IsUnused(column)))
            return;
        if (IsTwoWay)
            AcrossColumns.Add(column);
        else if (heading.Length == 0)
            throw Mistake("This column needs a heading. For a note, start it with \"#\".");
        else if (_head.ResultFor(heading) is { } result)
            ReadResult(result, column);
        else if (heading.Count('\\') == 1)
            ReadCorner(heading, column);
        else
            ReadTest(heading, column, start: 0, isAcross: false);
    }

    private bool IsUnused(int column) =>
        _grid.Rows.TrueForAll(row => row.Problem is not null || string.IsNullOrWhiteSpace(row.Cells[column]));

    private void ReadResult(string result, int column)
    {
        var index = Array.IndexOf(_head.Results, result);
        if (ResultColumns[index] >= 0)
            throw Mistake($"The table has two columns for {ValueWriter.InMessage(result)}.");
        ResultColumns[index] = column;
    }

    private void ReadCorner(string heading, int column)
    {
        if (_head.Results.Length > 1 || ResultColumns[0] >= 0)
            throw Mistake("A two-way table has one result, which fills the cells to the right of its corner.");
        var sides = heading.Split('\\', StringSplitOptions.TrimEntries);
        try
        {
            ReadTest(sides[0], column, start: 0, isAcross: false);
        }
        finally
        {
            // Even after a mistake, the other headings are tests and not names.
            ReadTest(sides[1], column, start: heading.Length - sides[1].Length, isAcross: true);
        }
    }

    private void ReadTest(string heading, int column, int start, bool isAcross)
    {
        var (text, threshold) = CellSyntax.SplitHeading(heading);
        var cell = _grid.PlaceOf(_grid.Headings, column);
        var subject = new Subject(text, Name: null, cell.Skip(start));
        Tests.Add(new TestColumn(column, new Place(start, start + text.Length), Subjects.Count, threshold, isAcross));
        subject = subject with { Name = NameIn(text) };

        var earlier = Subjects.FindIndex(subject.IsSameAs);
        if (earlier >= 0)
            Tests[^1] = Tests[^1] with { Subject = earlier };
        else
            Subjects.Add(subject);
    }

    /// <summary>Null if the heading is a formula.</summary>
    private string? NameIn(string heading)
    {
        var isBracketed = heading is ['[', .. var inner, ']'] && !inner.Contains(']');
        var name = isBracketed ? RuleSyntax.Bare(heading) : heading;
        var found = Find(name);
        var isDifference = !isBracketed && name.Split('-') is { Length: > 1 } parts && parts.All(IsNameOrNumber);
        if (isDifference && found is not null)
        {
            var ways = $"Write [{found}] for the name, or ({heading}) to subtract.";
            throw new CalculatorException(ErrorKind.Ambiguous, $"{ValueWriter.InMessage(heading)} can be read in two ways. {ways}");
        }

        if (found is not null || isDifference || !(isBracketed || IsOnlyWords(name)))
            return found;

        string[] known = [.. _head.Parameters ?? [], .. _names.SelectMany(same => same).Take(1000)];
        var advice = Spelling.Suggest(name, known) ?? "Declare it as an input, or for a note, start it with \"#\".";
        throw new CalculatorException(ErrorKind.UnknownName, $"The heading {ValueWriter.InMessage(name)} names nothing. {advice}");
    }

    private string? Find(string name) =>
        NameMatching.Find(name, _head.Parameters ?? []) ?? NameMatching.Find(name, _names[name]);

    private bool IsNameOrNumber(string part) => part.Trim() is [>= '0' and <= '9', ..] || Find(part.Trim()) is not null;

    private static bool IsOnlyWords(string text) =>
        text.All(c => char.IsLetterOrDigit(c) || c is ' ' or '_')
        && text is not [>= '0' and <= '9', ..]
        && !text.Split(' ').Intersect(Operators, StringComparer.OrdinalIgnoreCase).Any();
}
