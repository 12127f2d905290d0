namespace Calculator.Core;

/// <summary>A stretch of a text. The character at <paramref name="End"/> is not part of it.</summary>
internal readonly record struct Place(int Start, int End)
{
    public int Length => End - Start;
    public Range Range => Start..End;

    public string In(string text) => text[Start..End].Trim();

    public Place MovedBy(int distance) => new(Start + distance, End + distance);

    /// <summary>The stretch that covers both.</summary>
    public Place With(Place other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));
}
