using System.Collections;
using System.Text.Json.Serialization.Metadata;
using Calculator.Rules.Kinds;

namespace Calculator.Rules.HostTypes;

/// <summary>Works out, once, how the host's data for one input becomes a value, and notes where its type does not fit the rules.</summary>
/// <param name="input">The input.</param>
/// <param name="uses">What the rules do with it.</param>
/// <param name="contracts">What is known of the host's types.</param>
/// <param name="misfits">Gets what does not fit.</param>
internal sealed class ValueMaker(Input input, InputUses uses, HostContracts contracts, Misfits misfits)
{
    private readonly Stack<Type> _open = [];

    /// <param name="declared">The type of a property or an item.</param>
    /// <param name="fields">What leads to it from the input.</param>
    /// <param name="label">Such as Order.Lines.</param>
    /// <param name="isItem">Whether it is an item of what the fields lead to.</param>
    public Func<object?, Value> For(Type declared, string[] fields, string label, bool isItem = false)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var path = InputUses.PathOf(input.Name, fields);
        var (kinds, make) = Plan(type, fields, path, label);
        var wanted = isItem ? KindSet.Any : KindSets.Of(input.KindOf(fields));
        if (uses.FieldsOf(path).Any())
            wanted = KindSet.Record | KindSet.List;
        if (!kinds.Meets(wanted))
            misfits.Add($"{label} is of type {Misfits.NameOf(type)}, but the rules take {path} for {wanted.InWords()}.");
        return data => data is null ? Value.Nothing : make(data);
    }

    private static Value ListOf(IEnumerable items, Func<object?, Value> makeItem)
    {
        List<Value> values = [];
        try
        {
            foreach (var item in items)
                values.Add(makeItem(item));
        }
        catch (MisfitException misfit) when (misfit.Passes($"[{values.Count}]"))
        {
            throw;
        }

        return Value.From(values);
    }

    private (KindSet Kinds, Func<object, Value> Make) Plan(Type type, string[] fields, string path, string label)
    {
        if (PlainTypes.Of(type, name => Spelled(name, path)) is { } plain)
            return (plain.Kinds, plain.ToValue);

        // A type that holds itself has no end, so from there on each object is copied for what it is.
        var contract = contracts.Of(type);
        if (_open.Contains(type) || contract.Kind is JsonTypeInfoKind.None or JsonTypeInfoKind.Dictionary)
            return (KindSet.Any, data => contracts.Copy(data, contract));

        _open.Push(type);
        var plan = contract.Kind == JsonTypeInfoKind.Object ? (KindSet.Record, ForRecord(contract, fields, path)) : (KindSet.List, ForList(contract, fields, label));
        _open.Pop();
        return plan;
    }

    private Func<object, Value> ForList(JsonTypeInfo contract, string[] fields, string label)
    {
        var makeItem = For(contract.ElementType!, fields, $"An item of {label}", isItem: true);
        return data => ListOf((IEnumerable)data, makeItem);
    }

    private Func<object, Value> ForRecord(JsonTypeInfo contract, string[] fields, string path)
    {
        var properties = contract.Properties.Where(property => property.Get is not null).ToArray();
        var names = Array.ConvertAll(properties, property => property.Name);
        var owner = Misfits.NameOf(contract.Type);
        var hasSubclasses = contract.PolymorphismOptions is not null || contract.Type.IsAbstract;
        foreach (var lacking in uses.FieldsOf(path).Where(field => !hasSubclasses && !names.Contains(field, NameMatching.Comparer)))
            misfits.Add($"The rules read {path}.{lacking}, but {owner} has no such property. {Spelling.Suggest(lacking, names)}".TrimEnd());

        var makers = Array.ConvertAll(properties, property => new PropertyMaker(property, For(property.PropertyType, [.. fields, property.Name], $"{owner}.{property.Name}")));
        var shared = new FieldNames(names);

        // A subclass may have further properties.
        return data => data.GetType() == contract.Type ? Collection.Of(PropertyMaker.ValuesOf(makers, data), shared) : contracts.Copy(data, contract);
    }

    /// <summary>Text is compared letter by letter, so an enum's name is given as the rules write it.</summary>
    private string Spelled(string name, string path)
    {
        var spellings = uses.SpellingsOf(name, path);
        if (spellings.Count > 1)
            misfits.Add($"The rules write {name} for {path} in several ways: {string.Join(", ", spellings)}. Keep to one.");
        return spellings.FirstOrDefault(name);
    }
}

/// <summary>Makes a value of one property.</summary>
internal sealed record PropertyMaker(JsonPropertyInfo Property, Func<object?, Value> Make)
{
    public static Value[] ValuesOf(PropertyMaker[] makers, object owner)
    {
        var values = new Value[makers.Length];
        var done = 0;
        try
        {
            for (; done < values.Length; done++)
                values[done] = makers[done].Make(makers[done].Property.Get!(owner));
        }
        catch (MisfitException misfit) when (misfit.Passes($".{makers[done].Property.Name}"))
        {
            throw;
        }

        return values;
    }
}
