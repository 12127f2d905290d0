using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>
/// Holds what is supplied for one input against one requirement. What is left out is not checked. Each step gives null
/// if its part of the value stays as it is, so that a long list is not copied for nothing.
/// </summary>
/// <param name="input">The input's name.</param>
/// <param name="requirement">The line.</param>
/// <param name="claimed">The names of all inputs. A field with one of them is not borrowed by another.</param>
internal sealed class Inspection(string input, Requirement requirement, HashSet<string> claimed)
{
    // The fields and positions that lead to the value in hand.
    private readonly List<(string? Field, int Item)> _way = [];

    public Value OfCase(Value inputs) => InField(inputs, input, depth: 0) ?? inputs;

    public void OfInput(Value value) => In(value, depth: 0);

    private Value? In(Value value, int depth)
    {
        if (depth == requirement.Fields.Count)
        {
            var admitted = requirement.Admit(value) ?? throw Refusal(value, $"must be {requirement.Demand}");
            return value.Kind == ValueKind.Text && admitted != value ? admitted : default(Value?);
        }

        var field = requirement.Fields[depth];
        return value.Kind switch
        {
            ValueKind.List => InItems(value, depth),
            ValueKind.Record => InField(value, field, depth + 1),
            ValueKind.Nothing or ValueKind.Custom => default(Value?),
            _ => throw Refusal(value, $"must have a field {ValueWriter.Name(field)}"),
        };
    }

    private Value? InItems(Value list, int depth)
    {
        var items = list.AsList();
        Value[]? changed = null;
        _way.Add(default);
        for (var i = 0; i < items.Count; i++)
        {
            _way[^1] = (null, i + 1);
            if (In(items[i], depth) is not { } item)
                continue;
            changed ??= [.. items];
            changed[i] = item;
        }

        _way.RemoveAt(_way.Count - 1);
        return changed is null ? default(Value?) : Value.From(changed.AsEnumerable());
    }

    private Value? InField(Value record, string name, int depth)
    {
        var fields = record.AsRecord();
        var place = PlaceOf(name, fields, isInput: depth == 0);
        if (place < 0)
            return default(Value?);
        _way.Add((name, 0));
        var changed = In(fields[place].Value, depth);
        _way.RemoveAt(_way.Count - 1);
        if (changed is not { } value)
            return default(Value?);
        return Value.From(fields.Select((field, i) => i == place ? KeyValuePair.Create(field.Key, value) : field));
    }

    private int PlaceOf(string name, IReadOnlyList<KeyValuePair<string, Value>> fields, bool isInput)
    {
        for (var i = 0; i < fields.Count; i++)
        {
            if (fields[i].Key.Equals(name, StringComparison.OrdinalIgnoreCase))
                return i;
        }

        var keys = fields.Select(field => field.Key).ToList();
        var found = NameMatching.Find(name, isInput ? keys.Where(key => !claimed.Contains(key)) : keys);
        return found is null ? -1 : keys.IndexOf(found);
    }

    private CalculatorException Refusal(Value value, string demand)
    {
        var path = string.Join('.', _way.Select(step => step.Field).OfType<string>().Select(ValueWriter.Name));
        var items = string.Concat(_way.Where(step => step.Field is null).Select(step => $" at item {step.Item}"));
        var shown = ValueWriter.InMessage(value);
        var error = BadInput($"The input {path} {Excerpt.Cut(demand, 200)}, but{items} it is {shown}.");
        return requirement.Place.Locate(error, input);
    }
}
