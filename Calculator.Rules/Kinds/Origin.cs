using Calculator.Rules.Model;
using Calculator.Rules.Text;

namespace Calculator.Rules.Kinds;

/// <summary>One place that a value may come from, unchanged. See also <see cref="NamedValue"/>.</summary>
internal abstract class Origin
{
    public abstract KindSet Kinds { get; }

    /// <summary>Whether the file itself provides for a null here.</summary>
    public virtual bool MayBeNull => false;

    /// <summary>How many origins it is, with all those inside it.</summary>
    public virtual int Size => 1;

    public virtual Origins Items => Origins.Unknown;

    public virtual Origins Field(string name) => Origins.Unknown;

    /// <summary>Notes that the value goes on to where it is not followed.</summary>
    public virtual void Lose()
    {
    }

    /// <summary>The same, with each origin inside it replaced.</summary>
    public virtual Origins Map(Func<Origin, Origins> replace) => replace(this);
}

/// <summary>A value that is worked out, so that only its kinds are known.</summary>
internal class WorkedOut(KindSet kinds) : Origin
{
    public override KindSet Kinds => kinds;
}

/// <summary>A value that stands in a formula.</summary>
internal sealed class Literal(Value value, Rule rule, Term term) : Origin
{
    public Value Value => value;
    public FilePlace Place => rule.PlaceOf(term.Extent);
    public override KindSet Kinds { get; } = KindSets.Of(value);
    public override bool MayBeNull => value.Kind == ValueKind.Nothing;

    public override Origins Field(string name) => value.Kind == ValueKind.Nothing ? Origins.None : Origins.Unknown;
}

/// <summary>The cells of a table's result that are no formulas.</summary>
internal sealed class ResultCells : Origin
{
    public ResultCells(Rule rule)
    {
        Rule = rule;

        // A card may have very many texts, so they are not read here.
        Kinds = Cells.Aggregate(KindSet.None, (kinds, cell) =>
            kinds | (cell.Value.Kind == ValueKind.Text ? KindSet.AnyText : KindSets.Of(cell.Value)));
        MayBeNull = Cells.Any(cell => cell.Value.Kind == ValueKind.Nothing);
        Guarded = new ResultCells(this);
    }

    private ResultCells(ResultCells unguarded)
    {
        Rule = unguarded.Rule;
        Kinds = unguarded.Kinds;
        MayBeNull = unguarded.MayBeNull;
        Guarded = this;
    }

    public Rule Rule { get; }
    public override KindSet Kinds { get; }
    public override bool MayBeNull { get; }

    /// <summary>The same once they have passed through a choice, which may keep some of them out.</summary>
    public ResultCells Guarded { get; }

    public bool IsGuarded => Guarded == this;

    public IEnumerable<(int Row, Value Value)> Cells =>
        Rule.Table!.Result.Outcomes.Index().Where(cell => cell.Item.Formula is null).Select(cell => (cell.Index, cell.Item.Value));

    public FilePlace PlaceOf(int row) => Rule.Table!.Table.Grid.PlaceOf(Rule.Table.Table.Rows[row].Source, Rule.Table.ColumnOf(row));
}

internal sealed class ListOf(Origins items) : Origin
{
    public override KindSet Kinds => KindSet.List;
    public override int Size => 1 + items.Size;
    public override Origins Items => items;

    public override Origins Field(string name) => Origins.Of(new ListOf(items.Field(name)));

    public override void Lose() => items.Lose();

    public override Origins Map(Func<Origin, Origins> replace) => Origins.Of(new ListOf(items.Map(replace)));
}

internal sealed class RecordOf(List<string> keys, Origins[] fields) : Origin
{
    public override KindSet Kinds => KindSet.Record;
    public override int Size { get; } = 1 + fields.Sum(each => each.Size);

    // Which field an index picks is not known.
    public override Origins Items => Lost();

    public bool Has(string name) => keys.Contains(name, NameMatching.Comparer);

    public override Origins Field(string name) =>
        keys.FindIndex(key => Names.Same(key, name)) is >= 0 and var place ? fields[place] : Lost();

    public override void Lose() => Array.ForEach(fields, each => each.Lose());

    public override Origins Map(Func<Origin, Origins> replace) =>
        Origins.Of(new RecordOf(keys, Array.ConvertAll(fields, each => each.Map(replace))));

    private Origins Lost()
    {
        Lose();
        return Origins.Unknown;
    }
}
