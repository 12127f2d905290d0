using Calculator.Rules.Syntax;

namespace Calculator.Rules.SlipSearch;

/// <summary>The part of a text that some call looks at.</summary>
/// <param name="Start">Where it starts, from 0. Null if it is at the end.</param>
/// <param name="Length">Null if it is as long as what is looked for.</param>
internal sealed record TextWindow(int? Start, int? Length)
{
    private const int Longest = 100;

    /// <summary>Null for any other call.</summary>
    public static TextWindow? Of(CallTerm call) => call.UsualName() switch
    {
        "left" => new(Start: 0, Count(call, 1) ?? 1),
        "right" => new(Start: null, Count(call, 1) ?? 1),
        "mid" => new(Count(call, 1) - 1, Count(call, 2)),
        "startswith" or "split" => new(Start: 0, Length: null),
        "endswith" or "contains" or "find" => new(Start: null, Length: null),
        _ => null,
    };

    /// <summary>The text with this piece in the window. Digits are filled up with zeros.</summary>
    public string Put(string piece, string text)
    {
        var fitted = piece.All(char.IsAsciiDigit) ? piece.PadLeft(Length ?? 0, '0') : piece;
        var start = Start ?? Math.Max(0, text.Length - fitted.Length);
        var room = text.PadRight(start + fitted.Length, '0');
        return room[..start] + fitted + room[(start + fitted.Length)..];
    }

    private static int? Count(CallTerm call, int argument)
    {
        var written = (call.Parts.ElementAtOrDefault(argument) as ConstantTerm)?.Value;
        return written is { Kind: ValueKind.Number } count && count.AsNumber() >= 1 && count.AsNumber() <= Longest ? (int)Number.Floor(count.AsNumber()) : null;
    }
}
