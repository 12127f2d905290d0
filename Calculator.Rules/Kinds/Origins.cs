namespace Calculator.Rules.Kinds;

/// <summary>
/// All the places that a term's value may come from. Past a fixed number they count as unknown, so the work on each term
/// is bounded.
/// </summary>
internal sealed class Origins
{
    private const int MostFollowed = 64;

    private static readonly Origins[] OfKinds =
        [.. Enumerable.Range(0, (int)KindSet.Any + 1).Select(kinds => new Origins(kinds == 0 ? [] : [new WorkedOut((KindSet)kinds)], mayBeNull: false))];

    private Origins(Origin[] all, bool mayBeNull)
    {
        All = all;
        MayBeNull = mayBeNull;
        foreach (var origin in all)
        {
            Kinds |= origin.Kinds;
            Size += origin.Size;
        }
    }

    public static Origins Unknown => Of(KindSet.Any);

    /// <summary>For what never gives a value, as <c>refuse</c> does not.</summary>
    public static Origins None => Of(KindSet.None);

    public Origin[] All { get; }
    public KindSet Kinds { get; }
    public int Size { get; }

    /// <summary>Whether a null may come from one of them, with no <c>??</c> on the way.</summary>
    public bool MayBeNull { get; }

    public Origins WithoutNull => MayBeNull ? new Origins(All, mayBeNull: false) : this;

    /// <summary>Those that are an input, or a part of one.</summary>
    public IEnumerable<NamedValue> OfInputs => All.OfType<NamedValue>().Where(named => named.Owner.Formula.IsInput);

    public Origins Items => Either(All.Select(origin => origin.Items));

    /// <summary>With each list replaced by its items, as <c>sum</c> takes them.</summary>
    public Origins Flattened => Either(All.Select(origin => origin is ListOf ? origin.Items.Flattened : Of(origin)));

    /// <summary>The same after a choice.</summary>
    public Origins Guarded => Array.Exists(All, origin => origin is ResultCells or ListOf or RecordOf)
        ? Map(origin => Of(origin is ResultCells cells ? cells.Guarded : origin))
        : this;

    public static Origins Of(KindSet kinds) => OfKinds[(int)kinds];

    public static Origins Of(Origin only) => new Origins([only], only.MayBeNull).WithinLimit();

    public static Origins Either(IEnumerable<Origins> alternatives)
    {
        HashSet<Origin> seen = [];
        List<Origin> all = [];
        var mayBeNull = false;
        foreach (var alternative in alternatives)
        {
            all.AddRange(alternative.All.Where(seen.Add));
            mayBeNull |= alternative.MayBeNull;
        }

        return new Origins([.. all], mayBeNull).WithinLimit();
    }

    public void Lose() => Array.ForEach(All, origin => origin.Lose());

    public Origins Field(string name) => Either(All.Select(origin => origin.Field(name)));

    public Origins Map(Func<Origin, Origins> replace)
    {
        var replaced = All is [var only] ? only.Map(replace) : Either(All.Select(origin => origin.Map(replace)));
        return MayBeNull ? replaced : replaced.WithoutNull;
    }

    /// <summary>With what is passed in the place of each parameter.</summary>
    public Origins With(Func<NamedValue, Origins> argumentFor) =>
        Map(origin => origin is NamedValue { Parameter: not null } named ? named.Within(argumentFor(named)) : Of(origin));

    private Origins WithinLimit()
    {
        if (Size <= MostFollowed)
            return this;
        Lose();
        return new Origins(Of(Kinds).All, MayBeNull);
    }
}
