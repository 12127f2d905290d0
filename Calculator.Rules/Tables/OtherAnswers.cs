using Calculator.Rules.Conditions;
using Calculator.Rules.Readings;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tables;

/// <summary>For one lookup that touches doubtful cells: reads each the other way, and sees whether the answer changes.</summary>
/// <param name="table">The table.</param>
/// <param name="result">Which result is asked for.</param>
/// <param name="values">Of the subjects.</param>
/// <param name="atoms">The same as atoms.</param>
/// <param name="doubts">For each subject, those that stand for its value. Null if none does.</param>
internal sealed class OtherAnswers(Table table, ResultColumn result, Value[] values, int[] atoms, List<Doubt>?[] doubts)
{
    private const string OrQuotes = "If it is that very text, put it in straight quotes instead.";

    private readonly HashSet<Condition> _mayHold =
        [.. from ofSubject in doubts from doubt in ofSubject ?? [] where !doubt.LeavesOut select doubt.Condition];

    private List<int> _matches = [];
    private List<int> _winners = [];

    /// <exception cref="CalculatorException">There is another answer.</exception>
    public void RequireNone(Arguments lookup)
    {
        _matches = table.MatchesAt(atoms, lookup);
        _winners = table.Winners(_matches);
        foreach (var (subject, ofSubject) in doubts.Index())
        {
            foreach (var doubt in (ofSubject ?? []).DistinctBy(doubt => (doubt.Condition, doubt.LeavesOut)))
            {
                var condition = doubt.Condition;
                var culprit = doubt.LeavesOut ? LostWinner(subject, condition, lookup) : NewWinner(subject, condition, lookup);
                if (culprit is not null)
                    throw Refusal(culprit, subject, doubt);
            }
        }
    }

    private static bool Has(Row row, int subject, Condition condition) => Array.IndexOf(row.Tests[subject].Conditions, condition) >= 0;

    /// <summary>For a cell such as <c>&lt;&gt; DE, AT</c>: a row that wins now, and would not match.</summary>
    private Row? LostWinner(int subject, Condition condition, Arguments lookup)
    {
        lookup.Spend((long)Table.CostOfMatch * _matches.Count);
        var left = _matches.FindAll(row => !Has(table.Rows[row], subject, condition));
        return IsAnswer(table.Winners(left)) ? null : table.Rows[_matches.Except(left).First()];
    }

    /// <summary>For a cell such as <c>DE, AT</c>: a row that does not match now, and would change the answer.</summary>
    private Row? NewWinner(int subject, Condition condition, Arguments lookup)
    {
        long steps = condition.Typed.Length / 4;
        var near = table.Index.Near(BoxAround(subject, condition), more => steps += more).Distinct().Order().Select(row => table.Rows[row]);
        var rows = near.Where(row => Has(row, subject, condition) && !row.Matches(atoms) && MayMatch(row)).ToList();
        lookup.Spend((Table.CostOfStep * steps) + ((long)Table.CostOfMatch * rows.Count * (_matches.Count + 1)));

        // In "table all" rows are meant to overlap, so there a row that names the value shows nothing.
        var winner = table.Head.Policy != Policy.All && _winners is [var only] ? table.Rows[only] : null;
        var isSettled = winner is not null && winner.Tests[subject].NamesValues && rows.Exists(row => LeavesNoUseFor(winner, row, subject));
        return isSettled ? null : rows.Find(row => !IsAnswer(WinnersWith(row, winner)));
    }

    // In a plain table, neither of two rows that tie is the one.
    private List<int> WinnersWith(Row row, Row? winner) => table.Head.Policy == Policy.Only && winner?.TiesWith(row) == true
        ? [row.Position]
        : table.Winners([.. _matches.Append(row.Position).Order()]);

    /// <summary>Where the rows with a condition are: at its own text, and on each other side at the value, unless that has doubts too.</summary>
    private int[] BoxAround(int subject, Condition condition)
    {
        var box = new int[2 * atoms.Length];
        for (var side = 0; side < atoms.Length; side++)
        {
            var isOpen = doubts[side] is not null || UndecidedRows.IsOdd(atoms[side], table.AtomMaps[side]);
            Boxes.Set(box, side, isOpen ? 0 : atoms[side], isOpen ? int.MaxValue : atoms[side]);
        }

        var text = table.AtomMaps[subject].AtomOf(Operands.TextOf(condition));
        Boxes.Set(box, subject, text, text);
        return box;
    }

    private bool MayMatch(Row row) => row.Tests.Index().All(test =>
        test.Item.Atoms.Contains(atoms[test.Index])
        || test.Item.Refuses(atoms[test.Index], table.AtomMaps[test.Index])
        || Array.Exists(test.Item.Conditions, _mayHold.Contains));

    /// <summary>As "Bolt, M6" would for "Bolt", if it were a list: nobody writes both rows and means that.</summary>
    private static bool LeavesNoUseFor(Row winner, Row doubtful, int subject) => winner.TiesWith(doubtful)
        && winner.Tests.Index().All(test => test.Index == subject || test.Item.Atoms.Except(doubtful.Tests[test.Index].Atoms).IsEmpty);

    private bool IsAnswer(List<int> winners) =>
        winners.Count == _winners.Count && winners.Zip(_winners).All(pair => result.IsSameIn(pair.First, pair.Second));

    private CalculatorException Refusal(Row row, int subject, Doubt doubt)
    {
        var place = table.PlaceOf(row, subject);
        var cell = Excerpt.Cut(Excerpt.OneLine(row.Tests[subject].Typed));
        var gist = $"The cell | {cell} | on {place.InWords} can be read in two ways";
        var fact = $"{Excerpt.Cut(table.Subjects[subject].Heading)} {ValueWriter.InMessage(values[subject])}";
        var message = $"{gist}, and for {fact} the answer depends on which. {doubt.Reading.Advice} {OrQuotes}";
        return new CalculatorException(ErrorKind.Ambiguous, message) { Gist = gist, EndsCase = true };
    }
}
