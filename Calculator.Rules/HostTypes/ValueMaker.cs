using System.Collections;
using System.Collections.Concurrent;
using System.Text.Json.Serialization.Metadata;
using Calculator.Rules.Kinds;

namespace Calculator.Rules.HostTypes;

/// <summary>Works out how the host's data at one place in an input becomes a value, and notes where its type does not fit the rules.</summary>
/// <param name="Input">The input.</param>
/// <param name="Uses">What the rules do with it.</param>
/// <param name="Contracts">What is known of the host's types.</param>
/// <param name="Misfits">Gets what does not fit.</param>
internal sealed record ValueMaker(Input Input, InputUses Uses, HostContracts Contracts, Misfits Misfits)
{
    private static readonly Type[] WrittenAsText = [typeof(Guid), typeof(TimeOnly), typeof(TimeSpan), typeof(Uri), typeof(byte[])];

    private string[] Fields { get; init; } = [];

    private bool IsItem { get; init; }

    private int Depth { get; init; }

    private string Path => InputUses.PathOf(Input.Name, Fields);

    /// <summary>The same place, for a property of the host's.</summary>
    public FieldMaker ForField(string name, JsonPropertyInfo property)
    {
        // A property cannot be left out, so its null means that, unless the rules have a use for null.
        var lines = Input.RequirementsOf(Fields).ToList();
        var dropsNull = lines.Count > 0 ? !lines.TrueForAll(line => line.AllowsNull) : Fields.Length == 0 && Input.DefaultFormula is not null;
        return new FieldMaker(name, property, For(property.PropertyType, $"{Misfits.NameOf(property.DeclaringType)}.{property.Name}"), dropsNull);
    }

    private static Value ListOf(IEnumerable items, Func<object?, Value> makeItem)
    {
        List<Value> values = [];
        try
        {
            foreach (var item in items)
                values.Add(makeItem(item));
        }
        catch (MisfitException misfit)
        {
            throw misfit.Within($"[{values.Count}]");
        }

        return Value.From(values);
    }

    private Func<object?, Value> For(Type declared, string label)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var (kinds, make) = Plan(type, label);
        var wanted = IsItem ? KindSet.Any : KindSets.Of(Input.KindOf(Fields));
        if (Uses.FieldsOf(Path).Any())
            wanted = KindSet.Record | KindSet.List;
        if (!kinds.Meets(wanted) && (Uses.Need(Input) || Input.Demands.Count > 0))
            Misfits.Add($"{label} is of type {Misfits.NameOf(type)}, but the rules take {Path} for {wanted.InWords()}.");
        return data => data is null ? Value.Nothing : make(data);
    }

    private (KindSet Kinds, Func<object, Value> Make) Plan(Type type, string label)
    {
        if (PlainTypes.Of(type, () => Uses.Words.For(type, Path, Misfits)) is { } plain)
            return (plain.Kinds, plain.ToValue);
        if (type == typeof(object))
            return (KindSet.Any, ByActualType((maker, actual) => actual == type ? _ => Value.Nothing : maker.Plan(actual, label).Make));

        var contract = Contracts.Of(type);
        return contract.Kind switch
        {
            JsonTypeInfoKind.Object when !HostContracts.IsCopiedWhole(type) => (KindSet.Record, ForRecord(contract)),
            JsonTypeInfoKind.Enumerable when !HostContracts.IsCopiedWhole(type) => (KindSet.List, ForList(contract, label)),
            JsonTypeInfoKind.Dictionary when type.IsAssignableTo(typeof(IDictionary)) || type.IsInterface => (KindSet.Record, ForEntries(contract, label)),
            _ => (WrittenAsText.Contains(type) ? KindSet.Text : KindSet.Any, data => Contracts.Copy(data, contract)),
        };
    }

    /// <summary>Plans each type when an object of it first comes. So a subclass counts, and a type may hold itself.</summary>
    private Func<object, Value> ByActualType(Func<ValueMaker, Type, Func<object, Value>> plan)
    {
        ConcurrentDictionary<Type, Func<object, Value>> plans = [];
        Func<Type, Func<object, Value>> planNow = actual => Misfits.Checked(misfits => plan(this with { Misfits = misfits }, actual));
        return data => plans.GetOrAdd(data.GetType(), planNow)(data);
    }

    private Func<object, Value> ForList(JsonTypeInfo contract, string label)
    {
        var item = this with { IsItem = true, Depth = Depth + 1 };
        var makeItem = Depth < Collection.DeepestNesting ? item.For(contract.ElementType!, $"An item of {label}") : _ => throw LeadsBack();
        return data => ListOf((IEnumerable)data, makeItem);
    }

    // Its keys are known only as they come, so all its values are planned alike.
    private Func<object, Value> ForEntries(JsonTypeInfo contract, string label)
    {
        var entry = this with { Fields = [.. Fields, "*"], Depth = Depth + 1 };
        var makeValue = Depth < Collection.DeepestNesting ? entry.For(contract.ElementType!, $"A value of {label}") : _ => throw LeadsBack();
        var makeKey = entry.For(contract.KeyType!, $"A key of {label}");
        return data => data is IDictionary entries ? Value.From(entries.Keys.Cast<object>().Select(key => Entry(key, entries[key]))) : Contracts.Copy(data, contract);

        KeyValuePair<string, Value> Entry(object key, object? data)
        {
            var name = makeKey(key).ToString();
            try
            {
                return new(name, makeValue(data));
            }
            catch (MisfitException misfit)
            {
                throw misfit.Within($".{name}");
            }
        }
    }

    private Func<object, Value> ForRecord(JsonTypeInfo contract)
    {
        // What the rules read is checked now. The rest can wait, and may have no end.
        var described = Input.Demands.Select(line => line.Fields).Concat(Input.Inferred.Keys.Select(path => path.Split('.')));
        var read = Uses.FieldsOf(Path).Concat(described.Where(IsBelow).Select(path => path[Fields.Length])).ToHashSet(NameMatching.Comparer);
        var declared = Contracts.PropertiesOf(contract, contract.Type);
        var names = declared.ConvertAll(property => property.Name);
        var hasSubclasses = contract.PolymorphismOptions is not null || contract.Type.IsAbstract;
        foreach (var lacking in Uses.FieldsOf(Path).Where(field => !hasSubclasses && !names.Contains(field, NameMatching.Comparer)))
            Misfits.Add($"The rules read {Path}.{lacking}, but {Misfits.NameOf(contract.Type)} has no such property. {Spelling.Suggest(lacking, names)}".TrimEnd());
        declared.FindAll(property => read.Contains(property.Name)).ForEach(property => Below(property));

        return ByActualType((maker, actual) => Depth < Collection.DeepestNesting
            ? new RecordMaker([.. Contracts.PropertiesOf(contract, actual).Select(maker.Below)]).From
            : throw LeadsBack());

        bool IsBelow(IReadOnlyList<string> path) => path.Count > Fields.Length && path.Take(Fields.Length).SequenceEqual(Fields, NameMatching.Comparer);
    }

    private FieldMaker Below(JsonPropertyInfo property) =>
        (this with { Fields = [.. Fields, property.Name], IsItem = false, Depth = Depth + 1 }).ForField(property.Name, property);

    private CalculatorException LeadsBack() =>
        Limit($"{InputUses.PathOf(Input.Name, Fields.Take(6))} and so on goes too deep, and may lead back to an object that holds it. {ObjectData.HowToLeaveOut}");
}
