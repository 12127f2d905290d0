namespace Calculator.Rules.HostTypes;

/// <summary>A value that cannot go from a host's object to the rules, or the other way.</summary>
/// <param name="why">What follows the path in a sentence.</param>
/// <param name="path">Such as <c>[2].qty</c>.</param>
internal sealed class MisfitException(string why, string path = "") : Exception(why)
{
    public string Path => path;

    /// <summary>The same, as seen from one step further out.</summary>
    public MisfitException Within(string step) => new(Message, step + path);
}
