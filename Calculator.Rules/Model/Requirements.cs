using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>The inputs of a rule set with what they must be, and the check of a case against that.</summary>
internal sealed class Requirements
{
    private const int MostPerInput = 200;

    private readonly Input[] _checked;
    private readonly HashSet<string> _names;

    /// <summary>What is wrong with the lines is added to the mistakes.</summary>
    public Requirements(List<Rule> rules, List<WrittenRequirement> lines, Language language, List<CalculatorException> mistakes)
    {
        Inputs = [.. rules.Where(rule => rule.Formula.IsInput).Select(rule => new Input(rule, language))];
        _names = Inputs.Select(input => input.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var byName = Inputs.ToLookup(input => input.Name, NameMatching.Comparer);
        foreach (var written in lines.TakeWhile(_ => mistakes.Count < RuleFile.MostMistakes))
        {
            try
            {
                Add(written, InputCalled(written.Path[0], byName), language);
            }
            catch (CalculatorException error)
            {
                mistakes.Add(written.Place.Mistake(error, written.Path[0]));
            }
        }

        _checked = Array.FindAll(Inputs, input => input.Demands.Count > 0);
    }

    public Input[] Inputs { get; }

    /// <summary>By its name as the file spells it.</summary>
    public Input Called(string name) => Array.Find(Inputs, input => input.Name == name)!;

    /// <summary>The inputs, with text that is given for a number or a date read as one.</summary>
    /// <exception cref="CalculatorException">One is not what it must be.</exception>
    public Value Check(Value inputs)
    {
        if (_checked.Length == 0 || inputs.Kind != ValueKind.Record)
            return inputs;
        foreach (var input in _checked)
        {
            foreach (var requirement in input.Demands)
                inputs = new Inspection(input.Name, requirement, _names).OfCase(inputs);
        }

        return inputs;
    }

    private static void Add(WrittenRequirement written, Input input, Language language)
    {
        // Each line goes through the whole input, outside the work limit.
        if (input.Demands.Count == MostPerInput)
            throw Limit($"The input {ValueWriter.InMessage(input.Name)} is over the limit of {MostPerInput} lines with \"is\".");
        var hasNullDefault = input.Default is { Kind: ValueKind.Nothing };
        var requirement = new Requirement(written, hasNullDefault, language.Options.DecimalComma);
        input.Demands.Add(requirement);
        if (input.Default is not { } fallback)
            return;
        try
        {
            new Inspection(input.Name, requirement, claimed: []).OfInput(fallback);
        }
        catch (CalculatorException)
        {
            var message = $"The default of {ValueWriter.Name(input.Name)}, {ValueWriter.InMessage(fallback)}, breaks this line.";
            throw new CalculatorException(ErrorKind.InvalidDefinition, $"{message} Change one of the two.");
        }
    }

    private Input InputCalled(string name, ILookup<string, Input> byName)
    {
        var found = NameMatching.Find(name, byName[name].Select(input => input.Name));
        if (found is not null)
            return byName[name].First(input => input.Name == found);
        var advice = Spelling.Suggest(name, _names.Take(1_000)) ?? "Only an input can be told what it must be.";
        throw new CalculatorException(ErrorKind.UnknownName, $"{ValueWriter.InMessage(name)} is not an input. {advice}");
    }
}
