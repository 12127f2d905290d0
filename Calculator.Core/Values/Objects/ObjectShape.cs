using System.Collections.Specialized;
using System.Reflection;
using System.Text.Json.Serialization.Metadata;

namespace Calculator.Core;

/// <summary>A property to copy, with the contract to write it by if it has one of its own.</summary>
internal sealed record ObjectProperty(JsonPropertyInfo Info, JsonTypeInfo? OwnWay);

/// <summary>How the objects of one type are copied. It is worked out once.</summary>
[RequiresUnreferencedCode(Value.NeedsReflection)]
[RequiresDynamicCode(Value.NeedsReflection)]
internal sealed class ObjectShape
{
    private const string NewtonsoftTokens = "Newtonsoft.Json.Linq";

    public ObjectShape(Type actual, Type declared)
    {
        if (actual.IsAssignableTo(typeof(NameValueCollection)))
            throw new NotSupportedException("A NameValueCollection lists only its keys. Copy it to a dictionary.");

        // Each of Newtonsoft's tokens is declared as a list of its children, even one that holds a number.
        var isToken = actual.Namespace == NewtonsoftTokens;
        Wrapped = isToken && actual.Name is "JValue" or "JRaw" ? actual.GetProperty("Value") : null;
        declared = Nullable.GetUnderlyingType(declared) ?? declared;
        Contract = Contracts.Of(isToken || declared == typeof(object) ? actual : declared);
        if (Contract.Kind != JsonTypeInfoKind.Object)
            return;

        // The actual type has a subclass's properties, and the declared one those that only an interface shows.
        var declaredContract = Contract;
        if (Contracts.Of(actual) is { Kind: JsonTypeInfoKind.Object } actualContract)
            Contract = actualContract;
        var properties = PropertiesOf(Contract).Concat(PropertiesOf(declaredContract));
        Properties = [.. properties.DistinctBy(property => property.Info.Name)];
        Discriminator = DiscriminatorOf(actual);
        if (Contract.Properties.Count == 0 && Properties.Length == 0 && Discriminator is null && HoldsData(actual))
            throw new NotSupportedException($"{actual.Name} has no public properties.");

        var mayVary = Properties.Any(each => each.Info.ShouldSerialize is not null || each.Info.IsExtensionData);
        if (!mayVary && Discriminator is null)
            FixedNames = new FieldNames([.. Properties.Select(property => property.Info.Name)]);
    }

    public JsonTypeInfo Contract { get; }

    /// <summary>For a type that only wraps a value: where that is.</summary>
    public PropertyInfo? Wrapped { get; }

    public ObjectProperty[] Properties { get; } = [];

    /// <summary>The field that says which subclass it is, if a base type asks for one.</summary>
    public KeyValuePair<string, Value>? Discriminator { get; }

    /// <summary>Set if every object has just the <see cref="Properties"/> for its fields.</summary>
    public FieldNames? FixedNames { get; }

    private static IEnumerable<ObjectProperty> PropertiesOf(JsonTypeInfo contract) => contract.Properties
        .Where(property => property.Get is not null)
        .Select(property => new ObjectProperty(property, Contracts.OwnWayOf(property, contract)));

    private static bool HoldsData(Type type) =>
        type.GetFields(BindingFlags.Instance | BindingFlags.NonPublic).Length > 0;

    private static KeyValuePair<string, Value>? DiscriminatorOf(Type actual)
    {
        foreach (var type in WithBaseTypes(actual).Concat(actual.GetInterfaces()))
        {
            if (!type.IsDefined(typeof(JsonDerivedTypeAttribute), inherit: false))
                continue;
            var options = Contracts.Of(type).PolymorphismOptions!;
            var derived = options.DerivedTypes.FirstOrDefault(derived => derived.DerivedType == actual);
            if (derived.TypeDiscriminator is { } label)
                return new(options.TypeDiscriminatorPropertyName, label is int number ? (Value)number : (string)label);
        }

        return null;
    }

    private static IEnumerable<Type> WithBaseTypes(Type actual)
    {
        for (var type = actual; type is not null; type = type.BaseType)
            yield return type;
    }
}
