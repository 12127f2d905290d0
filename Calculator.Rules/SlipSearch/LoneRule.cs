using System.Collections.Concurrent;
using Calculator.Rules.Model;

namespace Calculator.Rules.SlipSearch;

/// <summary>
/// One rule cut out of its file, with the values that it uses as inputs. Its slips can then be tried without binding the whole
/// file again for each, which takes the square of the file's size.
/// </summary>
internal sealed class LoneRule
{
    private const int MostCasesKept = 5_000;

    private readonly RuleVariant _unchanged;
    private readonly int _position;
    private readonly List<int> _functions = [];
    private readonly List<int> _values = [];
    private readonly ConcurrentDictionary<Value, Setting?> _settings = [];

    public LoneRule(RuleVariant unchanged, int position)
    {
        _unchanged = unchanged;
        _position = position;
        HashSet<int> seen = [];
        var left = new Stack<int>([position]);
        while (left.TryPop(out var user))
        {
            foreach (var used in unchanged.File.Formulas.UsedBy(user).Where(seen.Add))
            {
                var isFunction = Rules[used].Formula.Parameters is not null;
                (isFunction ? _functions : _values).Add(used);
                if (isFunction)
                    left.Push(used);
            }
        }
    }

    public string Name => Rules[_position].Name;

    /// <summary>How many rules and inputs are bound with it.</summary>
    public int Size => 1 + _functions.Count + _values.Count;

    private List<Rule> Rules => _unchanged.File.Rules;

    /// <summary>Null if the changed rule has a mistake.</summary>
    public RuleVariant? With(Rule changed)
    {
        var inputs = _values.Select(used => Rules[used] with { Formula = new NamedFormula(Rules[used].Name, Text: null, IsInput: true) });
        return _unchanged.With([changed, .. _functions.Select(used => Rules[used]), .. inputs]);
    }

    /// <summary>Null if one of the values fails, or would lose digits on its way from one calculation to the next.</summary>
    public Setting? SettingFor(Value inputs)
    {
        if (_settings.TryGetValue(inputs, out var known))
            return known;
        if (_settings.Count > MostCasesKept)
            _settings.Clear();
        return _settings[inputs] = WorkOut(inputs);
    }

    private Setting? WorkOut(Value inputs)
    {
        if (!Try.Get(() => _unchanged.File.Formulas.Evaluate([_position, .. _values], inputs), out var values, out _) || !values.IsExact)
            return null;
        var used = _values.Select((position, i) => KeyValuePair.Create(Rules[position].Name, values[i + 1]));
        return new Setting(Value.From(used), values[0]);
    }

    /// <summary>For one case: a record of the values that the rule uses, and its own value as the file stands.</summary>
    internal sealed record Setting(Value Used, Value Own);
}
