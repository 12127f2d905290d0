using System.Text;
using Calculator.Rules.Functions;

namespace Calculator.Rules;

public static partial class BusinessOperations
{
    private const int LongestList = 1_000_000;

    private static Operation[] Lists() =>
    [
        Make("distinct", Arity.Exactly(1), Repeats.Without,
            "A list without its repeats, in the order of first appearance.",
            "distinct({19%, 7%, 19%}) == {19%, 7%}"),
        Make("sort", Arity.Between(1, 2), Sort,
            "A list of numbers, dates or text in rising order, or in that of a list of keys. Equals keep their order.",
            "sort({10, 20, 30}, {2, 1, 2}) == {20, 10, 30}"),
        Make("sequence", Arity.Exactly(1), Sequence,
            "The whole numbers from 1 up to this one.",
            "sequence(3) == {1, 2, 3}"),
    ];

    private static long CostOfSorting(int count) => 40L * count * (int.Log2(count) + 4);

    private static void RequireFewEnough(int count)
    {
        if (count > LongestList)
            throw Limit("The list is over the length limit of 1,000,000 items.");
    }

    private static Value Sequence(Arguments given)
    {
        var last = given.NumberAt(0);
        if (!last.IsInteger || last.Sign < 0)
            throw Undefined("sequence", "a whole number from 0 up");
        var count = Count(Number.Round(last));
        RequireFewEnough(count);
        given.Spend(100L * count);
        return Value.From(Enumerable.Range(1, count).Select(number => (Value)number));
    }

    private static Value Sort(Arguments given)
    {
        var items = given[0].AsList();
        var keys = given[given.Count - 1].AsList();
        RequirePairs("sort", (items.Count, "item"), (keys.Count, "key"));
        given.Spend(CostOfSorting(keys.Count));
        return Value.From(OrderOf(keys, given).Select(position => items[position]));
    }

    private static List<int> OrderOf(IReadOnlyList<Value> keys, Arguments given)
    {
        var positions = Enumerable.Range(0, keys.Count);
        if (keys.Any(key => key.Kind == ValueKind.Number))
        {
            var numbers = NumbersAt(given, given.Count - 1);
            return [.. positions.OrderBy(position => numbers[position])];
        }

        var characters = keys.Sum(key => key.Kind == ValueKind.Text ? (long)key.AsText().Length : 0);
        given.Spend((300L * keys.Count) + (characters * (int.Log2(keys.Count) + 10)));
        if (keys.All(key => Timestamp.Of(key) is not null))
            return OrderInTime(keys, given);

        // UTF-8 keeps the order of code points, which UTF-16 does not.
        var byCodePoint = Comparer<byte[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));
        RequireTextToFit(characters);
        var texts = keys.Select(key => Encoding.UTF8.GetBytes(key.AsText())).ToArray();
        return [.. positions.OrderBy(position => texts[position], byCodePoint)];
    }

    private static void RequireTextToFit(long characters)
    {
        if (characters > 30L * LongestText)
            throw Limit("The texts to sort are over the length limit of 30,000,000 characters.");
    }

    private static List<int> OrderInTime(IReadOnlyList<Value> keys, Arguments given)
    {
        List<int> order = [.. Enumerable.Range(0, keys.Count).OrderBy(i => Timestamp.Of(keys[i])!.Value.Instant)];

        // Comparing refuses neighbours whose order depends on a time zone that is not written.
        for (var i = 1; i < order.Count; i++)
            given.Compare(keys[order[i - 1]], keys[order[i]]);
        return order;
    }
}
