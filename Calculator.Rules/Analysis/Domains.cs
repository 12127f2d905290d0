using Calculator.Rules.Conditions;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Analysis;

/// <summary>Works out from a rule file which values the heading of a table can have.</summary>
internal sealed class Domains(RuleFile file)
{
    private const int MostCallsFollowed = 3;

    private readonly Dictionary<(string Rule, int Parameter), Domain> _ofParameters = [];

    private ILookup<string, Rule> Rules =>
        field ??= file.Rules.ToLookup(rule => rule.Name, StringComparer.OrdinalIgnoreCase);

    private ILookup<string, (Rule Caller, CallTerm Call)> Calls => field ??= file.Rules
        .SelectMany(rule => rule.Tree?.Calls() ?? [], (rule, call) => (rule, call))
        .ToLookup(each => each.call.Name, StringComparer.OrdinalIgnoreCase);

    private static Domain Of(IEnumerable<Requirement> requirements)
    {
        Requirement[] all = [.. requirements];
        return new Domain([.. all.SelectMany(each => each.Boundaries)], value => all.All(each => each.Allows(value)));
    }

    /// <summary>One for each of a table's subjects.</summary>
    public IEnumerable<Domain> Of(Table table)
    {
        var rule = Rules[table.Head.Results[0]].First();
        return rule.Subjects.Select(subject => Of(subject, rule, depth: 0));
    }

    private static Domain OfResult(ResultColumn result)
    {
        var values = result.Outcomes.Select(outcome => outcome.Value).ToHashSet();
        return new Domain([.. values], values.Contains);
    }

    private static Domain Either(List<Domain> domains) => domains.Count == 0
        ? Domain.Any
        : new([.. domains.SelectMany(each => each.Boundaries).Distinct()], x => domains.Exists(each => each.Allows(x)));

    /// <summary>For a name, perhaps with fields, in a rule's formula. Anything else may have any value.</summary>
    private Domain Of(Term term, Rule within, int depth)
    {
        if (term.Path() is not [var name, .. var fields])
            return Domain.Any;
        var parameter = within.Formula.Parameters?.ToList().FindIndex(each => NameMatching.Comparer.Equals(each, name));
        if (parameter >= 0 && fields.Length == 0)
            return OfParameter(within, parameter.Value, depth);
        if (parameter >= 0 || Rules[name].FirstOrDefault() is not { } named)
            return OfItem(fields);
        if (named.Formula.IsInput)
            return Of(file.Requirements.Called(named.Name).RequirementsOf(fields));
        var isListed = named.Table is { Result.Formulas.Count: 0, Table.Head.Policy: not Policy.All };
        return isListed && fields.Length == 0 ? OfResult(named.Table!.Result) : Domain.Any;
    }

    private Domain OfParameter(Rule rule, int position, int depth)
    {
        if (_ofParameters.TryGetValue((rule.Name, position), out var known))
            return known;
        if (depth == MostCallsFollowed)
            return Domain.Any;
        var passed = Calls[rule.Name].Select(each => Of(each.Call.Parts[position], each.Caller, depth + 1));
        return _ofParameters[(rule.Name, position)] = Either([.. passed.Distinct()]);
    }

    // In line.qty, the line is taken to be an item of an input that says what its qty must be.
    private Domain OfItem(string[] fields)
    {
        var told = file.Requirements.Inputs.Where(input => fields.Length > 0 && input.RequirementsOf(fields).Any());
        return Either([.. told.Select(input => Of(input.RequirementsOf(fields)))]);
    }
}
