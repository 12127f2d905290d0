using System.Text.Json.Serialization.Metadata;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;

namespace Calculator.Rules.HostTypes;

/// <summary>Makes the record of inputs from a host's object. Immutable.</summary>
internal sealed class CaseMaker
{
    private readonly PropertyMaker[] _makers;
    private readonly FieldNames _names;

    // For each, whether a null stands for leaving it out.
    private readonly bool[] _dropsNull;

    public CaseMaker(RuleFile file, FileKinds kinds, int[] asked, JsonTypeInfo contract, HostContracts contracts, Misfits misfits)
    {
        var reached = file.Reach(asked);
        var needed = reached.Select(position => file.Rules[position].Name).ToHashSet();
        var uses = new InputUses(file, kinds, reached);
        var properties = contract.Properties.Where(property => property.Get is not null).ToDictionary(property => property.Name);
        var owner = Misfits.NameOf(contract.Type);
        var exactNames = file.Requirements.Inputs.Select(input => input.Name).ToHashSet(Names.Comparer);

        List<(Input Input, PropertyMaker Maker)> supplied = [];
        foreach (var input in file.Requirements.Inputs)
        {
            var free = properties.Keys.Where(name => Names.Same(name, input.Name) || !exactNames.Contains(name));
            if (NameMatching.Find(input.Name, free) is { } name)
                supplied.Add((input, new(properties[name], new ValueMaker(input, uses, contracts, misfits).For(properties[name].PropertyType, [], $"{owner}.{name}"))));
            else if (needed.Contains(input.Name) && input.DefaultFormula is null)
                misfits.Add($"The input {input.Name} has no default, and {owner} has no such property. {Spelling.Suggest(input.Name, free)}".TrimEnd());
        }

        _makers = [.. supplied.Select(each => each.Maker)];
        _names = new FieldNames([.. supplied.Select(each => each.Input.Name)]);
        _dropsNull = [.. supplied.Select(each => DropsNull(each.Input))];
    }

    public Value From(object data)
    {
        var values = ValuesOf(data);
        for (var i = 0; i < values.Length; i++)
        {
            if (IsDropped(values, i))
                return WithoutDropped(values);
        }

        return Collection.Of(values, _names);
    }

    /// <summary>A property cannot be left out, so its null means that, unless the rules have a use for null.</summary>
    private static bool DropsNull(Input input)
    {
        var lines = input.RequirementsOf([]).ToList();
        return lines.Count > 0 ? !lines.TrueForAll(line => line.AllowsNull) : input.DefaultFormula is not null;
    }

    private bool IsDropped(Value[] values, int place) => _dropsNull[place] && values[place].Kind == ValueKind.Nothing;

    private Value WithoutDropped(Value[] values) => Value.From(_names.All.Zip(values, KeyValuePair.Create).Where((_, i) => !IsDropped(values, i)));

    private Value[] ValuesOf(object data)
    {
        try
        {
            return PropertyMaker.ValuesOf(_makers, data);
        }
        catch (MisfitException misfit)
        {
            var problem = new InputProblem(misfit.Path[1..], $"The input {misfit.Path[1..]} {misfit.Message}.");
            throw new CalculatorException(ErrorKind.InvalidParams, problem.Message) { Blame = new([problem]) };
        }
    }
}
