namespace Calculator.Rules;

/// <summary>Finds the parts of a formula from its tokens alone: a test, one side of it, or an argument.</summary>
internal sealed class Phrasing(string formula, bool decimalComma)
{
    private const int LongestShown = 100;

    public string Formula => formula;

    public List<FormulaToken> Tokens { get; } =
        [.. FormulaScanner.Scan(formula, decimalComma).Where(token => token.Kind != FormulaTokenKind.Comment)];

    public List<WrittenCall> Calls => field ??= [.. WrittenCall.In(formula, decimalComma)];

    public static bool Compares(FormulaToken token) =>
        token is { Kind: FormulaTokenKind.Sign, Spelling: "<" or "<=" or ">" or ">=" or "=" or "==" or "<>" or "!=" };

    public static bool IsOr(FormulaToken token) => token.Kind == FormulaTokenKind.Sign && WordOf(token) is "or" or "||";

    /// <summary>What an "or" at this token joins, from the start of its left test to the end of its right.</summary>
    public Range AlternativesAt(int token) => Around(token, each => EndsClause(each) || IsOr(each));

    /// <summary>The test, or else the argument, that a token is in.</summary>
    public Range TestAt(int token) => Around(token, EndsTest);

    /// <summary>Enough around a change for a person to know it again.</summary>
    public (string Was, string Would) Show(Edit edit)
    {
        var (start, end) = (edit.Place.Start.Value, edit.Place.End.Value);
        var shown = TestAt(Tokens.FindIndex(token => token.End > start));
        var isAlone = Tokens.Count(token => token.Start >= shown.Start.Value && token.End <= shown.End.Value) <= 2;
        if (isAlone && Calls.Find(call => call.Name.Start.Value <= start && call.End >= end) is { } around)
            shown = around.Name.Start..around.End;

        var room = Math.Max(10, (LongestShown - (end - start)) / 2);
        var from = Math.Min(start, Math.Max(shown.Start.Value, start - room));
        var to = Math.Max(end, Math.Min(shown.End.Value, end + room));
        var before = (from > shown.Start.Value ? "…" : "") + formula[from..start];
        var after = formula[end..to] + (to < shown.End.Value ? "…" : "");
        return (Excerpt.OneLine(before + formula[edit.Place] + after), Excerpt.OneLine(before + edit.Text + after));
    }

    private static string WordOf(FormulaToken token) => token.Spelling.ToString().ToLowerInvariant();

    private static bool EndsClause(FormulaToken token) =>
        token.Kind == FormulaTokenKind.Separator || WordOf(token) is "?" or ":" or "for" or "where";

    private static bool EndsTest(FormulaToken token) =>
        EndsClause(token) || WordOf(token) is "and" or "&&" or "or" or "||" or "not";

    private Range Around(int token, Func<FormulaToken, bool> ends) =>
        Tokens[Furthest(token, -1, ends)].Start..Tokens[Furthest(token, 1, ends)].End;

    private int Furthest(int from, int step, Func<FormulaToken, bool> ends)
    {
        var inward = step > 0 ? FormulaTokenKind.Open : FormulaTokenKind.Close;
        var outward = step > 0 ? FormulaTokenKind.Close : FormulaTokenKind.Open;
        var depth = 0;
        var last = from;
        for (var next = from + step; next >= 0 && next < Tokens.Count; next += step)
        {
            depth += (Tokens[next].Kind == inward ? 1 : 0) - (Tokens[next].Kind == outward ? 1 : 0);
            if (depth < 0 || (depth == 0 && ends(Tokens[next])))
                break;
            last = next;
        }

        return last;
    }
}
