using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.Blame;

/// <summary>Finds what formulas need of the inputs, from the kinds of their file.</summary>
internal sealed class Needs(RuleFile file, FileKinds kinds)
{
    private readonly Dictionary<string, List<Need>> _certain = [];
    private readonly Dictionary<(string Rule, ErrorKind Kind, int? Line, int? Column), List<Need>> _atPlace = [];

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
        if (error.FormulaName is not { } name || error.Kind is not (ErrorKind.InvalidParams or ErrorKind.UnknownName or ErrorKind.Ambiguous))
            return [];
        lock (kinds)
        {
            var key = (name, error.Kind, error.Line, error.Column);
            if (!_atPlace.TryGetValue(key, out var needs))
                _atPlace[key] = needs = At(kinds.Of(file.Rules.Find(rule => rule.Name == name)!), error);
            return needs;
        }
    }

    private static IEnumerable<Need> Of(Use use, RuleKinds rule, bool takesNull) =>
        rule.Followed(use.Origins).OfInputs.Select(named => new Need(named, use.Wanted, takesNull));

    private static List<Need> At(RuleKinds rule, CalculatorException error)
    {
        var failed = rule.Rule.Tree?.Terms().Where(term => StartsAtError(term.Place) || (term.Parts.Length < 2 && StartsAtError(term.Extent))).ToList() ?? [];
        var operands = failed.SelectMany(term => term.Parts).ToHashSet();
        var arguments = failed.Where(term => term.Kind == TokenKind.Call && Conditional.Of(term) is null).SelectMany(term => term.Parts).ToHashSet();

        var toBeThere = rule.Reads.Where(read => failed.Contains(read.Term)).SelectMany(read => Of(read, rule, takesNull: true));
        var toBeOfKind = rule.Uses.Where(use => operands.Contains(use.Term) || failed.Contains(use.Term))
            .SelectMany(use => Of(use, rule, takesNull: use.IsEquality && rule.Rule.Table is null));
        var toBeGiven = rule.Reads.Where(read => arguments.Contains(read.Term)).SelectMany(read => Of(read, rule, takesNull: false));

        // In a table, it is a cell that can be read in two ways.
        var takesNumerals = error.Kind != ErrorKind.Ambiguous || rule.Rule.Table is not null;
        return [.. toBeThere.Concat(toBeOfKind).Concat(toBeGiven).Select(need => need with { TakesNumerals = takesNumerals })];

        bool StartsAtError(Place place) => rule.Rule.PlaceOf(place) is var at && at.Line == error.Line && at.Column == error.Column;
    }

    // A value that has come through a choice, such as that of an input with a default, may not be the input's.
    private static IEnumerable<Need> CertainIn(RuleKinds rule) => rule.Reads.Concat(rule.Uses)
        .Where(use => use.Guard == Guard.None || IsTestedByEveryRow(use.Term, rule.Rule))
        .Where(use => use.Term.Path() is not [] && (use.Origins.All.Length == 1 || IsInput(use)))
        .SelectMany(use => Of(use, rule, takesNull: use.IsEquality || use.Wanted == KindSet.Any));

    private static bool IsTestedByEveryRow(Term term, Rule rule)
    {
        var subject = Array.IndexOf(rule.Subjects, term);
        return subject >= 0 && Array.TrueForAll(rule.Table!.Table.Rows, row => row.Level > 0 || !row.Tests[subject].IsAnything);
    }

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
