using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization.Metadata;

namespace Calculator.Rules.HostTypes;

/// <summary>Makes objects of one type of the host's, through the constructor and the setters that System.Text.Json would use.</summary>
internal sealed class ObjectBuilder
{
    private readonly JsonTypeInfo _contract;
    private readonly ConstructorInvoker? _constructor;
    private readonly int _parameters;
    private readonly Action<object, object?>[] _setters;

    public ObjectBuilder(JsonTypeInfo contract, Misfits misfits)
    {
        var owner = Misfits.NameOf(contract.Type);
        var constructor = contract.ConstructorAttributeProvider as ConstructorInfo;
        var byConstructor = contract.Properties.Where(IsParameter).OrderBy(property => property.AssociatedParameter!.Position).ToList();
        var bySetter = contract.Properties.Where(property => !IsParameter(property) && property.Set is not null).ToList();
        _contract = contract;
        _parameters = byConstructor.Count;
        _setters = [.. bySetter.Select(SetterOf)];
        Properties = [.. byConstructor, .. bySetter];

        if (contract.Type.IsAbstract || (constructor is null ? !contract.Type.IsValueType : constructor.GetParameters().Length != _parameters))
            misfits.Add($"{owner} cannot be made. Give it one public constructor, whose parameters are named after its properties.");
        else if (constructor is not null)
            _constructor = ConstructorInvoker.Create(constructor);
        foreach (var stuck in contract.Properties.Except(Properties).Where(property => property.Get is not null && IsStored(property)))
            misfits.Add($"{owner}.{stuck.Name} cannot be set. Give it a public setter, or mark it [JsonIgnore].");
    }

    /// <summary>Those that it fills, in the order in which it takes their values.</summary>
    public JsonPropertyInfo[] Properties { get; }

    public object Build(Span<object?> values)
    {
        var made = _constructor?.Invoke(values[.._parameters]) ?? EmptyStruct();
        for (var i = 0; i < _setters.Length; i++)
            _setters[i](made, values[_parameters + i]);
        return made;
    }

    private static bool IsParameter(JsonPropertyInfo property) => property.AssociatedParameter is { IsMemberInitializer: false };

    // A generated context sets an init-only property as it makes the object, and has no setter that works later.
    private static Action<object, object?> SetterOf(JsonPropertyInfo property) =>
        property is { AssociatedParameter: not null, AttributeProvider: PropertyInfo initOnly } ? initOnly.SetValue : property.Set!;

    /// <summary>Whether it holds a value of its own, and is not worked out from the others each time that it is read.</summary>
    private static bool IsStored(JsonPropertyInfo property) =>
        property.AttributeProvider is not PropertyInfo { CanWrite: false, GetMethod: { } getter } || getter.IsDefined(typeof(CompilerGeneratedAttribute));

    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "It is a struct, which needs no constructor.")]
    private object EmptyStruct() => RuntimeHelpers.GetUninitializedObject(_contract.Type);
}
