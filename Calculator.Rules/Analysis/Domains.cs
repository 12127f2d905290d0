using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;

namespace Calculator.Rules.Analysis;

/// <summary>Says which values a term can have, from where they may come.</summary>
internal sealed class Domains
{
    // A file may have very many tests on one input with very many choices. Past this many values in all, any is possible.
    private const int MostBoundaries = 2_000_000;

    private readonly Dictionary<Origin, Domain> _known = [];
    private long _boundariesGiven;

    /// <summary>For gaps alone. A row for a value that a formula never gives may be a precaution, or be there for other rules.</summary>
    public bool KnowsWholeResults { get; init; }

    /// <summary>The atoms that some allowed value has, be it only as a numeral in a text.</summary>
    public static AtomSet Reachable(AtomMap map, Domain domain)
    {
        if (domain == Domain.Any)
            return AtomSet.Of(AtomMap.Failed, map.Last);
        return AtomSet.Union(Samples.Of(map, domain.WithNumerals(_ => true)).Keys.Select(atom => (atom, atom)));
    }

    /// <summary>The same, with null among its values just where the file provides for one.</summary>
    public Domain WithNullOf(Origins origins)
    {
        var domain = Of(origins);
        return domain with
        {
            Boundaries = origins.MayBeNull ? [.. domain.Boundaries, Value.Nothing] : domain.Boundaries,
            Allows = value => value.Kind == ValueKind.Nothing ? origins.MayBeNull || domain == Domain.Any : domain.Allows(value),
        };
    }

    public Domain Of(Origins origins)
    {
        var domains = Array.ConvertAll(origins.All, Of);
        _boundariesGiven += domains.Sum(each => (long)each.Boundaries.Count);
        if (domains is [] || domains.Contains(Domain.Any) || _boundariesGiven > MostBoundaries)
            return Domain.Any;
        if (domains is [var only])
            return only;
        return new Domain([.. domains.SelectMany(each => each.Boundaries)], value => Array.Exists(domains, each => each.Allows(value)))
        {
            Decimals = domains.Max(each => each.Decimals),
        };
    }

    private static Domain OfLines(Requirement[] lines) =>
        new([.. lines.SelectMany(line => line.Boundaries)], value => Array.TrueForAll(lines, line => line.Allows(value)))
        {
            Decimals = lines.Min(line => line.Decimals) ?? 0,
        };

    private static Domain OfValues(HashSet<Value> values) => new([.. values], values.Contains);

    private Domain Of(Origin origin)
    {
        if (_known.TryGetValue(origin, out var known))
            return known;
        return _known[origin] = origin switch
        {
            NamedValue { Lines: [_, ..] lines } => OfLines(lines),
            ResultCells result => OfValues([.. result.Cells.Select(cell => cell.Value)]),
            Literal written => OfValues(written.MayBeNull ? [] : [written.Value]),
            WholeResult whole when KnowsWholeResults => new Domain([.. whole.Limits], whole.Allows),
            WorkedOut when !origin.Kinds.Meets(KindSet.Text) => new Domain([], value => origin.Kinds.Meets(KindSets.Of(value))),
            _ => Domain.Any,
        };
    }
}
