namespace Calculator.Cli.Comparing;

/// <summary>What one rule has given on each side, over many cases.</summary>
internal sealed class RuleTotal
{
    // Exact thirds and sevenths would make a sum longer with each case. The spare decimals keep
    // what is lost in rounding each case out of the digits that are shown.
    private const int DecimalsKept = 30;

    private bool _hasFractions;
    private bool _hasLargeNumbers;

    public Number Before { get; private set; }
    public Number Now { get; private set; }

    /// <summary>Its sum before, over the cases that only the new rules refuse.</summary>
    public Number Lost { get; private set; }

    /// <summary>Its sum now, over those that only the old rules refuse.</summary>
    public Number Gained { get; private set; }

    /// <summary>How many cases are in the sums.</summary>
    public long Summed { get; private set; }

    public long Changed { get; private set; }

    /// <summary>Whether it has been a date, which is no amount even where the other side gives a number.</summary>
    public bool HasDates { get; private set; }

    /// <summary>Whether its numbers are all such as 0.19, and not just 0 and 1.</summary>
    public bool IsAllShares => _hasFractions && !_hasLargeNumbers;

    public void Add(RulePair rule)
    {
        Changed += rule.Differs ? 1 : 0;
        var (before, now) = (rule.Before.Value, rule.Now.Value);
        HasDates |= before.Kind == ValueKind.Date || now.Kind == ValueKind.Date;
        if (!rule.IsAnswered || (before.Kind != ValueKind.Number && now.Kind != ValueKind.Number))
            return;
        Summed++;
        Before += AmountOf(before);
        Now += AmountOf(now);
    }

    public void AddLost(Value before) => Lost += AmountOf(before);

    public void AddGained(Value now) => Gained += AmountOf(now);

    public void Add(RuleTotal later)
    {
        Lost += later.Lost;
        Gained += later.Gained;
        Before += later.Before;
        Now += later.Now;
        Summed += later.Summed;
        Changed += later.Changed;
        HasDates |= later.HasDates;
        _hasFractions |= later._hasFractions;
        _hasLargeNumbers |= later._hasLargeNumbers;
    }

    private Number AmountOf(Value value)
    {
        var exact = value.Kind == ValueKind.Number ? value.AsNumber() : 0;
        var cents = Number.Round(exact, 2);
        var amount = exact.IsExact && cents == exact ? cents : Number.Round(exact, DecimalsKept);
        _hasFractions = _hasFractions || !amount.IsInteger;
        _hasLargeNumbers = _hasLargeNumbers || Number.Abs(amount) > 1;
        return amount;
    }
}
