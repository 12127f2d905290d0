using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization.Metadata;

namespace Calculator.Rules.HostTypes;

/// <summary>What System.Text.Json knows of a host's types, by reflection or from a generated context.</summary>
/// <param name="Of">Describes a type.</param>
/// <param name="Copy">Copies an object as <see cref="Value.From{T}(T)"/> does.</param>
internal sealed record HostContracts(Func<Type, JsonTypeInfo> Of, Func<object, JsonTypeInfo, Value> Copy)
{
    [RequiresUnreferencedCode(Value.NeedsReflection)]
    [RequiresDynamicCode(Value.NeedsReflection)]
    public static HostContracts ByReflection() => new(Contracts.Of, (data, _) => Value.From(data));

    public static HostContracts Around(JsonTypeInfo generated) => new(generated.Options.GetTypeInfo, ObjectData.Copy);

    /// <summary>Whether its contract says nothing of what it holds, as that of one of Newtonsoft's tokens does not.</summary>
    public static bool IsCopiedWhole(Type type) => type.Namespace == "Newtonsoft.Json.Linq" || type == typeof(DBNull);

    /// <summary>Those that can be read. The actual type has a subclass's, and the declared one those that only an interface shows.</summary>
    public List<JsonPropertyInfo> PropertiesOf(JsonTypeInfo declared, Type actual)
    {
        try
        {
            var all = actual == declared.Type ? declared.Properties : declared.Properties.Concat(Of(actual).Properties);
            return [.. all.Where(property => property.Get is not null).DistinctBy(property => property.Name)];
        }
        catch (NotSupportedException undeclared)
        {
            throw ObjectData.Unreadable(actual.Name, undeclared);
        }
    }
}
