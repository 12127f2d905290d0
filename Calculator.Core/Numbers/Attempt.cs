namespace Calculator.Core;

/// <summary>One evaluation at one precision, and what it found out about the precision it needs.</summary>
internal struct Attempt(int bits)
{
    /// <summary>The precision of approximations.</summary>
    public readonly int Bits = bits;

    /// <summary>A higher precision is wanted, if there is one.</summary>
    public bool Doubted;

    /// <summary>Some approximation was wider than the twentieth decimal place, where that mattered.</summary>
    public bool TooWide;

    /// <summary>The result rests on a value that was taken to lie on a boundary, now or earlier.</summary>
    public bool Guessed;

    /// <summary>An approximation came from outside the calculation, so more precision cannot improve it.</summary>
    public bool UsedKept;

    /// <summary>The longest or most extreme number approximated, in bits: about what cancellation can eat.</summary>
    public int Spread;

    public void Note(long spread) => Spread = (int)Math.Max(Spread, spread);
}
