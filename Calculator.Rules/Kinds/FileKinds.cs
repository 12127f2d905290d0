using Calculator.Rules.Model;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Kinds;

/// <summary>
/// The kinds in a rule file that has no mistakes. Each rule is walked once, after those that it uses. Then what is passed
/// to parameters, and what is guarded, flows the other way.
/// </summary>
internal sealed class FileKinds
{
    private readonly Dictionary<string, RuleKinds> _byName;

    public FileKinds(RuleFile file)
    {
        Rules = file.Rules.ConvertAll(rule => new RuleKinds(rule));
        _byName = Rules.ToDictionary(each => each.Rule.Name, Names.Comparer);
        var usersFirst = Circles.UsersFirst(file.Uses());
        foreach (var position in usersFirst.Reverse())
            Walk(Rules[position], file.Requirements.Of(file.Rules[position].Name));
        foreach (var position in usersFirst)
            FollowMentions(Rules[position]);
    }

    /// <summary>In the order of the file.</summary>
    public List<RuleKinds> Rules { get; }

    /// <summary>Each use in the file, once for each such place that its value may come from.</summary>
    public IEnumerable<(T Origin, Use Use)> UsesOf<T>()
        where T : Origin =>
        from rule in Rules
        from use in rule.Uses
        from origin in rule.Followed(use.Origins).All.OfType<T>()
        select (origin, use);

    public RuleKinds Of(Rule rule) => _byName[rule.Name];

    /// <summary>Where the value of each of a table's headings may come from.</summary>
    public Origins[] SubjectsOf(Table table)
    {
        var rule = _byName[table.Head.Results[0]];
        return Array.ConvertAll(rule.Subjects, rule.Followed);
    }

    private static void FollowMentions(RuleKinds rule)
    {
        var mentions = rule.Mentions;
        rule.IsGuarded = mentions.Count > 0 && (rule.Rule.Formula.CallsItself || mentions.TrueForAll(IsGuarded));
        var isFollowed = mentions.Count > 0 && !rule.Rule.Formula.CallsItself;
        foreach (var call in mentions)
        {
            foreach (var (parameter, argument) in rule.Parameters.Zip(call.Arguments))
            {
                if (rule.Rule.Formula.CallsItself || parameter.HasLostPart)
                    call.By.Followed(argument).Lose();
            }
        }

        rule.Arguments = [.. (rule.Rule.Formula.Parameters ?? []).Select((_, i) => isFollowed ? AllPassedAt(i) : Origins.Unknown)];

        Origins AllPassedAt(int parameter) => Origins.Either(mentions.Select(call => Passed(call, parameter)));

        static Origins Passed(Mention call, int parameter)
        {
            var passed = call.By.Followed(call.Arguments[parameter]);
            return IsGuarded(call) ? passed.Guarded : passed;
        }

        static bool IsGuarded(Mention mention) => mention.Guard != Guard.None || mention.By.IsGuarded;
    }

    private void Walk(RuleKinds own, IReadOnlyList<Requirement> lines)
    {
        var rule = own.Rule;
        if (rule.Tree is { } tree)
            own.Formula = new TreeWalk(own, _byName).Of(tree);
        if (rule.Formula.IsInput)
        {
            own.Result = Origins.Either([Origins.Of(new NamedValue(rule, lines)), own.Formula.Guarded]);
            return;
        }

        var compared = lines.SelectMany(line => line.Bounds).Select(bound => _byName.GetValueOrDefault(bound.Path[0]));
        foreach (var other in compared.Where(other => other is { Rule.Formula.Parameters: null } && other != own))
            other!.Mentions.Add(new Mention(own, [], Guard.None));

        // Past a line with "is", what it says is all that counts.
        var ownLines = lines.Where(line => line.Fields.Count == 0).ToList();
        own.Result = ownLines.Count > 0 ? Origins.Of(new NamedValue(rule, lines)) : own.Formula;
        own.Uses.AddRange(ownLines.Select(line => new Use(rule.Tree!, own.Formula, KindSets.Of(line), Guard.None)));
    }
}
