using System.Text;

namespace Calculator.Rules;

// A character is a Unicode code point, so nothing here cuts one in half.
public static partial class BusinessOperations
{
    private const int LongestText = 1_000_000;

    private static Operation[] Texts() =>
    [
        Make("concat", 1, int.MaxValue, "Joins texts, numbers, dates and lists of them into one text.", """concat("INV-", 42) == 'INV-42'""", Concat),
        Make("len", 1, 1, "How many characters a text has.", """len("invoice") == 7""", given => TextAt(given, 0).EnumerateRunes().Count()),
        Make("upper", 1, 1, "A text in capital letters.", """upper("de") == 'DE'""", given => TextAt(given, 0).ToUpperInvariant()),
        Make("lower", 1, 1, "A text in small letters.", """lower("DE") == 'de'""", given => TextAt(given, 0).ToLowerInvariant()),
        Make("trim", 1, 1, "A text with no spaces at its ends, and single ones between its words.", """trim(" a  b ") == 'a b'""",
            given => string.Join(' ', TextAt(given, 0).Split(' ', StringSplitOptions.RemoveEmptyEntries))),
        Make("left", 1, 2, "The first characters of a text, 1 unless a count follows.", """left("invoice", 3) == 'inv'""",
            given => Part(TextAt(given, 0), 0, Length(Optional(given, 1, 1)))),
        Make("right", 1, 2, "The last characters of a text, 1 unless a count follows.", """right("invoice", 3) == 'ice'""",
            given => string.Concat(TextAt(given, 0).EnumerateRunes().TakeLast(Length(Optional(given, 1, 1))))),
        Make("mid", 3, 3, "Some characters of a text, from a position that counts from 1.", """mid("invoice", 3, 2) == 'vo'""",
            given => Part(TextAt(given, 0), Count(given.NumberAt(1)) - 1, Length(given.NumberAt(2)))),
        Make("contains", 2, 2, "Whether a text has another in it, in the same letter case.", """contains("WINTER10", "WINTER")""", Contains),
    ];

    private static string TextAt(Arguments given, int index) => TextOf(given[index], given);

    // As in a spreadsheet a number can stand for its digits, but null is never taken for an empty text.
    private static string TextOf(Value value, Arguments given)
    {
        var text = value.Kind is ValueKind.Number or ValueKind.Date or ValueKind.Truth ? value.ToString() : value.AsText();
        given.Spend(100 + (30L * text.Length));
        return text;
    }

    private static int Length(Number count) => count.Sign >= 0 ? Count(count) : throw Invalid("A count of characters cannot be negative.");

    private static string Part(string text, int skipped, int length) =>
        skipped >= 0 ? string.Concat(text.EnumerateRunes().Skip(skipped).Take(length)) : throw Invalid("A position in a text counts from 1.");

    private static Value Concat(Arguments given)
    {
        var joined = new StringBuilder();
        for (var i = 0; i < given.Count; i++)
        {
            foreach (var item in ItemsOf(given[i]))
            {
                if (joined.Append(TextOf(item, given)).Length > LongestText)
                    throw new CalculatorException(ErrorKind.Limit, "The text is over the length limit of 1,000,000 characters.");
            }
        }

        return joined.ToString();
    }

    private static Value Contains(Arguments given)
    {
        string text = TextAt(given, 0), part = TextAt(given, 1);

        // At worst, the part nearly matches at every place.
        given.Spend((long)text.Length * part.Length / 8);
        return text.Contains(part, StringComparison.Ordinal);
    }
}
