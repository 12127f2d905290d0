namespace Calculator.Rules.Tables;

/// <summary>Orders boxes so that the two halves lie as far apart as can be, and so do the halves of each half.</summary>
/// <param name="boxes">The boxes.</param>
/// <param name="sides">How many of their sides count.</param>
/// <param name="mostUnordered">A group of no more than this is left as it is.</param>
internal sealed class BoxOrder(Boxes boxes, int sides, int mostUnordered)
{
    /// <summary>The positions of the first so many boxes, in that order.</summary>
    public int[] Of(int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        Sort(order, middles: new long[count]);
        return order;
    }

    private void Sort(Span<int> group, Span<long> middles)
    {
        if (group.Length <= mostUnordered || sides == 0)
            return;

        var side = MostSpreadSide(group);
        var isSorted = true;
        for (var i = 0; i < group.Length; i++)
        {
            middles[i] = TwiceTheMiddle(boxes[group[i]], side);
            isSorted &= i == 0 || middles[i - 1] <= middles[i];
        }

        if (!isSorted)
            middles.Sort(group);
        var half = group.Length / 2;
        Sort(group[..half], middles[..half]);
        Sort(group[half..], middles[half..]);
    }

    private static long TwiceTheMiddle(ReadOnlySpan<int> box, int side) => (long)Boxes.First(box, side) + Boxes.Last(box, side);

    /// <summary>The side on which the boxes' middles lie furthest apart, beside their widths.</summary>
    private int MostSpreadSide(ReadOnlySpan<int> group)
    {
        var best = (Side: 0, Spread: -1.0);
        for (var side = 0; side < sides; side++)
        {
            var least = long.MaxValue;
            var most = long.MinValue;
            var widths = 0L;
            foreach (var position in group)
            {
                var box = boxes[position];
                least = Math.Min(least, TwiceTheMiddle(box, side));
                most = Math.Max(most, TwiceTheMiddle(box, side));
                widths += Boxes.Last(box, side) - Boxes.First(box, side) + 1;
            }

            var spread = (double)(most - least) / widths;
            if (spread > best.Spread)
                best = (side, spread);
        }

        return best.Side;
    }
}
