namespace Calculator.Core;

/// <summary>How many arguments an operation takes. The default is none.</summary>
public readonly record struct Arity
{
    private Arity(int least, int most)
    {
        if (least < 0 || most < least)
            throw Fail.InvalidParams($"An operation cannot take from {least} to {most} arguments.");
        Least = least;
        Most = most;
    }

    /// <summary>The fewest arguments, from 0 up. A call with fewer is refused before the operation runs.</summary>
    public int Least { get; }

    /// <summary>The most arguments, or <see cref="int.MaxValue"/> for any number.</summary>
    public int Most { get; }

    /// <summary>Just this many, which may be 0.</summary>
    public static Arity Exactly(int count) => new(count, count);

    /// <summary>This many or more. A list counts as one argument.</summary>
    public static Arity AtLeast(int count) => new(count, int.MaxValue);

    /// <summary>From the one to the other, both included.</summary>
    public static Arity Between(int least, int most) => new(least, most);

    /// <summary>In words, such as "at least 1 argument".</summary>
    public override string ToString()
    {
        if (Most == int.MaxValue)
            return $"at least {Counted(Least)}";
        return Least == Most ? Counted(Least) : $"{Least} to {Counted(Most)}";
    }

    private static string Counted(int count) => count == 1 ? "1 argument" : $"{count} arguments";
}
