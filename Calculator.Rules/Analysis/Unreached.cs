using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>A rule, a branch, a row or a band that no example has reached.</summary>
/// <param name="What">Such as: the branch 5%.</param>
/// <param name="Within">The rule or table that it is part of. Null for a whole rule.</param>
/// <param name="Place">Where it stands.</param>
internal sealed record Unreached(string What, string? Within, FilePlace Place)
{
    public string Phrase => Within is null ? $"{What} ({Place.InWords})" : $"in {Within}, {What} ({Place.InWords})";

    public Finding Finding =>
        Finding.At(Place, Within is null ? $"No example reaches {What}." : $"No example reaches, in {Within}, {What}.");
}
