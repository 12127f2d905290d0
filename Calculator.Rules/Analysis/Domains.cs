using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;

namespace Calculator.Rules.Analysis;

/// <summary>Says which values a term can have, from where they may come.</summary>
internal sealed class Domains
{
    private readonly Dictionary<Origin, Domain> _known = [];

    public Domain Of(Origins origins)
    {
        var domains = Array.ConvertAll(origins.All, Of);
        if (domains is [var only])
            return only;
        if (domains is [] || domains.Contains(Domain.Any))
            return Domain.Any;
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

            // A written null is nearly always tested for before it can reach a table.
            Literal written => OfValues(written.Value.Kind == ValueKind.Nothing ? [] : [written.Value]),
            WorkedOut when !origin.Kinds.Meets(KindSet.Text) => new Domain([], value => origin.Kinds.Meets(KindSets.Of(value))),
            _ => Domain.Any,
        };
    }
}
