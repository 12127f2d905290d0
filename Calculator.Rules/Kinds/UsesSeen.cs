using Calculator.Rules.Cells;

namespace Calculator.Rules.Kinds;

/// <summary>What all the uses of one value say about its kind, and so about how its cells are read.</summary>
internal sealed class UsesSeen
{
    private KindSet _shown = KindSet.Any;
    private KindSet _allowed = KindSet.Any;
    private bool _takesCodes;
    private bool _takesAmounts;

    // Whether it is compared with text such as "10 EUR".
    private bool _meetsLabels;

    public bool MayBeLost { get; set; }

    // A use that nobody saw may want the number that a cell looks like.
    public InputKind Kind => _shown.Meets(_allowed) && !(MayBeLost && _shown == KindSet.Text) ? _shown.ForHost() : InputKind.Any;

    public Wanted Wanted => Kind switch
    {
        InputKind.Text when _takesCodes => Wanted.UsedAsText,
        InputKind.Date => Wanted.Date,
        _ when _takesAmounts && !_takesCodes && !_meetsLabels => Wanted.Number,
        _ => Wanted.Anything,
    };

    /// <summary>A use that may fail on purpose shows no kind, but it can still speak against one.</summary>
    public void Note(Use use)
    {
        if (use.Guard == Guard.Hidden)
            _allowed &= use.Wanted;
        else
            Note(use.Wanted, use.TakesCodes);
        _takesAmounts |= IsForAmounts(use.Wanted);
        _meetsLabels |= use is { IsEquality: true, TakesCodes: true } && !IsForAmounts(use.Wanted);
    }

    public void Note(KindSet wanted, bool takesCodes)
    {
        _shown &= wanted;
        _takesCodes |= takesCodes && wanted == KindSet.Text;
        _takesAmounts |= IsForAmounts(wanted);
    }

    private static bool IsForAmounts(KindSet wanted) => wanted.Meets(KindSet.Number) && !wanted.Meets(KindSet.Text);
}
