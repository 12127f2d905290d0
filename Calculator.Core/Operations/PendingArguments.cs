namespace Calculator.Core;

/// <summary>
/// The arguments of a call in a formula, to be evaluated if and when the operation asks. One instance serves every run
/// of the call, so each method is told which <c>frame</c> of the running calculation the call stands in.
/// </summary>
internal abstract class PendingArguments
{
    public abstract int Count { get; }

    public abstract Value Evaluate(int index, int frame);

    public abstract string Source(int index);

    public abstract Func<Number, Value> Function(int index, int frame);

    /// <summary>Reads text as a formula that stands where the call does.</summary>
    public abstract Value EvaluateText(string formula, int frame);
}
