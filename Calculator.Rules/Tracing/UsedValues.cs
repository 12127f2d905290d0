using Calculator.Rules.Text;

namespace Calculator.Rules.Tracing;

/// <summary>A value as it is put into a formula. It is kept as text, since the value itself may be very large.</summary>
/// <param name="Text">As a formula would have it.</param>
/// <param name="Percentage">The same number as a percentage, if its rule wrote it as one.</param>
/// <param name="Short">The value itself, if it is exact and takes little room.</param>
internal sealed record UsedValue(string Text, string? Percentage, Value? Short);

/// <summary>
/// The values that the terms of one formula had. A long formula is shown only in part, so only its first values are
/// kept, and those beside a branch that is taken.
/// </summary>
internal sealed class UsedValues(bool decimalComma)
{
    private const int FirstValues = 1_000;
    private const int ValuesBesideBranch = 50;
    private const int MostValues = 2_000;
    private const int LongestText = 100;

    private readonly Dictionary<Term, UsedValue> _kept = [];
    private readonly Queue<(Term Term, Value Value, string? Percentage)> _latestPassedOver = [];
    private int _room = FirstValues;

    public UsedValue? Of(Term term) => _kept.GetValueOrDefault(term);

    public void Add(Term term, Value value, string? percentage)
    {
        if (_kept.Count < _room)
        {
            Keep(term, value, percentage);
            return;
        }

        _latestPassedOver.Enqueue((term, value, percentage));
        if (_latestPassedOver.Count > ValuesBesideBranch)
            _latestPassedOver.Dequeue();
    }

    /// <summary>For when a branch is taken: keeps the values just before it, and makes room for as many after.</summary>
    public void KeepAroundHere()
    {
        _room = Math.Clamp(_kept.Count + (2 * ValuesBesideBranch), _room, MostValues);
        while (_latestPassedOver.TryDequeue(out var earlier))
            Keep(earlier.Term, earlier.Value, earlier.Percentage);
    }

    private void Keep(Term term, Value value, string? percentage)
    {
        if (_kept.Count >= _room || _kept.ContainsKey(term))
            return;
        _kept[term] = new UsedValue(ValueWriter.InFormula(value, decimalComma), percentage, IsShort(value) ? value : default(Value?));
    }

    private static bool IsShort(Value value) => value.Kind switch
    {
        ValueKind.Number => value.IsSmall,
        ValueKind.Text => value.AsText().Length <= LongestText,
        var kind => kind is ValueKind.Date or ValueKind.Truth or ValueKind.Nothing,
    };
}
