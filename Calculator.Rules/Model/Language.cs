using Calculator.Rules.Syntax;

namespace Calculator.Rules.Model;

/// <summary>The options and the operations that a rule set is read with.</summary>
internal sealed class Language
{
    private const int LittleWork = 100_000;

    private readonly Operation[] _operations;

    public Language(CalculatorOptions? options, IEnumerable<Operation>? operations)
    {
        Operation[] own = [.. operations ?? []];
        Options = (options ?? new()) with { Strict = true };
        var replaced = own.Select(operation => operation.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var usual = StandardOperations.With(BusinessOperations.All);
        _operations = [.. usual.Where(operation => !replaced.Contains(operation.Name)), .. own];
    }

    public CalculatorOptions Options { get; }

    /// <summary>The value of a formula that names no other and takes little work. Otherwise null.</summary>
    public Value? ConstantOf(Rule rule)
    {
        var withoutCheck = rule with { Formula = rule.Formula with { Around = null } };
        try
        {
            return Bind([withoutCheck], Options with { MaxWork = LittleWork }).Evaluate(0, Value.Nothing);
        }
        catch (CalculatorException)
        {
            return default(Value?);
        }
    }

    /// <summary>The value of some part of a rule that is made of numbers, texts, truth values and dates alone. Otherwise null.</summary>
    public Value? FixedValueOf(Term term, Rule rule)
    {
        if (term is ConstantTerm constant)
            return constant.Value;
        if (!term.Terms().All(IsFixed))
            return default(Value?);
        return ConstantOf(rule with { Formula = new NamedFormula("value", rule.Formula.Text) { Tree = term } });
    }

    public FormulaSet Bind(List<Rule> rules, CalculatorOptions? options = null)
    {
        try
        {
            return new FormulaSet(rules.Select(rule => rule.Formula), options ?? Options, _operations);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
        {
            throw Limit($"The rule file is too much to read. {error.Message}");
        }
    }

    private static bool IsFixed(Term term) => term switch
    {
        CallTerm { Kind: not (TokenKind.And or TokenKind.Or) } => term.UsualName() == "date",
        _ when term.IsName() => bool.TryParse(term.Name, out _),
        _ => true,
    };
}
