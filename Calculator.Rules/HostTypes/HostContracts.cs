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
}
