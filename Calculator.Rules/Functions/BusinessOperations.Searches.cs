using System.Text;
using Calculator.Rules.Text;

namespace Calculator.Rules;

// Letter case always counts here, as it does for =.
public static partial class BusinessOperations
{
    private const StringComparison Exactly = StringComparison.Ordinal;

    private static Operation[] Searches() =>
    [
        Make("contains", Arity.Exactly(2), given => Searched(given, 0, 1).Contains(TextAt(given, 1), Exactly),
            "Whether a text has another in it, in the same letter case.",
            """contains("WINTER10", "WINTER")"""),
        Make("startswith", Arity.Exactly(2), given => TextAt(given, 0).StartsWith(TextAt(given, 1), Exactly),
            "Whether a text starts with another.",
            """startswith("AB-1", "AB")"""),
        Make("endswith", Arity.Exactly(2), given => TextAt(given, 0).EndsWith(TextAt(given, 1), Exactly),
            "Whether a text ends with another.",
            """endswith("AB-1", "1")"""),
        Make("split", Arity.Exactly(2), Split,
            "The list of the parts of a text between a separator.",
            """split("a-b", "-") == {'a', 'b'}"""),
        Make("find", Arity.Between(2, 3), Find,
            "Where the first text starts in the second, counting from 1. A position to search from may follow.",
            """find("BC", "ABCD") == 2"""),
        Make("substitute", Arity.Between(3, 4), Substitute,
            "A text with an old part replaced by a new one, everywhere unless a number says which.",
            """substitute("1-2-3", "-", "/", 2) == '1-2/3'"""),
    ];

    /// <summary>The text to search. At worst, the part nearly matches at every place.</summary>
    private static string Searched(Arguments given, int textAt, int partAt)
    {
        var text = TextAt(given, textAt);
        given.Spend((long)text.Length * TextAt(given, partAt).Length / 8);
        return text;
    }

    private static Value Split(Arguments given)
    {
        var text = Searched(given, 0, 1);
        var separator = TextAt(given, 1);
        if (separator.Length == 0)
            throw Undefined("split", "a separator that is not empty");
        var count = text.AsSpan().Count(separator) + 1;
        RequireFewEnough(count);
        given.Spend(200L * count);
        return Value.From(text.Split(separator).Select(part => (Value)part));
    }

    private static Value Find(Arguments given)
    {
        var text = Searched(given, 1, 0);
        var part = TextAt(given, 0);
        var skipped = Count(Optional(given, 2, fallback: 1)) - 1;
        if (skipped < 0 || skipped > text.EnumerateRunes().Count())
            throw Undefined("find", "a position in the text, counting from 1");
        var start = text.EnumerateRunes().Take(skipped).Sum(rune => rune.Utf16SequenceLength);
        var found = text.IndexOf(part, start, Exactly);
        if (found < 0)
            throw Undefined("find", $"a text with {ValueWriter.InMessage(part)} in it. To test for that, use contains");
        return text[..found].EnumerateRunes().Count() + 1;
    }

    private static Value Substitute(Arguments given)
    {
        var text = Searched(given, 0, 1);
        var old = TextAt(given, 1);
        var replacement = TextAt(given, 2);
        int? which = given.Count > 3 ? Count(given.NumberAt(3)) : null;
        if (which < 1)
            throw Undefined("substitute", "the number of an occurrence, counting from 1");
        if (old.Length == 0)
            return text;

        var parts = text.Split(old);
        var result = new StringBuilder(parts[0]);
        for (var i = 1; i < parts.Length; i++)
        {
            result.Append(which is null || which == i ? replacement : old).Append(parts[i]);
            RequireShortEnough(result.Length);
        }

        given.Spend(10L * result.Length);
        return result.ToString();
    }
}
