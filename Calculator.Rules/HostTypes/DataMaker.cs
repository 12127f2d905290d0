using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization.Metadata;
using Calculator.Rules.Kinds;
using Calculator.Rules.Text;

namespace Calculator.Rules.HostTypes;

/// <summary>Works out, once, how a rule's value becomes data of the host's, and notes where it never could.</summary>
internal sealed class DataMaker(HostContracts contracts, Misfits misfits)
{
    private readonly HashSet<Type> _open = [];
    private readonly Dictionary<Type, Func<Value, object?>> _made = [];

    public static bool TakesNull(JsonPropertyInfo property) =>
        property.AssociatedParameter is { IsMemberInitializer: false } parameter ? parameter.IsNullable : property.IsSetNullable;

    /// <param name="declared">The type of a property or an item.</param>
    /// <param name="takesNull">Whether that may be null.</param>
    /// <param name="origins">Where the value may come from.</param>
    /// <param name="label">Such as Price.Total.</param>
    public Func<Value, object?> For(Type declared, bool takesNull, Origins origins, string label)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var (takes, make) = Plan(type, origins, label);
        var gives = origins.All.Aggregate(KindSet.None, (kinds, origin) => kinds | KindsHeldBy(origin));
        if (gives != KindSet.None && !gives.Meets(takes))
            misfits.Add($"{label} is of type {Misfits.NameOf(type)}, but the rules give {gives.InWords()}.");

        return value => value.Kind == ValueKind.Nothing && takesNull
            ? null
            : make(value) ?? throw new MisfitException($"is {ValueWriter.InMessage(value)}, which does not fit the type {Misfits.NameOf(declared)}");
    }

    /// <summary>A formula may take text for a number or a date, but it stays text.</summary>
    private static KindSet KindsHeldBy(Origin origin) => origin switch
    {
        ResultCells cells => cells.Cells.Aggregate(KindSet.None, (kinds, cell) => kinds | KindOf(cell.Value)),
        Literal written => KindOf(written.Value),
        _ => origin.Kinds == KindSet.AnyText ? KindSet.Text : origin.Kinds,
    };

    private static KindSet KindOf(Value value) => value.Kind == ValueKind.Text ? KindSet.Text : KindSets.Of(value);

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "A generated context makes a list of the same items, and so an array.")]
    private static Array NewArray(Type item, int length) => Array.CreateInstance(item, length);

    private (KindSet Takes, Func<Value, object?> Make) Plan(Type type, Origins origins, string label)
    {
        if (PlainTypes.Of(type, () => name => name) is { } plain)
            return (plain.Takes, plain.FromValue);
        var contract = contracts.Of(type);
        if (contract.Kind == JsonTypeInfoKind.Object)
            return (KindSet.Record, ForRecord(contract, origins));
        if (contract.Kind == JsonTypeInfoKind.Enumerable && ForList(contract, origins, label) is { } makeList)
            return (KindSet.List, makeList);
        misfits.Add($"{label} is of type {Misfits.NameOf(type)}, which rules cannot fill. Use a number, string, bool, enum, DateOnly, DateTime, array, List, record or Value.");
        return (KindSet.Any, _ => null);
    }

    /// <summary>Null for a kind of list that is neither an array nor a list, nor stands for one.</summary>
    private Func<Value, object?>? ForList(JsonTypeInfo contract, Origins origins, string label)
    {
        var item = contract.ElementType!;
        var canAdd = !contract.Type.IsArray && contract.CreateObject?.Invoke() is IList;
        if (!canAdd && !contract.Type.IsInstanceOfType(NewArray(item, length: 0)))
            return null;

        var makeItem = For(item, takesNull: Nullable.GetUnderlyingType(item) is not null, origins.Items, $"An item of {label}");
        return value => value.Kind == ValueKind.List ? Filled(value.AsList()) : null;

        IList Filled(IReadOnlyList<Value> values)
        {
            var list = canAdd ? (IList)contract.CreateObject!() : NewArray(item, values.Count);
            var done = 0;
            try
            {
                for (; done < values.Count; done++)
                {
                    if (canAdd)
                        list.Add(makeItem(values[done]));
                    else
                        list[done] = makeItem(values[done]);
                }
            }
            catch (MisfitException misfit)
            {
                throw misfit.Within($"[{done}]");
            }

            return list;
        }
    }

    private Func<Value, object?> ForRecord(JsonTypeInfo contract, Origins origins)
    {
        // A type that holds itself is made in one way at every depth.
        if (!_open.Add(contract.Type))
            return value => _made[contract.Type](value);

        var owner = Misfits.NameOf(contract.Type);
        var records = origins.All.Where(origin => origin.Kinds.Meets(KindSet.Record)).ToList();
        var builder = new ObjectBuilder(contract, misfits);
        var names = Array.ConvertAll(builder.Properties, property => property.Name);
        foreach (var name in names.Where(name => records.Count > 0 && records.TrueForAll(record => record is RecordOf known && !known.Has(name))))
            misfits.Add($"The rules give no field for {owner}.{name}.");
        var makers = Array.ConvertAll(builder.Properties, property =>
            For(property.PropertyType, TakesNull(property), origins.Field(property.Name), $"{owner}.{property.Name}"));

        Func<Value, object?> make = value => value.Kind == ValueKind.Record ? builder.Build([.. names.Select((name, i) => Field(value, name, makers[i]))]) : null;
        _open.Remove(contract.Type);
        _made[contract.Type] = make;
        return make;
    }

    private static object? Field(Value record, string name, Func<Value, object?> make)
    {
        try
        {
            return Try.Get(() => record[name], out var field, out _) ? make(field) : throw new MisfitException("is missing");
        }
        catch (MisfitException misfit)
        {
            throw misfit.Within($".{name}");
        }
    }
}
