using Calculator.Rules.Syntax;

namespace Calculator.Rules.Model;

/// <summary>
/// Holds what a formula gives against its "is" lines, each time that it is worked out. It is an operation around the
/// formula, whose other arguments are the inputs and rules that the lines name.
/// </summary>
internal sealed class ResultCheck
{
    private const int CostOfLine = 200;

    private readonly NamedFormula _owner;
    private readonly Requirement[] _lines;
    private readonly string[] _others;
    private readonly bool _hasBounds;

    private ResultCheck(NamedFormula owner, Requirement[] lines)
    {
        _owner = owner;
        _lines = lines;

        // The input check holds a default against other inputs.
        List<Bound> bounds = owner.IsInput ? [] : [.. lines.SelectMany(line => line.Bounds)];
        _hasBounds = bounds.Count > 0;
        _others = [.. bounds.Select(bound => bound.Path[0]).Except([owner.Name])];
    }

    /// <summary>The rule, with the check if it needs one. An input's default needs it only to be marked as a supplied value is.</summary>
    public static Rule AddTo(Rule rule, IReadOnlyList<Requirement> lines)
    {
        if (lines.Count == 0)
            return rule;
        Requirement[] needed = [.. lines.Where(line => !rule.Formula.IsInput || line.Marks)];
        return needed is [] ? rule : rule with { Formula = rule.Formula with { Around = new ResultCheck(rule.Formula, needed).Around } };
    }

    private Term Around(Term tree)
    {
        Term[] arguments = [tree, .. _others.Select(name => new Term(TokenKind.BracketedName, tree.Outer, name))];
        return Trees.CallTo(new Operation("is", Arity.Exactly(arguments.Length), "", "", Perform), tree.Outer, arguments);
    }

    private Value Perform(Arguments given)
    {
        given.Spend((long)CostOfLine * _lines.Length);
        var value = given[0];
        var valueOf = _hasBounds ? ValuesIn(given.Values.ToArray()) : null;
        foreach (var line in _lines)
            value = Checked(value, line, valueOf);
        return value;
    }

    private Value Checked(Value value, Requirement line, Func<string, Value>? valueOf)
    {
        try
        {
            return new Inspection(_owner, line, valueOf).Of(value);
        }
        catch (CalculatorException error) when (_owner.IsInput && line.IsYesOrNo && error.CanBeHidden())
        {
            // Released files may have a worked-out default that is neither yes nor no.
            return value;
        }
    }

    // The rule itself is not among the others, and its value comes first.
    private Func<string, Value> ValuesIn(Value[] arguments) => name => arguments[Array.IndexOf(_others, name) + 1];
}
