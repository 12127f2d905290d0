using Calculator.Rules.Conditions;
using Calculator.Rules.Model;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Proofs;

/// <summary>Holds one result of a table against the same with a slip, for one value from each group that neither can tell apart.</summary>
internal sealed class TableProof(Rule original, Rule slipped, Prover prover)
{
    private Table Before => original.Table!.Table;

    private Table After => slipped.Table!.Table;

    /// <param name="domains">What each heading can be.</param>
    public bool Holds(Domain[] domains)
    {
        var sides = Enumerable.Range(0, domains.Length).ToList();
        if (After.Subjects.Length != domains.Length || !sides.TrueForAll(side => AreAlike(Argument(original, side), Argument(slipped, side), [])))
            return false;

        IEnumerable<Sample[]> cases = [[]];
        foreach (var samples in sides.Select(side => SamplesOf(side, domains[side])))
            cases = cases.SelectMany(_ => samples, (earlier, sample) => (Sample[])[.. earlier, sample]);
        return cases.Any() && cases.All(samples => prover.Afford(1) && AgreeOn(samples));
    }

    private static Formula Argument(Rule rule, int index) => new(rule.Tree!.Parts[index], rule.Formula.Text!);

    private static List<int> Winners(Table table, Sample[] samples) =>
        table.Winners(table.Index.AllAt([.. samples.Select((sample, side) => table.AtomMaps[side].AtomOf(sample.Value))], _ => { }));

    private static Formula CellOf(Rule rule, int row)
    {
        if (rule.Table!.ArgumentOf(row) is { } argument)
            return Argument(rule, argument);
        return new Formula(new ConstantTerm(TokenKind.Folded, default, rule.Table.Result.Outcomes[row].Value), Text: "");
    }

    private List<Sample> SamplesOf(int side, Domain domain)
    {
        var conditions = Before.Rows.Concat(After.Rows).SelectMany(row => row.Tests[side].Conditions).Distinct().ToList();
        var map = new AtomMap(conditions, mayNotOverlap: false, decimalComma: false);
        var values = Samples.Of(map, domain.WithNumerals(_ => true)).Values;
        return [.. values.Select(value => new Sample(value, IsLimit: value.Kind == ValueKind.Number && map.Numbers.Amounts.Contains(value.AsNumber())))];
    }

    private bool AgreeOn(Sample[] samples)
    {
        var (before, after) = (Winners(Before, samples), Winners(After, samples));
        return before.Count == after.Count && before.Zip(after).All(rows => AreAlike(CellOf(original, rows.First), CellOf(slipped, rows.Second), samples));
    }

    // Only at a limit is the sample all that its group has.
    private bool AreAlike(Formula one, Formula other, Sample[] samples)
    {
        if (one.Term is ConstantTerm first && other.Term is ConstantTerm second)
            return first.Value == second.Value;
        if (one.Term.Outer.In(one.Text) == other.Term.Outer.In(other.Text))
            return true;
        var limits = samples.Index().Where(each => each.Item.IsLimit);
        return prover.AreAlike(one, other, limits.Aggregate(Facts.None, (facts, limit) => prover.Assuming(Argument(original, limit.Index), limit.Item.Value, facts)));
    }

    private readonly record struct Sample(Value Value, bool IsLimit);
}
