using System.Text;

namespace Calculator.Rules;

// A character is a Unicode code point, so nothing here cuts one in half.
public static partial class BusinessOperations
{
    private const int LongestText = 1_000_000;

    private static Operation[] Texts() =>
    [
        Make("concat", Arity.AtLeast(1), Concat,
            "Joins texts, numbers, dates and lists of them into one text.",
            """concat("INV-", 42) == 'INV-42'"""),
        Make("len", Arity.Exactly(1), given => TextAt(given, 0).EnumerateRunes().Count(),
            "How many characters a text has.",
            """len("invoice") == 7"""),
        Make("upper", Arity.Exactly(1), given => Upper(TextAt(given, 0)),
            "A text in capital letters.",
            """upper("de") == 'DE'"""),
        Make("lower", Arity.Exactly(1), given => Lower(TextAt(given, 0)),
            "A text in small letters.",
            """lower("DE") == 'de'"""),
        Make("trim", Arity.Exactly(1), Trim,
            "A text with no spaces at its ends, and single ones between its words.",
            """trim(" a  b ") == 'a b'"""),
        Make("left", Arity.Between(1, 2), Left,
            "The first characters of a text, 1 unless a count follows.",
            """left("invoice", 3) == 'inv'"""),
        Make("right", Arity.Between(1, 2), Right,
            "The last characters of a text, 1 unless a count follows.",
            """right("invoice", 3) == 'ice'"""),
        Make("mid", Arity.Exactly(3), Mid,
            "Some characters of a text, from a position that counts from 1.",
            """mid("invoice", 3, 2) == 'vo'"""),
    ];

    private static string TextAt(Arguments given, int index) => TextOf(given[index], given);

    // As in a spreadsheet a number can stand for its digits, but null is never taken for an empty text.
    private static string TextOf(Value value, Arguments given)
    {
        // Asking for the sign refuses an approximation of which no digit is known.
        if (value.Kind == ValueKind.Number && !value.IsExact && value.AsNumber().Sign == 0)
            return "0";
        var isPrinted = value.Kind is ValueKind.Number or ValueKind.Date or ValueKind.Truth;
        var text = isPrinted ? value.ToString() : value.AsText();
        given.Spend(100 + (30L * text.Length));
        return text;
    }

    /// <summary>A count of characters, which is 1 if it is left out.</summary>
    private static int LengthAt(Arguments given, int index)
    {
        var count = Optional(given, index, fallback: 1);
        return count.Sign >= 0 ? Count(count) : throw Invalid("A count of characters cannot be negative.");
    }

    // .NET leaves these letters alone, because changing them back would not give them again.
    private static string Upper(string text) => text.ToUpperInvariant().Replace('ı', 'I').Replace('ſ', 'S');

    private static string Lower(string text) => text.ToLowerInvariant().Replace('İ', 'i');

    private static Value Trim(Arguments given) =>
        string.Join(' ', TextAt(given, 0).Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static Value Left(Arguments given) =>
        string.Concat(TextAt(given, 0).EnumerateRunes().Take(LengthAt(given, 1)));

    private static Value Right(Arguments given) =>
        string.Concat(TextAt(given, 0).EnumerateRunes().TakeLast(LengthAt(given, 1)));

    private static Value Mid(Arguments given)
    {
        var text = TextAt(given, 0);
        var position = Count(given.NumberAt(1));
        var length = LengthAt(given, 2);
        if (position < 1)
            throw Invalid("A position in a text counts from 1.");
        return string.Concat(text.EnumerateRunes().Skip(position - 1).Take(length));
    }

    private static Value Concat(Arguments given)
    {
        var joined = new StringBuilder();
        for (var i = 0; i < given.Count; i++)
        {
            foreach (var item in ItemsOf(given[i]))
            {
                joined.Append(TextOf(item, given));
                RequireShortEnough(joined.Length);
            }
        }

        return joined.ToString();
    }

    private static void RequireShortEnough(long length)
    {
        if (length > LongestText)
            throw Limit("The text is over the length limit of 1,000,000 characters.");
    }
}
