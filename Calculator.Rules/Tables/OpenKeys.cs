using Calculator.Rules.Conditions;

namespace Calculator.Rules.Tables;

/// <summary>
/// In a table with thresholds, the other subjects that some rows test and some leave open. There a row for any key can have
/// a nearer threshold than the row that names the key.
/// </summary>
internal sealed class OpenKeys
{
    private readonly Row[] _rows;

    // For each of the subjects, all that the rows which test it hold for.
    private readonly AtomSet[] _named;

    public OpenKeys(Layout layout, Row[] rows)
    {
        _rows = rows;
        var thresholds = layout.Tests.Where(test => test.Threshold is not null).Select(test => test.Subject).ToList();
        var keys = Enumerable.Range(0, thresholds.Count == 0 ? 0 : layout.Subjects.Count).Except(thresholds);
        Subjects = [.. keys.Where(key => TestsOf(key).Any(test => test.IsAnything) && TestsOf(key).Any(test => !test.IsAnything))];
        _named = Array.ConvertAll(Subjects, key => AtomSet.Union(TestsOf(key).Where(test => !test.IsAnything).SelectMany(test => test.Atoms.Runs)));

        IEnumerable<Test> TestsOf(int key) => rows.Where(row => row.Level == 0).Select(row => row.Tests[key]).Distinct();
    }

    public int[] Subjects { get; }

    /// <summary>The first that a row leaves open and the other tests. Null if there is none.</summary>
    public int? LeftOpenBy(Row row, Row other) =>
        Array.FindIndex(Subjects, key => row.Tests[key].IsAnything && !other.Tests[key].IsAnything) is >= 0 and var found ? Subjects[found] : null;

    /// <summary>Whether a row leaves a key open whose value some other row names.</summary>
    public bool IsNamedElsewhere(Row row, ReadOnlySpan<int> atoms)
    {
        for (var i = 0; i < Subjects.Length; i++)
        {
            if (row.Tests[Subjects[i]].IsAnything && _named[i].Contains(atoms[Subjects[i]]))
                return true;
        }

        return false;
    }

    /// <summary>Leaves out each row that has a key open which a row above it names.</summary>
    public List<int> WithoutThoseThatGiveWay(List<int> fromTheTop)
    {
        List<int> left = [];
        HashSet<int> namedAbove = [];
        foreach (var position in fromTheTop)
        {
            var tests = _rows[position].Tests;
            if (!namedAbove.Any(key => tests[key].IsAnything))
                left.Add(position);
            namedAbove.UnionWith(Subjects.Where(key => !tests[key].IsAnything));
        }

        return left;
    }
}
