using Calculator.Rules.Conditions;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>Finds the values for which a table has no row.</summary>
internal sealed class Gaps
{
    private const int MostHoles = 1_000;

    private readonly Table _table;
    private readonly KeyValuePair<int, Value>[][] _points;
    private readonly List<int> _sidesThatRefuseNull = [];

    public Gaps(Table table, IEnumerable<Domain> domains)
    {
        _table = table;
        var samples = table.AtomMaps.Zip(domains, (map, domain) => Samples.Of(map, map.OrdersNumbers ? domain.WithNumerals(IsCode) : domain)).ToList();
        foreach (var (side, points) in samples.Index())
        {
            if (RefusesNull(side) && points.Remove(AtomMap.Null))
                _sidesThatRefuseNull.Add(side);
        }

        _points = [.. samples.Select(side => side.ToArray())];
    }

    public List<Finding> Find() => _table.Head.Policy == Policy.All ? [] : [.. _sidesThatRefuseNull.Select(NullGap), .. Holes()];

    private List<Finding> Holes()
    {
        List<(int First, int Last)[]> holes = [];
        var atoms = Array.ConvertAll(_points, side => Array.ConvertAll(side, point => point.Key));
        var finder = new HoleFinder(atoms, new TableAllowance().Spend);
        try
        {
            foreach (var hole in finder.Holes(_table.Rows).Take(MostHoles + 1))
                holes.Add(hole);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
        {
            return [.. Merged(holes).Select(Describe), Unfinished("is too intricate to search for all its gaps")];
        }

        var gaps = Merged(holes).ConvertAll(Describe);
        return holes.Count > MostHoles ? [.. gaps, Unfinished("has more gaps than are listed")] : gaps;
    }

    private static bool IsCode(Value value) => value.Kind == ValueKind.Number && value.AsNumber() is { IsInteger: true, Sign: >= 0 };

    /// <summary>Joins holes that a cut has parted: those that touch on one side and are alike on all others.</summary>
    private static List<(int First, int Last)[]> Merged(List<(int First, int Last)[]> holes)
    {
        List<(int First, int Last)[]> merged = [];
        foreach (var hole in holes)
        {
            var grown = hole;
            for (var i = merged.Count - 1; i >= 0; i--)
            {
                if (Joined(merged[i], grown) is not { } joined)
                    continue;
                grown = joined;
                merged.RemoveAt(i);
                i = merged.Count;
            }

            merged.Add(grown);
        }

        return merged;
    }

    private static (int First, int Last)[]? Joined((int First, int Last)[] one, (int First, int Last)[] other)
    {
        var side = one.AsSpan().CommonPrefixLength(other);
        var touch = one[side].Last + 1 == other[side].First || other[side].Last + 1 == one[side].First;
        if (!touch || !one.AsSpan(side + 1).SequenceEqual(other.AsSpan(side + 1)))
            return null;
        var range = (Math.Min(one[side].First, other[side].First), Math.Max(one[side].Last, other[side].Last));
        return [.. one[..side], range, .. one[(side + 1)..]];
    }

    // Null is neither below 10 nor above, so it never gets as far as an "otherwise".
    private bool RefusesNull(int side) =>
        IsOrdered(side) && !_table.Rows.Any(row => row.Tests[side] is { IsAnything: false } test && test.Atoms.Contains(AtomMap.Null));

    private Finding NullGap(int side)
    {
        var subject = _table.Subjects[side];
        var gap = Finding.At(_table.Head.Place, $"The table {_table.Head.Name} has no row for {Excerpt.Cut(subject.Heading)} null.");
        return gap with { Values = Value.From([KeyValuePair.Create(subject.Name ?? subject.Heading, Value.Nothing)]) };
    }

    private Finding Unfinished(string why) => Finding.At(_table.Head.Place, $"The table {_table.Head.Name} {why}.");

    private Finding Describe((int First, int Last)[] hole)
    {
        var values = hole.Select((range, side) => SampleIn(range, side)).ToList();
        var parts = hole.Select((range, side) => InWords(range, side)).OfType<string>().DefaultIfEmpty("any value");
        var message = $"The table {_table.Head.Name} has no row for {string.Join(" with ", parts)}";
        var names = _table.Subjects.Select(subject => subject.Name ?? subject.Heading);
        var gap = Finding.At(_table.Head.Place, $"{message}, such as {_table.Describe(values)}.");
        return gap with { Values = Value.From(names.Zip(values, KeyValuePair.Create)) };
    }

    // The last of a range that is open below is nearest to the table.
    private Value SampleIn((int First, int Last) range, int side) =>
        _points[side][range.First == 0 && IsOrdered(side) ? range.Last : range.First].Value;

    private bool IsOrdered(int side) => _table.AtomMaps[side] is { OrdersNumbers: true } or { OrdersDates: true };

    /// <summary>Null if it is all that the subject can be.</summary>
    private string? InWords((int First, int Last) range, int side)
    {
        var points = _points[side][range.First..(range.Last + 1)];
        if (points.Length == _points[side].Length)
            return null;
        var map = _table.AtomMaps[side];
        var heading = Excerpt.Cut(_table.Subjects[side].Heading);
        if (map.OrdersNumbers && map.IsNumber(points[0].Key))
            return $"{heading} {NumbersInWords(points[0].Key, points[^1].Key, map.Numbers)}";
        if (map.OrdersDates && map.IsDate(points[0].Key) && map.IsDate(points[^1].Key))
            return $"{heading} {DaysInWords(points[0].Key, points[^1].Key, map)}";

        var shown = points.Select(point => point.Key == AtomMap.OtherText ? "not listed" : ValueWriter.InMessage(point.Value));
        return $"{heading} {Excerpt.Join([.. shown.Distinct()], " or ", most: 5)}";
    }

    private static string NumbersInWords(int first, int last, NumberLine line)
    {
        var from = line.AmountFor(first);
        var to = line.AmountFor(last);
        var startsAtAmount = first != line.Below(from);
        var endsAtAmount = last != line.Below(to);
        if (startsAtAmount && endsAtAmount && from == to)
            return $"of {line.Amounts[from]}";

        List<string> ends = [];
        if (first != line.First)
            ends.Add(startsAtAmount ? $">= {line.Amounts[from]}" : $"> {line.Amounts[from - 1]}");
        if (last != line.Last)
            ends.Add(endsAtAmount ? $"<= {line.Amounts[to]}" : $"< {line.Amounts[to]}");
        return string.Join(" and ", ends);
    }

    private static string DaysInWords(int first, int last, AtomMap map)
    {
        Value from = DateOnly.FromDayNumber(map.Days.DaysOf(first).First);
        Value to = DateOnly.FromDayNumber(map.Days.DaysOf(last).Last);
        if (first == map.Days.First)
            return $"up to {to}";
        return last == map.Days.Last ? $"from {from}" : $"from {from} to {to}";
    }
}
