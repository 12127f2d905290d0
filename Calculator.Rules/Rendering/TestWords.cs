using Calculator.Rules.Syntax;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>Says how a test came out by what is so, with the values that settled it: "qty &lt; 10 (qty is 4)".</summary>
internal sealed class TestWords(Trace trace)
{
    private const int MostValues = 3;
    private const int MostTestsJoined = 4;

    /// <summary>Such as: country is DE.</summary>
    public string Fact(Term subject)
    {
        var value = FilledFormula.ForPage(trace, subject);
        var isOneValue = trace.Values.Of(subject) is not null;
        var inWords = value switch { "null" => "none", "true" => "yes", "false" => "no", _ => value.Trim('"') };
        return $"{Typed(subject)} is {(isOneValue ? inWords : value)}";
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
        if (test.Path() is not [] && trace.Values.Of(test) is not null)
            return Fact(test);
        if (holds)
            return Typed(test) + (IsEqualityWithWritten(test) ? "" : Values([test]));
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

    /// <summary>Of "or", all its tests. Of "and", the one at which it stopped, which is the last with a value. Empty if that is not known.</summary>
    private List<Term> FailedIn(Term joined)
    {
        var tests = joined.Terms(opens: term => term.Kind == joined.Kind).Where(term => term.Kind != joined.Kind).ToList();
        if (tests.Exists(test => test.JoinsTests()))
            return [];
        if (joined.Kind == TokenKind.Or)
            return tests.Count <= MostTestsJoined ? tests : [];

        var last = tests.FindLastIndex(test => ValuesIn(test).Any());
        var isInLoop = trace.Tree.Terms().Any(term => term.Kind == TokenKind.Loop && term.Extent.With(joined.Extent) == term.Extent);
        var isSure = last >= 0 && !isInLoop && trace.Values.AreAllKept && tests.Skip(last + 1).All(StartsWithName);
        return isSure ? [tests[last]] : [];
    }

    /// <summary>Whether it would have left a value, had it been reached.</summary>
    private static bool StartsWithName(Term test) =>
        test.Terms(opens: term => term.Kind != TokenKind.Loop).FirstOrDefault(term => term.Parts.Length == 0 && term is not ConstantTerm) is { } first
        && first.IsName() && !first.IsWord("null") && !bool.TryParse(first.Name, out _);

    private IEnumerable<Term> ValuesIn(Term test) =>
        test.Terms(opens: term => trace.Values.Of(term) is null).Where(term => trace.Values.Of(term) is not null);

    private string Typed(Term term) => trace.Rule.Typed(term.Outer);
}
