using Calculator.Rules.Cells;
using Calculator.Rules.Conditions;
using Calculator.Rules.Csv;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>One way for a table to match: a row, or in a two-way table one of its cells.</summary>
/// <param name="source">The cells that it was read from.</param>
/// <param name="across">In a two-way table, the column of its result.</param>
/// <param name="tests">One for each subject.</param>
internal sealed class Row(CellRow source, int? across, Test[] tests)
{
    /// <summary>In <see cref="Distances"/>, for a cell with a test of its own, which no threshold outdoes.</summary>
    public const int NoThreshold = int.MaxValue;

    public CellRow Source => source;
    public int? Across => across;
    public Test[] Tests => tests;

    /// <summary>Above 0 if it is an "otherwise", which counts only where no row of a lower level matches.</summary>
    public int Level { get; init; }

    /// <summary>For each column of thresholds, a number that is less for the nearer of two that both hold.</summary>
    public int[] Distances { get; init; } = [];

    /// <summary>Of two rows that match, the one with the lower rank wins.</summary>
    public int Rank { get; set; }

    /// <summary>Its place among the rows, from the top.</summary>
    public int Position { get; set; }

    /// <summary>Whether it matches at every point of <see cref="AsBoxes"/>.</summary>
    public bool FillsItsBoxes => tests.Count(test => test.Atoms.RunCount > 1) <= 1;

    public int SidesWithTies => tests.Length + 1 + Distances.Length;

    /// <summary>
    /// Boxes that hold all that it matches, with a side for each subject. With ties they also have a side for the level
    /// and for each threshold, so that they meet only those of rows that neither beat it nor lose to it.
    /// </summary>
    public IEnumerable<int[]> AsBoxes(bool withTies)
    {
        var whole = new int[2 * (withTies ? SidesWithTies : tests.Length)];
        for (var side = 0; side < tests.Length; side++)
            Boxes.Set(whole, side, tests[side].Atoms.First, tests[side].Atoms.Last);
        if (withTies)
            SetTies(whole);

        // One box for each combination of alternatives could be millions, so only the test with most is split.
        if (Array.TrueForAll(tests, test => test.Atoms.RunCount == 1))
            return [whole];
        var (split, widest) = tests.Index().MaxBy(test => test.Item.Atoms.RunCount);
        return widest.Atoms.Runs.Select(run => WithSide(whole, split, run));
    }

    public bool Matches(ReadOnlySpan<int> atoms)
    {
        for (var i = 0; i < tests.Length; i++)
        {
            if (!tests[i].Atoms.Contains(atoms[i]))
                return false;
        }

        return true;
    }

    /// <summary>Whether neither would beat the other by its level or its thresholds.</summary>
    public bool TiesWith(Row other) => Level == other.Level
        && Distances.Zip(other.Distances, (own, others) => own == others || Math.Max(own, others) == NoThreshold).All(ties => ties);

    public bool Meets(Row other)
    {
        for (var i = 0; i < tests.Length; i++)
        {
            if (!tests[i].Atoms.Meets(other.Tests[i].Atoms))
                return false;
        }

        return true;
    }

    private static int[] WithSide(int[] whole, int side, (int First, int Last) run)
    {
        int[] box = [.. whole];
        Boxes.Set(box, side, run.First, run.Last);
        return box;
    }

    private void SetTies(int[] box)
    {
        Boxes.Set(box, tests.Length, Level, Level);
        foreach (var (i, distance) in Distances.Index())
            Boxes.Set(box, tests.Length + 1 + i, distance == NoThreshold ? 0 : distance, distance);
    }
}

/// <summary>A cell of a result: its value, or which of the result's formulas it is.</summary>
internal readonly record struct Outcome(Value Value, int? Formula);

/// <summary>A cell that starts with "=", without that sign.</summary>
internal sealed record CellFormula(string Text, FilePlace Place);

/// <summary>One result of a table.</summary>
internal sealed class ResultColumn(string name, CellReader cells)
{
    public string Name => name;

    /// <summary>One for each row.</summary>
    public List<Outcome> Outcomes { get; } = [];

    public List<CellFormula> Formulas { get; } = [];

    /// <summary>A cell that is no formula. Where text is only used, a number that prints as it was typed stays one.</summary>
    public Value Read(string typed, Wanted wanted, int column)
    {
        var isPlainNumber = wanted == Wanted.UsedAsText && cells.Read(typed, Wanted.Anything, column).ToString() == typed;
        return cells.ReadIfAble(typed, isPlainNumber ? Wanted.Anything : wanted, column);
    }

    public bool IsSameIn(int row, int other) => (Outcomes[row], Outcomes[other]) switch
    {
        ({ Formula: { } a }, { Formula: { } b }) => Formulas[a].Text == Formulas[b].Text,
        var (a, b) => a == b,
    };
}
