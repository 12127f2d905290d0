using System.Text.RegularExpressions;
using Calculator.Rules.Conditions;

namespace Calculator.Rules.Slips;

/// <summary>The slips that can be made in the cells of a table.</summary>
internal static partial class CellEdits
{
    public static IEnumerable<Edit> OfResult(string cell) => OfValues(cell, SlipKind.Amount);

    public static IEnumerable<Edit> OfTest(string cell)
    {
        if (CellSyntax.IsAnything(cell) || CellSyntax.IsOtherwise(cell))
            return [];
        var parts = Or().Split(cell);
        var shorter = parts.Length == 1 ? [] : parts.Select((_, i) => parts[..i].Concat(parts[(i + 1)..]));
        var without = shorter.Select(rest => string.Join(" or ", rest)).Append("-");
        return OfSigns(cell)
            .Concat(OfValues(cell, SlipKind.Boundary))
            .Concat(without.Select(text => new Edit(new Place(0, cell.Length), text, SlipKind.Logic)));
    }

    /// <summary>Those of a test, or the one that ends a heading.</summary>
    public static IEnumerable<Edit> OfSigns(string cell)
    {
        foreach (Match sign in Sign().Matches(cell))
        {
            var (other, kind) = NearMisses.OfSign(KindOf(sign.Value))!.Value;
            yield return new Edit(PlaceOf(sign), other, kind);
        }
    }

    private static Place PlaceOf(Capture found) => new(found.Index, found.Index + found.Length);

    /// <summary>A cell spells its signs as a formula does.</summary>
    private static TokenKind KindOf(string sign) => new Lexer(new PastedText(sign), decimalComma: false, from: 0).Scan(inCall: false);

    private static IEnumerable<Edit> OfValues(string cell, SlipKind kind)
    {
        foreach (Match value in DateOrAmount().Matches(cell))
        {
            var digits = value.Groups["digits"];
            var isDate = digits.Value.Contains('-');
            foreach (var other in isDate ? NearMisses.OfDate(digits.Value) : NearMisses.OfNumeral(digits.Value))
                yield return new Edit(PlaceOf(digits), other, kind);
            if (value.Length > digits.Length && digits.Value != "0")
                yield return new Edit(PlaceOf(value), digits.Value, SlipKind.Amount);
        }
    }

    [GeneratedRegex(" or ", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Or();

    [GeneratedRegex("<>|!=|[<>]=?|[≤≥≠]")]
    private static partial Regex Sign();

    // Not the digits in a code such as A1 or 00501.
    [GeneratedRegex(
        @"(?<![\w.,/])(?<digits>[0-9]{4}-[0-9]{2}-[0-9]{2}|(?!0[0-9])(?>[0-9]+([.,][0-9]+)*))(?![\w/])( ?%)?")]
    private static partial Regex DateOrAmount();
}
