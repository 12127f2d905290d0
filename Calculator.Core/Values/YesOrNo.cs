namespace Calculator.Core;

/// <summary>
/// An answer that serves both as a test and as its word, so that <c>if(member, …)</c> and <c>member = "yes"</c> both
/// work. Only a rule file makes one. It keeps the kind that it came with, and prints as that.
/// </summary>
internal sealed class YesOrNo
{
    private static readonly YesOrNo Mark = new();

    /// <summary>Null for any text but yes, no, true and false, in any letter case.</summary>
    public static bool? TruthOf(string word) => word.Length > "false".Length ? null : word.ToUpperInvariant() switch
    {
        "TRUE" or "YES" => true,
        "FALSE" or "NO" => false,
        _ => null,
    };

    /// <summary>The same for such a text, or for a truth value.</summary>
    public static bool? TruthOf(in Value value) => value.Kind switch
    {
        ValueKind.Truth => value.AsTruth(),
        ValueKind.Text => TruthOf(value.AsText()),
        _ => null,
    };

    /// <summary>The value as such an answer. One that is neither yes nor no stays as it is.</summary>
    public static Value From(Value value) => TruthOf(value) is { } truth
        ? new Value(value.Kind, Value.WithData(value.ToString(), Mark).Content, ((Value)truth).Small)
        : value;

    public static bool Is(in Value value) => value.Data == Mark;

    /// <summary>Null unless one is such an answer, and the other is text or a truth value.</summary>
    public static bool? Equality(in Value left, in Value right)
    {
        var areComparable = left.Kind is ValueKind.Text or ValueKind.Truth && right.Kind is ValueKind.Text or ValueKind.Truth;
        return areComparable && (Is(left) || Is(right)) ? TruthOf(left) == TruthOf(right) : null;
    }
}
