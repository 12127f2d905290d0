using Calculator.Rules.Model;

namespace Calculator.Rules.Kinds;

/// <summary>Tells each input the kinds that its uses show, for itself and for its fields. All its uses must agree.</summary>
internal sealed class InputKinds
{
    private readonly Dictionary<Input, Dictionary<string, KindSet>> _shown = [];

    private InputKinds()
    {
    }

    public static void Tell(Requirements requirements, FileKinds kinds)
    {
        var found = new InputKinds();
        foreach (var input in requirements.Inputs)
        {
            foreach (var line in input.Demands.Where(line => line.Tested is not null))
                found.Narrow(input, line.Fields, KindSets.TestedBy(line.Tested!));
        }

        var uses =
            from rule in kinds.Rules
            from use in rule.Uses
            where use.Guard != Guard.Hidden
            from named in rule.Followed(use.Origins).All.OfType<NamedValue>()
            where named.Owner.Formula.IsInput
            select (named, use.Wanted);
        foreach (var (named, wanted) in uses)
            found.Note(requirements.Called(named.Owner.Name), named, wanted);

        foreach (var (input, paths) in found._shown)
            input.Inferred = paths.ToDictionary(path => path.Key, path => path.Value.ForHost(), NameMatching.Comparer);
    }

    private void Note(Input input, NamedValue named, KindSet wanted)
    {
        // A loop over lines.price shows nothing of a price.
        if (named.IsItem || (named.MayBeSpread && wanted == KindSet.List))
            return;
        Narrow(input, named.Fields, wanted);

        // Had the owner been a list, its field would be one too.
        if (named.MayBeSpread && !wanted.Meets(KindSet.List))
            Note(input, named.Parent!, KindSet.Record);
    }

    private void Narrow(Input input, IReadOnlyList<string> fields, KindSet wanted)
    {
        if (!_shown.TryGetValue(input, out var paths))
            _shown[input] = paths = new(NameMatching.Comparer);
        var path = string.Join('.', fields);
        paths[path] = paths.GetValueOrDefault(path, KindSet.Any) & wanted;
    }
}
