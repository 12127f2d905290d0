namespace Calculator.Core;

/// <summary>How many arguments an operation takes. The default is none.</summary>
public readonly record struct Arity
{
    private Arity(int least, int most)
    {
        if (least < 0 || most < least)
            throw Fail.InvalidParams($"An operation cannot take from {least} to {most} arguments.");
        (Least, Most) = (least, most);
    }

    public int Least { get; }

    /// <summary>The most arguments, or <see cref="int.MaxValue"/> for any number.</summary>
    public int Most { get; }

    public static Arity Exactly(int count) => new(count, count);

    public static Arity AtLeast(int count) => new(count, int.MaxValue);

    /// <summary>From the one to the other, both included.</summary>
    public static Arity Between(int least, int most) => new(least, most);

    /// <summary>In words, such as "at least 1 argument".</summary>
    public override string ToString() =>
        Most == int.MaxValue ? $"at least {Counted(Least)}" : Least == Most ? Counted(Least) : $"{Least} to {Counted(Most)}";

    private static string Counted(int count) => count == 1 ? "1 argument" : $"{count} arguments";
}
