using Calculator.Rules.Conditions;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>Says how a test came out by what is so, with the values that settled it: "qty &lt; 10 (qty is 4)".</summary>
internal sealed class TestWords(Trace trace)
{
    private const int MostValues = 3;
    private const int MostTestsJoined = 4;
    private const int DecimalsOfEndless = 4;

    /// <summary>Such as: country is DE. For a formula, the same of the values in it.</summary>
    public string Fact(Term subject)
    {
        if (trace.Values.Of(subject) is not { } used)
            return string.Join(" and ", ValuesIn(subject).Take(MostValues).Select(Fact).DefaultIfEmpty($"of {Typed(subject)}"));
        var isEndless = used.Short is { Kind: ValueKind.Number } number && number.AsNumber().CountDecimals() is null;
        if (isEndless)
            return $"{Typed(subject)} is about {ValueWriter.OnPage(Number.Round(used.Short!.Value.AsNumber(), DecimalsOfEndless), trace.DecimalComma)}";
        var value = FilledFormula.ForPage(trace, subject);
        return $"{Typed(subject)} is {value switch { "null" => "none", "true" => "yes", "false" => "no", _ => value.Trim('"') }}";
    }

    /// <summary>The values that some tests met, in brackets after a blank. Empty if there are none to show.</summary>
    public string Values(IEnumerable<Term> tests)
    {
        var facts = tests.SelectMany(ValuesIn).Select(Fact).Distinct().Take(MostValues).ToList();
        return facts.Count == 0 ? "" : $" ({string.Join(", ", facts)})";
    }

    public string Outcome(Term test, bool holds)
    {
        if (SubjectOfNullTest(test) is { } subject)
            return holds == (test.Kind == TokenKind.Equal) ? $"{Typed(subject)} is not given" : $"{Typed(subject)} is given";
        if (test is { Kind: TokenKind.Not, Parts: [var denied] } && denied.Kind != TokenKind.Not)
            return Outcome(denied, !holds);
        if (test.Path() is not [] && trace.Values.Of(test) is not null)
            return Fact(test);
        if (holds)
            return trace.Rule.Typed(test.Extent) + (IsEqualityWithWritten(test) ? "" : Values([test]));
        if (test.JoinsTests() && FailedIn(test) is [_, ..] failed)
            return string.Join(" and ", failed.Select(each => Outcome(each, holds: false)));
        if (IsEqualityWithWritten(test) && trace.Values.Of(test.Parts[0]) is not null)
            return $"{Fact(test.Parts[0])}, not {Typed(test.Parts[1]).Trim('"')}";
        return Denied(test) + Values([test]);
    }

    private static Term? SubjectOfNullTest(Term test) =>
        test is { Kind: TokenKind.Equal or TokenKind.NotEqual, Parts: [var left, var right] } && left.Path() is not [] && right.IsWord("null") ? left : null;

    private static bool IsEqualityWithWritten(Term test) => test is { Kind: TokenKind.Equal, Parts: [_, ConstantTerm] };

    private static string? Opposite(TokenKind comparison) => comparison switch
    {
        TokenKind.Less => ">=",
        TokenKind.LessOrEqual => ">",
        TokenKind.Greater => "<=",
        TokenKind.GreaterOrEqual => "<",
        TokenKind.Equal => "<>",
        TokenKind.NotEqual => "=",
        _ => null,
    };

    private string Denied(Term test)
    {
        if (Opposite(test.Kind) is { } sign)
            return $"{Typed(test.Parts[0])} {sign} {Typed(test.Parts[1])}";

        // "a and b is not true" would read as: a is true, and b is not.
        return test.JoinsTests() && !test.IsInBrackets() ? $"({Typed(test)}) is not true" : $"{Typed(test)} is not true";
    }

    /// <summary>Of "or", all its tests. Of "and", the first that its values show to have failed. Empty if that is not known.</summary>
    private List<Term> FailedIn(Term joined)
    {
        var tests = joined.Terms(opens: term => term.Kind == joined.Kind).Where(term => term.Kind != joined.Kind).ToList();
        if (joined.Kind == TokenKind.And)
            return [.. tests.Where(HasFailed).Take(1)];
        return tests.Count <= MostTestsJoined && !tests.Exists(test => test.JoinsTests()) ? tests : [];
    }

    private bool HasFailed(Term test)
    {
        if (!test.IsComparison())
            return ValueOf(test) is { IsTest: true } outcome && !outcome.AsTruth();
        if (ValueOf(test.Parts[0]) is not { } left || ValueOf(test.Parts[1]) is not { } right)
            return false;
        return Try.Get(() => test.Kind.AsSign().HoldsBetween(left, right), out var holds, out _) && !holds;
    }

    private Value? ValueOf(Term term)
    {
        if (term is ConstantTerm written)
            return written.Value;
        return term.IsWord("null") ? Value.Nothing : trace.Values.Of(term)?.Short;
    }

    private IEnumerable<Term> ValuesIn(Term test) =>
        test.Terms(opens: term => trace.Values.Of(term) is null).Where(term => trace.Values.Of(term) is not null);

    private string Typed(Term term) => trace.Rule.Typed(term.Outer);
}
