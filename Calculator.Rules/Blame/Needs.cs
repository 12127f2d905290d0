using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.Blame;

/// <summary>Finds what formulas need of the inputs, from the kinds of their file.</summary>
internal sealed class Needs(RuleFile file, FileKinds kinds)
{
    private readonly Dictionary<string, List<Need>> _certain = [];
    private readonly Dictionary<(string Rule, int? Line, int? Column), List<Need>> _atPlace = [];

    /// <summary>Those that these rules have in every case, whichever way their choices go.</summary>
    public List<Need> Certain(int[] asked)
    {
        var key = string.Join(' ', asked);

        // The kinds fill themselves in as they are asked.
        lock (kinds)
        {
            if (!_certain.TryGetValue(key, out var needs))
                _certain[key] = needs = [.. AlwaysWorkedOut(asked).SelectMany(CertainIn).Distinct()];
            return needs;
        }
    }

    /// <summary>Those of the term at which an evaluation has failed.</summary>
    public List<Need> At(CalculatorException error)
    {
        if (error.FormulaName is not { } name || error.Kind is not (ErrorKind.InvalidParams or ErrorKind.UnknownName))
            return [];
        lock (kinds)
        {
            var key = (name, error.Line, error.Column);
            if (!_atPlace.TryGetValue(key, out var needs))
                _atPlace[key] = needs = At(kinds.Of(file.Rules.Find(rule => rule.Name == name)!), error);
            return needs;
        }
    }

    private static IEnumerable<Need> Of(Use use, RuleKinds rule, bool takesNull) => rule.Followed(use.Origins).All
        .OfType<NamedValue>()
        .Where(named => named.Owner.Formula.IsInput)
        .Select(named => new Need(named, use.Wanted, takesNull));

    private static List<Need> At(RuleKinds rule, CalculatorException error)
    {
        var failed = rule.Rule.Tree?.Terms().Where(term => StartsAtError(term.Place) || (term.Parts.Length < 2 && StartsAtError(term.Extent))).ToList() ?? [];
        var concerned = failed.Concat(failed.SelectMany(term => term.Parts)).ToHashSet();
        var uses = rule.Reads.Where(read => failed.Contains(read.Term)).Concat(rule.Uses.Where(use => concerned.Contains(use.Term)));
        return [.. uses.SelectMany(use => Of(use, rule, takesNull: use.IsEquality && rule.Rule.Table is null))];

        bool StartsAtError(Place place) => rule.Rule.PlaceOf(place) is var at && at.Line == error.Line && at.Column == error.Column;
    }

    // A value that has come through a choice, such as that of an input with a default, may not be the input's.
    private static IEnumerable<Need> CertainIn(RuleKinds rule) => rule.Reads.Concat(rule.Uses)
        .Where(use => use.Guard == Guard.None && (use.Origins.All.Length == 1 || IsInput(use)) && use.Term.Path() is not [])
        .SelectMany(use => Of(use, rule, takesNull: use.IsEquality));

    private static bool IsInput(Use use) => use.Origins.All is [NamedValue named, ..] && use.Term.IsName() && Names.Same(named.Owner.Name, use.Term.Name);

    private IEnumerable<RuleKinds> AlwaysWorkedOut(int[] asked)
    {
        HashSet<RuleKinds> always = [.. asked.Select(position => kinds.Rules[position])];
        foreach (var rule in Circles.UsersFirst(file.Uses()).Select(position => kinds.Rules[position]))
        {
            // A call behind a choice may pass what the others do not.
            var certain = rule.Mentions.ConvertAll(mention => mention.Guard == Guard.None && always.Contains(mention.By));
            if (certain.Contains(true) && !rule.Rule.Formula.IsInput && (rule.Rule.IsResult || !certain.Contains(false)))
                always.Add(rule);
        }

        return kinds.Rules.Where(always.Contains);
    }
}
