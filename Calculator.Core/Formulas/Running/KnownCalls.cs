namespace Calculator.Core;

/// <summary>
/// What the recursive formulas of a set have given in one evaluation. When it is full it starts afresh.
/// </summary>
internal sealed class KnownCalls
{
    private const long MostBytes = 32_000_000;
    private const long EntryBytes = 150;

    // A larger value is known by where it is held, so that passing a long list along costs no more than a number.
    private const long MostBytesCompared = 2_000;

    private readonly Dictionary<Call, Value> _results = [];
    private readonly HashSet<object> _held = new(ReferenceEqualityComparer.Instance);
    private long _bytes;

    public Value? Find(Member member, Value[] arguments) =>
        _results.TryGetValue(new Call(member.Index, arguments), out var result) ? result : default(Value?);

    public void Add(Member member, Value[] arguments, Value result)
    {
        if (_bytes > MostBytes)
        {
            _results.Clear();
            _held.Clear();
            _bytes = 0;
        }

        _results[new Call(member.Index, arguments)] = result;
        _bytes += EntryBytes + NewBytesOf(result) + arguments.Sum(NewBytesOf);
    }

    // Approximations that seem equal may not be.
    private static bool IsCompared(Value value) =>
        value.IsExact && value.Kind != ValueKind.Custom && value.Bytes <= MostBytesCompared;

    private static bool AreSame(Value a, Value b) =>
        IsCompared(a) && IsCompared(b) ? a == b : a.Content is not null && a.Content == b.Content;

    // One huge input that every call is given must not fill it by itself.
    private long NewBytesOf(Value value) => Collection.ItemBytes
        + (value.Content is { } content && _held.Add(content) ? Math.Min(value.Bytes, MostBytes / 2) : 0);

    private readonly record struct Call(int Member, Value[] Arguments)
    {
        public bool Equals(Call other)
        {
            Calculation.Current.Spend(Cost.Item * (1L + Arguments.Length));
            return Member == other.Member && Arguments.Zip(other.Arguments, AreSame).All(isSame => isSame);
        }

        public override int GetHashCode()
        {
            var hash = Member;
            foreach (var argument in Arguments)
            {
                var isCompared = IsCompared(argument);
                Calculation.Current.Spend(Cost.Call + (isCompared ? argument.Bytes : 0));
                var own = isCompared ? argument.GetHashCode() : RuntimeHelpers.GetHashCode(argument.Content);
                hash = HashCode.Combine(hash, own);
            }

            return hash;
        }
    }
}
