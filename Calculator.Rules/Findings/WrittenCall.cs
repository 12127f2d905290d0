namespace Calculator.Rules;

/// <summary>A call in a formula's text.</summary>
/// <param name="Name">Where its name stands.</param>
/// <param name="Arguments">Where each argument stands.</param>
/// <param name="End">The place after its closing bracket.</param>
internal sealed record WrittenCall(Range Name, List<Range> Arguments, int End)
{
    /// <summary>The calls in a formula whose brackets match, inner ones first.</summary>
    public static IEnumerable<WrittenCall> In(string formula, bool decimalComma)
    {
        var open = new Stack<(Range? Name, List<Range> Arguments, int Start)>();
        FormulaToken? previous = null;
        foreach (var token in FormulaScanner.Scan(formula, decimalComma))
        {
            if (token.Kind == FormulaTokenKind.Open)
            {
                var isCall = token.Spelling is "(" && previous?.Kind == FormulaTokenKind.Name;
                open.Push((isCall ? previous!.Value.Start..previous.Value.End : null, [], token.End));
            }
            else if (token.Kind is FormulaTokenKind.Separator or FormulaTokenKind.Close && open.TryPop(out var inner))
            {
                inner.Arguments.Add(inner.Start..token.Start);
                if (token.Kind == FormulaTokenKind.Separator)
                    open.Push(inner with { Start = token.End });
                else if (inner.Name is { } name)
                    yield return new WrittenCall(name, inner.Arguments, token.End);
            }

            previous = token;
        }
    }

    public bool IsTo(string name, string formula) =>
        formula.AsSpan(Name).Equals(name, StringComparison.OrdinalIgnoreCase);
}
