namespace Calculator.Core;

/// <summary>A stretch of a formula's text, from <paramref name="Start"/> up to but not including <paramref name="End"/>.</summary>
internal readonly record struct Place(int Start, int End)
{
    public string In(string text) => text[Start..End].Trim();

    /// <summary>The stretch that covers both.</summary>
    public Place With(Place other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));
}
