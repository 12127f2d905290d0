using System.Collections;
using System.Text.Json.Serialization.Metadata;

namespace Calculator.Core;

/// <summary>
/// Copies a host's object, so that a formula sees only data. It follows System.Text.Json's contracts, but walks the
/// object itself: the serializer drops a subclass's properties, and cannot say which property is at fault.
/// </summary>
[RequiresUnreferencedCode(Value.NeedsReflection)]
[RequiresDynamicCode(Value.NeedsReflection)]
internal sealed class ObjectCopier
{
    private int _depth;

    // Filled only as an error flies outward: each step that leads to it, and the object that the step reaches.
    private Stack<(string Step, object? Reached)>? _trail;

    public static Value Copy(object data)
    {
        var copier = new ObjectCopier();
        try
        {
            return copier.Copy(data, typeof(object));
        }
        catch (CalculatorException) when (copier.BackReference(data) is { } path)
        {
            throw Fail.Limit($"{path} leads back to an object that holds it. {ObjectData.HowToLeaveOut}");
        }
        catch (Exception error) when (ObjectData.IsAboutData(error))
        {
            throw ObjectData.Unreadable(copier._trail is null ? data.GetType().Name : Path(copier._trail), error);
        }
    }

    private static string Path(IEnumerable<(string Step, object? Reached)> trail) =>
        Quote.Short(string.Concat(trail.Select(each => each.Step)).TrimStart('.'), 200);

    private static ArithmeticException NotFinite(double number) =>
        new(FormattableString.Invariant($"{number} is no number."));

    private static IEnumerable<DictionaryEntry> EntriesOf(object data, JsonTypeInfo contract)
    {
        if (data is IDictionary dictionary)
        {
            foreach (DictionaryEntry entry in dictionary)
                yield return entry;
            yield break;
        }

        // A type may list something else as a plain IEnumerable, as a JObject does, so it is asked for its pairs.
        var pair = typeof(KeyValuePair<,>).MakeGenericType(contract.KeyType!, contract.ElementType!);
        var start = typeof(IEnumerable<>).MakeGenericType(pair).GetMethod(nameof(IEnumerable.GetEnumerator))!;
        var key = pair.GetProperty("Key")!;
        var value = pair.GetProperty("Value")!;
        var pairs = (IEnumerator)start.Invoke(data, null)!;
        using var disposable = pairs as IDisposable;
        while (pairs.MoveNext())
            yield return new DictionaryEntry(key.GetValue(pairs.Current)!, value.GetValue(pairs.Current));
    }

    private Value Copy(object? data, Type declared) => data switch
    {
        null => Value.Nothing,
        decimal amount => (Value)amount,
        int whole => (Value)whole,
        string text => (Value)text,
        bool truth => (Value)truth,
        long whole => (Value)whole,
        double number => double.IsFinite(number) ? (Value)number : throw NotFinite(number),
        float number => float.IsFinite(number) ? (Value)number : throw NotFinite(number),
        DateOnly date => (Value)date,
        DBNull => Value.Nothing,
        _ => CopyByShape(data, Contracts.ShapeOf(data.GetType(), declared)),
    };

    private Value CopyByShape(object data, ObjectShape shape)
    {
        if (shape.Wrapped is { } wrapped)
            return Copy(wrapped.GetValue(data), typeof(object));
        if (_depth > Collection.DeepestNesting)
            throw Collection.TooDeep();

        var contract = shape.Contract;
        _depth++;
        contract.OnSerializing?.Invoke(data);
        var value = (contract.Kind, data) switch
        {
            (JsonTypeInfoKind.Object, _) when shape.FixedNames is { } names => CopyFixed(data, shape.Properties, names),
            (JsonTypeInfoKind.Object, _) => CopyVarying(data, shape),
            (JsonTypeInfoKind.Dictionary, _) => CopyEntries(EntriesOf(data, contract), contract.ElementType!),
            (JsonTypeInfoKind.Enumerable, IEnumerable items) => CopyItems(items, contract.ElementType!),
            _ => ObjectData.ThroughJson(data, contract),
        };
        contract.OnSerialized?.Invoke(data);
        _depth--;
        return value;
    }

    private Value CopyFixed(object data, ObjectProperty[] properties, FieldNames names)
    {
        var fields = new Value[properties.Length];
        for (var i = 0; i < fields.Length; i++)
            fields[i] = CopyProperty(data, properties[i])!.Value;
        return Collection.Of(fields, names);
    }

    private Value CopyVarying(object data, ObjectShape shape)
    {
        List<KeyValuePair<string, Value>> fields = shape.Discriminator is { } discriminator ? [discriminator] : [];
        foreach (var property in shape.Properties)
        {
            if (CopyProperty(data, property) is not { } value || property.Info.Name == shape.Discriminator?.Key)
                continue;
            if (!property.Info.IsExtensionData)
                fields.Add(new(property.Info.Name, value));
            else if (value.Kind == ValueKind.Record)
                fields.AddRange(value.AsRecord());
        }

        return Value.From(fields);
    }

    /// <summary>Null if the property is to be left out.</summary>
    private Value? CopyProperty(object owner, ObjectProperty property)
    {
        var info = property.Info;
        object? data = null;
        try
        {
            data = info.Get!(owner);
            if (info.ShouldSerialize?.Invoke(owner, data) == false)
                return default(Value?);
            return property.OwnWay is { } way ? ObjectData.ThroughJson(data, way) : Copy(data, info.PropertyType);
        }
        catch (Exception) when (Passes("." + info.Name, data))
        {
            throw;
        }
    }

    private Value CopyEntries(IEnumerable<DictionaryEntry> entries, Type declared)
    {
        List<KeyValuePair<string, Value>> fields = [];
        foreach (var (key, data) in entries)
        {
            var name = Copy(key, typeof(object));
            if (name.Collection is not null)
                throw new NotSupportedException($"A {key.GetType().Name} cannot be the name of a field.");
            try
            {
                fields.Add(new(name.ToString(), Copy(data, declared)));
            }
            catch (Exception) when (Passes("." + name, data))
            {
                throw;
            }
        }

        return Value.From(fields);
    }

    private Value CopyItems(IEnumerable items, Type declared)
    {
        List<Value> values = [];
        foreach (var item in items)
        {
            try
            {
                values.Add(Copy(item, declared));
            }
            catch (Exception) when (Passes(FormattableString.Invariant($"[{values.Count}]"), item))
            {
                throw;
            }
        }

        return Value.From(values);
    }

    /// <summary>For an exception filter: notes one step of the way, and gives false.</summary>
    private bool Passes(string step, object? reached)
    {
        _trail ??= [];
        _trail.Push((step, reached));
        return false;
    }

    /// <summary>The path to the first object on the trail that was on it before, if there is one.</summary>
    private string? BackReference(object root)
    {
        HashSet<object?> seen = new(ReferenceEqualityComparer.Instance) { root };
        List<(string Step, object? Reached)> way = [];
        foreach (var step in _trail ?? [])
        {
            way.Add(step);
            if (!seen.Add(step.Reached))
                return Path(way);
        }

        return null;
    }
}
