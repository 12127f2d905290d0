namespace Calculator.Rules.HostTypes;

/// <summary>A value that cannot go from a host's object to the rules, or the other way. It learns its path as it flies outward.</summary>
/// <param name="why">What follows the path in a sentence.</param>
internal sealed class MisfitException(string why) : Exception(why)
{
    /// <summary>Such as <c>[2].qty</c>.</summary>
    public string Path { get; private set; } = "";

    /// <summary>For an exception filter: notes one step, and gives false.</summary>
    public bool Passes(string step)
    {
        Path = step + Path;
        return false;
    }
}
