namespace Calculator.Core;

/// <summary>What binding found out about a formula.</summary>
internal sealed class Findings
{
    public static Findings None { get; } = new();

    /// <summary>A calculator reports one only if its step is reached. A <see cref="Formula"/> refuses any.</summary>
    public List<Mistake> Mistakes { get; } = [];

    public IEnumerable<Mistake> CertainMistakes => Mistakes.Where(static mistake => mistake.IsCertain);

    /// <summary>The parameters and the constants that are used, each time and as they are spelled.</summary>
    public List<string> Names { get; } = [];

    /// <summary>The members of its set that it names.</summary>
    public HashSet<int> Uses => field ??= [];

    /// <summary>The values that its choices pick from.</summary>
    public List<Place> Branches => field ??= [];

    /// <summary>The term that each of its Report steps is about.</summary>
    public List<Term> Reported => field ??= [];

    /// <summary>Its loops, each after those around it.</summary>
    public List<Loop> Loops => field ??= [];

    /// <summary>The call that is the whole formula, if a calculator is to record it.</summary>
    public Term? OnlyCall { get; set; }
}

/// <summary>One "for": the position of its Next step, and the text of its list.</summary>
internal readonly record struct Loop(int Next, Place List);

/// <summary>A name that stands for nothing, or a call that cannot be made.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Describe">Makes the error. Looking for a suggestion is slow, so it waits until it is wanted.</param>
/// <param name="UnknownName">The name, if a parameter would mend it.</param>
/// <param name="IsCertain">False for an operation's own variable, which has a value in some of the arguments.</param>
internal sealed record Mistake(Place Place, Func<CalculatorException> Describe, string? UnknownName, bool IsCertain)
{
    /// <summary>The error, pointing at its place in the formula.</summary>
    public CalculatorException In(string formula) => Describe().At(formula, Place);
}
