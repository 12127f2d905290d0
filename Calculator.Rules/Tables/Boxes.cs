namespace Calculator.Rules.Tables;

/// <summary>
/// Some boxes, each with a range of whole numbers on each of its sides. They lie end to end in one array, since a table
/// may have half a million and a lookup should touch little memory.
/// </summary>
internal readonly struct Boxes(int[] ends, int sides)
{
    public int Sides => sides;

    /// <summary>One box: for each side its first number, and then its last.</summary>
    public Span<int> this[int box] => ends.AsSpan(2 * sides * box, 2 * sides);

    public static Boxes Empty(int count, int sides) => new(new int[2 * sides * count], sides);

    public static int First(ReadOnlySpan<int> box, int side) => box[2 * side];

    public static int Last(ReadOnlySpan<int> box, int side) => box[(2 * side) + 1];

    public static void Set(Span<int> box, int side, int first, int last)
    {
        box[2 * side] = first;
        box[(2 * side) + 1] = last;
    }

    /// <summary>The point may have fewer sides, and then the rest do not count.</summary>
    public static bool Holds(ReadOnlySpan<int> box, ReadOnlySpan<int> point)
    {
        for (var side = 0; side < point.Length; side++)
        {
            if (point[side] < First(box, side) || point[side] > Last(box, side))
                return false;
        }

        return true;
    }

    /// <summary>So may the other box here.</summary>
    public static bool Overlaps(ReadOnlySpan<int> box, ReadOnlySpan<int> other)
    {
        for (var side = 0; side < other.Length / 2; side++)
        {
            if (First(box, side) > Last(other, side) || First(other, side) > Last(box, side))
                return false;
        }

        return true;
    }

    /// <summary>Makes a box just large enough to hold the other too.</summary>
    public static void Widen(Span<int> box, ReadOnlySpan<int> other)
    {
        for (var side = 0; side < box.Length / 2; side++)
            Set(box, side, Math.Min(First(box, side), First(other, side)), Math.Max(Last(box, side), Last(other, side)));
    }
}
