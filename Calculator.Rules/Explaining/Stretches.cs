namespace Calculator.Rules;

/// <summary>Relates stretches of one formula's text, which all count from its start.</summary>
internal static class Stretches
{
    public static bool Holds(this Range outer, Range inner) =>
        inner.Start.Value >= outer.Start.Value && inner.End.Value <= outer.End.Value;

    /// <summary>The same stretch, counted from the start of one that holds it.</summary>
    public static Range Within(this Range inner, Range outer) =>
        (inner.Start.Value - outer.Start.Value)..(inner.End.Value - outer.Start.Value);
}
