using System.Text.Json.Serialization.Metadata;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;

namespace Calculator.Rules.HostTypes;

/// <summary>Makes a host's result from the values of the rules that its properties name. Immutable.</summary>
internal sealed class ResultMaker
{
    private readonly RuleFile _file;
    private readonly ObjectBuilder _builder;
    private readonly string _owner;
    private readonly Func<Value, object?>[] _makers;

    public ResultMaker(RuleFile file, FileKinds kinds, JsonTypeInfo contract, HostContracts contracts, Misfits misfits)
    {
        _file = file;
        _owner = Misfits.NameOf(contract.Type);
        var positions = file.Positions();
        List<string> names = [.. file.Rules.Where(rule => rule.IsResult).Select(rule => rule.Name)];
        _builder = new ObjectBuilder(contract, misfits);
        if (_builder.Properties.Length == 0)
            misfits.Add($"{_owner} has no property for a rule to fill. Use a record or a class, such as record Price(decimal Total).");

        List<(int Position, Func<Value, object?> Make)> given = [];
        var data = new DataMaker(contracts, misfits);
        foreach (var property in _builder.Properties)
        {
            var label = $"{_owner}.{property.Name}";
            if (NameMatching.Find(property.Name, names) is { } rule)
                given.Add((positions[rule], data.For(property.PropertyType, DataMaker.TakesNull(property), kinds.Rules[positions[rule]].Result, label)));
            else
                misfits.Add($"No rule gives {label}. {Spelling.SuggestOrList(property.Name, names, "The rules are")}");
        }

        Positions = [.. given.Select(each => each.Position)];
        _makers = [.. given.Select(each => each.Make)];
    }

    /// <summary>The rule for each property.</summary>
    public int[] Positions { get; }

    /// <param name="values">A list, with the value of each of those rules.</param>
    public object From(Value values)
    {
        var data = new object?[_makers.Length];
        var done = 0;
        try
        {
            for (; done < data.Length; done++)
                data[done] = _makers[done](values[done]);
        }
        catch (MisfitException misfit)
        {
            var rule = _file.Rules[Positions[done]];
            var message = $"The value of the rule {rule.Name} for {_owner}.{_builder.Properties[done].Name}{misfit.Path} {misfit.Message}.";
            throw rule.Place.Locate(new CalculatorException(ErrorKind.InvalidDefinition, message), rule.Name);
        }

        return _builder.Build(data);
    }
}
