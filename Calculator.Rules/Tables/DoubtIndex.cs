using Calculator.Rules.Conditions;
using Calculator.Rules.Readings;

namespace Calculator.Rules.Tables;

/// <summary>The doubts in the cells of one heading. It finds those that touch a value without looking at the others.</summary>
internal sealed class DoubtIndex
{
    private const int LongestStart = 12;
    private const int CostOfDoubt = 100;

    private readonly ILookup<string, Doubt> _byKey;
    private readonly ILookup<string, Doubt> _byStart;
    private readonly int[] _startLengths;
    private readonly List<Doubt> _ranges;

    public DoubtIndex(List<Doubt> doubts)
    {
        _byKey = doubts.Where(doubt => doubt.Reading.Key is not null).ToLookup(doubt => doubt.Reading.Key!, Keys.Comparer);
        var wide = doubts.FindAll(doubt => doubt.Reading.Key is null);
        _ranges = wide.FindAll(doubt => doubt.Reading.Start is null);
        _byStart = wide.Where(doubt => doubt.Reading.Start is not null).ToLookup(doubt => Shortened(doubt.Reading.Start!), Keys.Comparer);
        _startLengths = [.. _byStart.Select(same => same.Key.Length).Distinct()];
        IsSettledByNaming = doubts.TrueForAll(doubt => doubt.Reading.SettledBy != SettledBy.RivalRow);
        TouchesOnlyText = IsSettledByNaming && doubts.TrueForAll(doubt => doubt.Condition.Operand.Kind == ValueKind.Number);
        Formulas = [.. wide.Select(doubt => doubt.Reading.Formula).OfType<CellAsFormula>()];
    }

    /// <summary>Whether a row that names the value settles all of them, as in a column of plain keys.</summary>
    public bool IsSettledByNaming { get; }

    /// <summary>A column of plain numbers has doubts only for text, such as 0800.</summary>
    public bool TouchesOnlyText { get; }

    public CellAsFormula[] Formulas { get; }

    /// <summary>Those whose other reading covers the value, and all that may be formulas. Null if there are none.</summary>
    public List<Doubt>? Touching(Value value, Arguments lookup)
    {
        List<Doubt>? found = null;
        var text = value.Kind == ValueKind.Text ? value.AsText() : null;
        var key = Keys.Of(value);
        var tried = Gather(_byKey[key]);
        if (_startLengths.Length > 0)
        {
            var start = text is null ? key : Keys.Tidied(text);
            foreach (var length in _startLengths)
                tried += length <= start.Length ? Gather(_byStart[start[..length]]) : 0;
        }

        if (_ranges.Count > 0 && Ranges.Ordered(value) is not null)
            tried += Gather(_ranges);
        lookup.Spend(tried * (CostOfDoubt + key.Length));
        return found;

        // Text that is typed just as in the cell is never in doubt.
        long Gather(IEnumerable<Doubt> doubts)
        {
            var count = 0;
            foreach (var doubt in doubts)
            {
                count++;
                if (Operands.TextOf(doubt.Condition) != text && doubt.Reading.Covers?.Invoke(value) != false)
                    (found ??= []).Add(doubt);
            }

            return count;
        }
    }

    private static string Shortened(string start) => start[..Math.Min(start.Length, LongestStart)];
}
