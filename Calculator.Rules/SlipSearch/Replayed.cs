namespace Calculator.Rules.SlipSearch;

/// <summary>A sequence that is made only once and only as far as it is read, however often that is.</summary>
internal sealed class Replayed<T>(IEnumerable<T> source)
{
    private readonly IEnumerator<T> _rest = source.GetEnumerator();
    private readonly List<T> _items = [];

    public IEnumerable<T> Items()
    {
        for (var i = 0; i < _items.Count || _rest.MoveNext(); i++)
        {
            if (i == _items.Count)
                _items.Add(_rest.Current);
            yield return _items[i];
        }
    }
}
