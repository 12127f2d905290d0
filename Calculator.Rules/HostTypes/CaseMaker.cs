using System.Collections.Concurrent;
using System.Text.Json.Serialization.Metadata;

namespace Calculator.Rules.HostTypes;

/// <summary>Makes the record of inputs from a host's object. Thread-safe.</summary>
internal sealed class CaseMaker
{
    private readonly JsonTypeInfo _contract;
    private readonly InputUses _uses;
    private readonly HostContracts _contracts;
    private readonly RecordMaker _declared;
    private readonly ConcurrentDictionary<Type, RecordMaker> _subclasses = [];

    public CaseMaker(JsonTypeInfo contract, InputUses uses, HostContracts contracts, Misfits misfits)
    {
        _contract = contract;
        _uses = uses;
        _contracts = contracts;
        if (contract.Kind != JsonTypeInfoKind.Object)
            misfits.Add($"{Misfits.NameOf(contract.Type)} has no properties to check. Use a record or a class, or else RuleSet.Evaluate.");
        _declared = Plan(contract.Type, misfits);
    }

    /// <summary>The inputs that are needed, and that always get their defaults.</summary>
    public IEnumerable<string> Unsupplied => _uses.Inputs.Where(_uses.Need).Select(input => input.Name).Except(_declared.Fields.Select(each => each.Name));

    /// <exception cref="MisfitException">It holds what is no value, such as NaN.</exception>
    public Value From(object data) => MakerFor(data).From(data);

    /// <summary>For data that holds what is no value: the first such part of each input, and a record of the other inputs.</summary>
    public (List<InputProblem> Problems, Value Others) Sort(object data)
    {
        List<InputProblem> problems = [];
        var sound = Array.FindAll(MakerFor(data).Fields, IsSound);
        return (problems, new RecordMaker(sound).From(data));

        bool IsSound(FieldMaker field)
        {
            try
            {
                field.ValueIn(data);
                return true;
            }
            catch (MisfitException misfit)
            {
                var path = misfit.Path.TrimStart('.');
                problems.Add(new InputProblem(path, $"The input {path} {misfit.Message}."));
                return false;
            }
        }
    }

    private RecordMaker MakerFor(object data) => data.GetType() == _contract.Type
        ? _declared
        : _subclasses.GetOrAdd(data.GetType(), actual => Misfits.Checked(misfits => Plan(actual, misfits)));

    private RecordMaker Plan(Type actual, Misfits misfits)
    {
        var properties = _contracts.PropertiesOf(_contract, actual).ToDictionary(property => property.Name);
        var exactNames = _uses.Inputs.Select(input => input.Name).ToHashSet(Names.Comparer);
        List<FieldMaker> fields = [];
        foreach (var input in _uses.Inputs)
        {
            var free = properties.Keys.Where(name => Names.Same(name, input.Name) || !exactNames.Contains(name));
            if (NameMatching.Find(input.Name, free) is { } name)
                fields.Add(new ValueMaker(input, _uses, _contracts, misfits).ForField(input.Name, properties[name]));
            else if (_uses.Need(input) && input.DefaultFormula is null)
                misfits.Add($"The input {input.Name} has no default, and {Misfits.NameOf(actual)} has no such property. {Spelling.Suggest(input.Name, free)}".TrimEnd());
        }

        return new RecordMaker([.. fields]);
    }
}
