using Calculator.Rules.Model;

namespace Calculator.Rules.Kinds;

/// <summary>Tells each input the kinds that its uses show, for itself and for its fields. All its uses must agree.</summary>
internal sealed class InputKinds
{
    private readonly Dictionary<Input, Dictionary<string, Evidence>> _found = [];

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
        var uses =
            from rule in kinds.Rules
            from use in rule.Uses
            from named in rule.Followed(use.Origins).All.OfType<NamedValue>()
            where named.Owner.Formula.IsInput
            select (named, use);
        foreach (var (named, use) in uses.ToList())
            inputs.Note(requirements.Called(named.Owner.Name), named, use);

        foreach (var (input, paths) in inputs._found)
            input.Inferred = paths.ToDictionary(path => path.Key, path => path.Value.Verdict, NameMatching.Comparer);
    }

    private void Note(Input input, NamedValue named, Use use)
    {
        // A loop over lines.price shows nothing of a price.
        if (named.IsItem || (named.MayBeSpread && use.Wanted == KindSet.List))
            return;
        var evidence = About(input, named.Fields);
        evidence.MayBeLost |= named.IsLost;
        if (use.Guard == Guard.Hidden)
            evidence.NoteHidden(use.Wanted);
        else
            evidence.Note(use.Wanted, use.TakesCodes);

        // Had the owner been a list, its field would be one too.
        if (named.MayBeSpread && !use.Wanted.Meets(KindSet.List))
            Note(input, named.Parent!, use with { Wanted = KindSet.Record });
    }

    private Evidence About(Input input, IReadOnlyList<string> fields)
    {
        _found.TryAdd(input, new(NameMatching.Comparer));
        var path = string.Join('.', fields);
        _found[input].TryAdd(path, new Evidence());
        return _found[input][path];
    }

    private sealed class Evidence
    {
        private KindSet _shown = KindSet.Any;
        private KindSet _allowed = KindSet.Any;
        private bool _takesCodes;

        public bool MayBeLost { get; set; }

        // A use that nobody saw may want the number that a cell looks like.
        public (InputKind Kind, bool TakesCodes) Verdict => _shown.Meets(_allowed) && !(MayBeLost && _shown == KindSet.Text)
            ? (_shown.ForHost(), _takesCodes)
            : default;

        public void Note(KindSet wanted, bool takesCodes)
        {
            _shown &= wanted;
            _takesCodes |= takesCodes && wanted == KindSet.Text;
        }

        /// <summary>A use that may fail on purpose shows no kind, but it can still speak against one.</summary>
        public void NoteHidden(KindSet wanted) => _allowed &= wanted;
    }
}
