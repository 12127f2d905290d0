using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>
/// Holds the value of one input or rule against one requirement. What is left out is not checked. Each step gives null
/// if its part of the value stays as it is, so that a long list is not copied for nothing.
/// </summary>
/// <param name="owner">The input or rule.</param>
/// <param name="requirement">The line.</param>
/// <param name="valueOf">Gives the others that the line names. Null leaves those comparisons for later.</param>
internal sealed class Inspection(NamedFormula owner, Requirement requirement, Func<string, Value>? valueOf = null)
{
    // The fields and positions that lead from the owner to the value in hand.
    private readonly List<(string? Field, int Item)> _way = [];

    /// <summary>If set, it hears of each fault with its path, and the inspection goes on for as long as it gives true.</summary>
    public Func<string, CalculatorException, bool>? OnFault { get; init; }

    /// <summary>The record of inputs, with the owner's value as the rules are to get it.</summary>
    /// <param name="inputs">The record.</param>
    /// <param name="claimed">The names of all inputs. A field with one of them is not borrowed by another.</param>
    public Value OfCase(Value inputs, HashSet<string> claimed)
    {
        var fields = inputs.AsRecord();
        var place = PlaceOf(owner.Name, fields, claimed);
        return place >= 0 && In(fields[place].Value, depth: 0) is { } changed ? With(inputs, place, changed) : inputs;
    }

    public Value Of(Value value) => In(value, depth: 0) ?? value;

    private static int PlaceOf(string name, IReadOnlyList<KeyValuePair<string, Value>> fields, HashSet<string>? claimed = null)
    {
        for (var i = 0; i < fields.Count; i++)
        {
            if (fields[i].Key.Equals(name, StringComparison.OrdinalIgnoreCase))
                return i;
        }

        var keys = fields.Select(field => field.Key).ToList();
        var found = NameMatching.Find(name, keys.Where(key => claimed?.Contains(key) != true));
        return found is null ? -1 : keys.IndexOf(found);
    }

    private static Value With(Value record, int place, Value value)
    {
        var items = Array.ConvertAll(record.Collection!.Items.ToArray(), item => item.In(record.Notation));
        items[place] = value;
        return Collection.Of(items, record.Collection.Names);
    }

    private static string Written(IEnumerable<string> path) => string.Join('.', path.Select(ValueWriter.Name));

    private Value? In(Value value, int depth)
    {
        if (depth == requirement.Fields.Count)
            return Admitted(value);

        var field = requirement.Fields[depth];
        return value.Kind switch
        {
            ValueKind.List => InItems(value, depth),
            ValueKind.Record => InField(value, field, depth + 1),
            ValueKind.Nothing or ValueKind.Custom => default(Value?),
            _ => Refuse(Refusal(value, $"have a field {ValueWriter.Name(field)}")),
        };
    }

    private Value? Admitted(Value value)
    {
        if (requirement.Admit(value) is not { } admitted)
            return Refuse(Refusal(value, $"be {requirement.Words}"));
        if (valueOf is not null)
            RequireWithinBounds(admitted);
        var isChanged = requirement.Marks || (value.Kind == ValueKind.Text && admitted != value);
        return isChanged ? admitted : default(Value?);
    }

    private void RequireWithinBounds(Value value)
    {
        foreach (var bound in requirement.Bounds)
        {
            var other = ValueAt(bound.Path);
            if (!bound.Holds(value, other))
                Refuse(Refusal(value, $"be {requirement.Words}", $", and {Written(bound.Path)} is {ValueWriter.InMessage(other)}"));
        }
    }

    /// <summary>In <c>stays.ended is &gt; stays.started</c>, both are of the same item.</summary>
    private Value ValueAt(string[] path)
    {
        var value = valueOf!(path[0]);
        var sharedWay = new Queue<(string? Field, int Item)>(path[0] == owner.Name ? _way : []);
        foreach (var field in path[1..])
        {
            while (sharedWay.TryPeek(out var next) && next.Field is null)
                value = value[sharedWay.Dequeue().Item - 1];
            if (!sharedWay.TryDequeue(out var own) || !NameMatching.Comparer.Equals(own.Field, field))
                sharedWay.Clear();
            value = Fields.Read(value, field, isOptional: true);
        }

        return value;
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
        var place = PlaceOf(name, fields);
        if (place < 0)
            return default(Value?);
        _way.Add((name, 0));
        var changed = In(fields[place].Value, depth);
        _way.RemoveAt(_way.Count - 1);
        return changed is { } value ? With(record, place, value) : default(Value?);
    }

    private Value? Refuse(CalculatorException fault)
    {
        var path = owner.Name + string.Concat(_way.Select(step => step.Field is null ? $"[{step.Item - 1}]" : $".{step.Field}"));
        return OnFault?.Invoke(path, fault) == true ? default(Value?) : throw fault;
    }

    private CalculatorException Refusal(Value value, string demand, string beside = "")
    {
        var path = Written(_way.Select(step => step.Field).OfType<string>().Prepend(owner.Name));
        var items = string.Concat(_way.Where(step => step.Field is null).Select(step => $" at item {step.Item}"));
        var needsRounding = requirement.Decimals is { } count
            && value.Kind == ValueKind.Number
            && Number.Round(value.AsNumber(), count) != value.AsNumber();
        var shown = needsRounding ? ValueWriter.AsUnexpected(value) : ValueWriter.InMessage(value);
        var fault = $"{path} must {Excerpt.Cut(demand, 200)}, but{items} it is {shown}{beside}.";
        if (requirement.AdviceFor(value) is { } advice)
            fault += $" That line can be read in two ways. {advice}";
        if (owner.IsInput)
            return requirement.Place.Locate(BadInput($"The input {fault}"), owner.Name);

        var cure = needsRounding ? $" Round it, as in round(…, {requirement.Decimals})." : "";
        return new CalculatorException(ErrorKind.InvalidDefinition, $"The rule {fault}{cure}") { EndsCase = true };
    }
}
