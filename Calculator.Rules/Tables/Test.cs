namespace Calculator.Rules;

/// <summary>What a row asks of one heading's value.</summary>
/// <param name="Atoms">The values that it holds for.</param>
/// <param name="Typed">The cell.</param>
internal sealed record Test(AtomSet Atoms, string Typed)
{
    /// <summary>The kind that it puts in order, if it does.</summary>
    public ValueKind? Orders { get; private init; }

    /// <summary>If it has text such as 10-49, the spelling that was meant.</summary>
    public string? StrayRange { get; private init; }

    public bool IsAnything => Atoms.Contains(Scale.Failed);

    /// <exception cref="CalculatorException">No value can pass it.</exception>
    public static Test Of(Condition[][] alternatives, string typed, Scale scale)
    {
        var sets = Array.ConvertAll(alternatives, conditions => WhereAll(conditions, scale));
        if (Array.Exists(sets, set => set.IsEmpty))
            throw new CalculatorException(ErrorKind.Syntax, $"No value can pass {ValueWriter.InMessage(typed)}. Check its ends.");
        var all = alternatives is [var only] ? only : [.. alternatives.SelectMany(conditions => conditions)];
        return new Test(sets is [var one] ? one : AtomSet.Union(sets.SelectMany(set => set.Runs)), typed)
        {
            Orders = Array.Find(all, condition => condition.IsOrder)?.Operand.Kind,
            StrayRange = scale.HasStrayRange ? all.Select(Scale.StrayRangeIn).OfType<string>().FirstOrDefault() : null,
        };
    }

    /// <summary>For two columns with one subject, such as <c>weight &gt;</c> and <c>weight &lt;=</c>.</summary>
    public Test And(Test other) => new(Atoms.Intersect(other.Atoms), IsAnything ? other.Typed : Typed)
    {
        Orders = Orders ?? other.Orders,
        StrayRange = StrayRange ?? other.StrayRange,
    };

    /// <summary>Whether it neither holds nor fails for a value, as the same formula would be refused.</summary>
    public bool Refuses(int atom, Scale scale)
    {
        if (Atoms.Contains(atom))
            return false;
        var isOnlyNull = Atoms is { IsEmpty: false, First: Scale.Null, Last: Scale.Null };
        return atom == Scale.Failed
            || (atom == Scale.Foreign && !isOnlyNull)
            || (Orders == ValueKind.Number && !scale.IsNumber(atom))
            || (Orders == ValueKind.Date && !scale.IsDate(atom))
            || IsStrayRangeFor(atom, scale);
    }

    public bool IsStrayRangeFor(int atom, Scale scale) =>
        StrayRange is not null && scale.IsNumber(atom) && !scale.Numbers.IsSpelling(atom);

    private static AtomSet WhereAll(Condition[] conditions, Scale scale) => conditions switch
    {
        [] => AtomSet.Of(Scale.Failed, scale.Last),
        [var only] => scale.Where(only),
        [var one, var other] => scale.Where(one).Intersect(scale.Where(other)),
        _ => AtomSet.Intersection(conditions.Select(scale.Where)),
    };
}
