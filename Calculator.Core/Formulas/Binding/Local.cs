namespace Calculator.Core;

/// <summary>The variable of a loop, or of a call such as <c>plot</c>, with the one that is open around it.</summary>
internal sealed class Local(string name, int slot, bool belongsToCall, Local? outer)
{
    public string Name => name;
    public int Slot => slot;
    public bool BelongsToCall => belongsToCall;
    public Local? Outer => outer;

    /// <summary>For a call's variable, where it was last named in the text.</summary>
    public int LatestUse { get; set; } = -1;
}
