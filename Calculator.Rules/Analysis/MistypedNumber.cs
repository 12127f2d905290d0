using System.Text.RegularExpressions;
using Calculator.Rules.Conditions;

namespace Calculator.Rules.Analysis;

/// <summary>Knows text that is a near miss for a number, such as <c>$8.2O</c> or <c>12,,50</c>.</summary>
internal static partial class MistypedNumber
{
    private const int Longest = 30;

    /// <summary>It has a digit, and beside marks and signs only letters that look like digits, or one stray letter in an amount.</summary>
    public static bool Is(Value value) =>
        TextOf(value) is { } text && !Litres().IsMatch(text) && (DigitsAndLookAlikes().IsMatch(text) || AmountWithStrayLetter().IsMatch(text));

    /// <summary>The same for text that can hardly be a code, as <c>2O</c> or <c>1.2.3</c> can.</summary>
    public static bool IsAmount(Value value) =>
        Is(value) && value.AsText().Any(char.IsLetter) && SignOfAmount().IsMatch(value.AsText()) && Mended(value) is not null;

    /// <summary>Null for any other value.</summary>
    public static string? Advice(Value value) => Is(value) ? $"Write {Mended(value) ?? "it as a number, such as 1234.50"}." : null;

    private static string? TextOf(Value value) =>
        value.Kind == ValueKind.Text && value.AsText() is { Length: <= Longest } text && CellSyntax.HasDigit(text) ? text : null;

    private static string? Mended(Value value)
    {
        var mended = string.Concat(value.AsText().Select(c => c switch { 'O' or 'o' => '0', 'I' or 'l' => '1', _ => c }));
        return Try.Get(() => TableCell.Read(mended), out var read, out _) && read.Kind == ValueKind.Number ? mended : null;
    }

    [GeneratedRegex(@"^[-+]?[0-9OoIl.,'’%\p{Sc}\s]+$")]
    private static partial Regex DigitsAndLookAlikes();

    [GeneratedRegex(@"^(?=.*(\p{Sc}|[0-9][.,]))[-+]?[0-9.,%\p{Sc}]+\p{L}[0-9.,%\p{Sc}]*$")]
    private static partial Regex AmountWithStrayLetter();

    [GeneratedRegex(@"[.,%\p{Sc}]")]
    private static partial Regex SignOfAmount();

    [GeneratedRegex("^[0-9.,]+ ?l$")]
    private static partial Regex Litres();
}
