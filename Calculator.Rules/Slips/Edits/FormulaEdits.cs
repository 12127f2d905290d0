namespace Calculator.Rules;

/// <summary>The slips that can be made in a formula.</summary>
internal sealed class FormulaEdits(Phrasing phrasing, RuleFile file)
{
    private static readonly string[] ToDecimals = ["round", "roundup", "rounddown", "round_even"];
    private static readonly string[] ToSteps = ["mround", "floor", "ceil"];
    private static readonly string[] ToWholes = ["round", "floor", "ceil"];

    private string Formula => phrasing.Formula;
    private List<FormulaToken> Tokens => phrasing.Tokens;

    public IEnumerable<Edit> All() =>
        Enumerable.Range(0, Tokens.Count).SelectMany(OfToken).Concat(phrasing.Calls.SelectMany(OfCall));

    private static string[] OtherRoundings(string name, int arguments) => name switch
    {
        "round" or "roundup" or "rounddown" or "round_even" => ToDecimals,
        "trunc" or "truncate" => ["round", "roundup"],
        "mround" => ToSteps,
        "floor" or "int" => arguments == 1 ? ["round", "ceil"] : ToSteps,
        "ceil" or "ceiling" => (arguments == 1 ? ToWholes : ToSteps)[..^1],
        _ => [],
    };

    private IEnumerable<Edit> OfToken(int index)
    {
        var token = Tokens[index];
        var inQuotes = (token.Start + 1)..Math.Max(token.Start + 1, token.End - 1);
        return token.Kind switch
        {
            FormulaTokenKind.Sign => OfSign(index),
            FormulaTokenKind.Number => OfNumber(index),
            FormulaTokenKind.Text =>
                NearMisses.OfDate(Formula[inQuotes]).Select(day => new Edit(inQuotes, day, SlipKind.Boundary)),
            _ => [],
        };
    }

    private IEnumerable<Edit> OfSign(int index)
    {
        var token = Tokens[index];
        if (NearMisses.OfSign(token.Spelling.ToString()) is var (other, kind))
        {
            var needsBlanks = char.IsLetter(other[0]) && !char.IsLetter(token.Spelling[0]);
            yield return new Edit(token.Start..token.End, needsBlanks ? $" {other} " : other, kind);
        }

        if (!Phrasing.IsOr(token))
            yield break;
        var both = phrasing.AlternativesAt(index);
        if (both.Start.Value == token.Start)
            yield break;
        yield return new Edit(both, Formula[both.Start..token.Start].TrimEnd(), SlipKind.Logic);
        yield return new Edit(both, Formula[token.End..both.End].TrimStart(), SlipKind.Logic);
    }

    private IEnumerable<Edit> OfNumber(int index)
    {
        var token = Tokens[index];
        var isCompared = Tokens.Skip(index - 1).Take(3).Any(Phrasing.Compares);
        foreach (var other in NearMisses.OfNumeral(token.Spelling.ToString()))
            yield return new Edit(token.Start..token.End, other, isCompared ? SlipKind.Boundary : SlipKind.Amount);
        if (token.Spelling is "0" || index + 1 == Tokens.Count)
            yield break;
        if (Tokens[index + 1] is { Spelling: "%" } percent && percent.Start == token.End)
            yield return new Edit(token.Start..percent.End, Formula[token.Start..token.End], SlipKind.Amount);
    }

    private IEnumerable<Edit> OfCall(WrittenCall call)
    {
        var name = Formula[call.Name].ToLowerInvariant();
        if (!file.IsUsual(name))
            yield break;
        if (name is "min" or "max")
            yield return new Edit(call.Name, name == "min" ? "max" : "min", SlipKind.Logic);
        var others = OtherRoundings(name, call.Arguments.Count);
        foreach (var other in others.Where(other => other != name && file.IsUsual(other)))
            yield return new Edit(call.Name, other, SlipKind.Rounding);
        if (others.Length > 0)
            yield return new Edit(call.Name.Start..call.End, $"({Formula[call.Arguments[0]]})", SlipKind.Rounding);
    }
}
