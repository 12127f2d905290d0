using Calculator.Rules.Conditions;
using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>The "is" lines of a rule set, each with its input or rule.</summary>
internal sealed class Requirements
{
    private const int MostPerName = 200;

    private readonly Dictionary<string, List<Requirement>> _byName = [];
    private readonly ILookup<string, Rule> _rules;
    private readonly Dictionary<string, Input> _inputs = [];

    /// <summary>What is wrong with the lines is added to the mistakes.</summary>
    public Requirements(List<Rule> rules, List<WrittenRequirement> lines, Language language, List<CalculatorException> mistakes)
    {
        _rules = (lines.Count == 0 ? [] : rules).ToLookup(rule => rule.Name, NameMatching.Comparer);
        Inputs = [.. rules.Where(rule => rule.Formula.IsInput).Select(rule => new Input(rule, LinesOf(rule), language))];
        foreach (var input in Inputs)
            _inputs.TryAdd(input.Name, input);
        foreach (var written in lines.TakeWhile(_ => mistakes.Count < RuleFile.MostMistakes))
        {
            try
            {
                Add(written, OwnerOf(written.Path[0]), language.Options.DecimalComma);
            }
            catch (CalculatorException error)
            {
                mistakes.Add(written.Place.Mistake(error, written.Path[0]));
            }
        }
    }

    public Input[] Inputs { get; }

    /// <summary>By its name as the file spells it.</summary>
    public Input Called(string name) => _inputs[name];

    /// <summary>The lines of an input or a rule, by its name as the file spells it.</summary>
    public IReadOnlyList<Requirement> Of(string name) => _byName.GetValueOrDefault(name) ?? [];

    private List<Requirement> LinesOf(Rule rule)
    {
        _byName.TryAdd(rule.Name, []);
        return _byName[rule.Name];
    }

    private void Add(WrittenRequirement written, Rule owner, bool decimalComma)
    {
        // Each line goes through the whole value, outside the work limit.
        var lines = LinesOf(owner);
        if (lines.Count == MostPerName)
            throw Limit($"{ValueWriter.InMessage(owner.Name)} is over the limit of {MostPerName} lines with \"is\".");

        var fallback = owner.Formula.IsInput ? Called(owner.Name).Default : default(Value?);
        var demand = new Demand(written.Words, (name, sign) => Compared(name, sign, owner), decimalComma);
        var requirement = new Requirement(written, demand, fallback is { Kind: ValueKind.Nothing }, decimalComma);
        lines.Add(requirement);
        if (fallback is { } value && !Try.Get(() => new Inspection(owner.Formula, requirement).Of(value), out _, out _))
        {
            var message = $"The default of {ValueWriter.Name(owner.Name)}, {ValueWriter.InMessage(value)}, breaks this line.";
            throw new CalculatorException(ErrorKind.InvalidDefinition, $"{message} Change one of the two.");
        }
    }

    /// <summary>An input's line may have a word that is also the name of a rule, and only an order shows that the rule is meant.</summary>
    private string? Compared(string name, Sign sign, Rule owner)
    {
        if (NameMatching.Find(name, owner.Formula.Parameters ?? []) is { } parameter)
            return parameter;
        var mayBeRule = !owner.Formula.IsInput || sign > Sign.NotEqual;
        return Find(name, rule => rule.Formula.IsInput || (mayBeRule && rule.IsResult))?.Name;
    }

    private Rule OwnerOf(string name)
    {
        if ((Find(name, rule => rule.Formula.IsInput) ?? Find(name, rule => true)) is { } owner)
            return owner;
        var advice = Spelling.Suggest(name, _rules.Take(1_000).Select(same => same.Key)) ?? "Declare it as an input.";
        throw new CalculatorException(ErrorKind.UnknownName, $"{ValueWriter.InMessage(name)} is neither an input nor a rule. {advice}");
    }

    private Rule? Find(string name, Func<Rule, bool> mayBe)
    {
        var found = NameMatching.Find(name, _rules[name].Where(mayBe).Select(rule => rule.Name));
        return _rules[name].FirstOrDefault(rule => rule.Name == found);
    }
}
