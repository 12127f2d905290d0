using Calculator.Rules.Model;

namespace Calculator.Rules.Kinds;

/// <summary>Tells each input the kinds that its uses show, for itself and for its fields. All its uses must agree.</summary>
internal sealed class InputKinds
{
    private readonly Dictionary<Input, Dictionary<string, UsesSeen>> _found = [];

    private InputKinds()
    {
    }

    public static void Tell(Requirements requirements, FileKinds kinds)
    {
        var inputs = new InputKinds();
        foreach (var input in requirements.Inputs)
        {
            foreach (var line in input.Demands.Where(line => line.Tested is not null))
                inputs.About(input, line.Fields).Note(KindSets.TestedBy(line.Tested!), KindSets.HasCodes(line.Tested!));
        }

        // Following one use may lose a value that an earlier one was about.
        var uses = kinds.UsesOf<NamedValue>().Where(each => each.Origin.Owner.Formula.IsInput).ToList();
        foreach (var (named, use) in uses)
            inputs.Note(requirements.Called(named.Owner.Name), named, use);

        foreach (var (input, paths) in inputs._found)
            input.Inferred = paths.ToDictionary(path => path.Key, path => (path.Value.Kind, path.Value.Wanted), NameMatching.Comparer);
    }

    private void Note(Input input, NamedValue named, Use use)
    {
        // A loop over lines.price shows nothing of a price.
        if (named.IsItem || (named.MayBeSpread && use.Wanted == KindSet.List))
            return;
        var seen = About(input, named.Fields);
        seen.MayBeLost |= named.IsLost;
        seen.Note(use);

        // Had the owner been a list, its field would be one too.
        if (named.MayBeSpread && !use.Wanted.Meets(KindSet.List))
            Note(input, named.Parent!, use with { Wanted = KindSet.Record });
    }

    private UsesSeen About(Input input, IReadOnlyList<string> fields)
    {
        _found.TryAdd(input, new(NameMatching.Comparer));
        var path = string.Join('.', fields);
        _found[input].TryAdd(path, new UsesSeen());
        return _found[input][path];
    }
}
