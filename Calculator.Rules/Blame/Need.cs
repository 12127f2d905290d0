using Calculator.Rules.Kinds;
using Calculator.Rules.Text;

namespace Calculator.Rules.Blame;

/// <summary>What one place in a formula needs of an input, or of a part of one.</summary>
/// <param name="Named">The input, field or item.</param>
/// <param name="Wanted">The kinds that would do. Any means that it only has to be there.</param>
/// <param name="TakesNull">Whether null would do too.</param>
internal sealed record Need(NamedValue Named, KindSet Wanted, bool TakesNull)
{
    /// <summary>Whether text will do for the number or the date that it looks like.</summary>
    public bool TakesNumerals { get; init; } = true;

    /// <summary>The values in a case that do not meet it, in their order.</summary>
    public IEnumerable<InputProblem> UnmetIn(Value inputs)
    {
        var input = Named.Owner;
        if (FieldOf(inputs, input.Name) is { } given)
            return In(given, input.Name, depth: 0);
        var isMissing = Wanted == KindSet.Any && input.Tree is null;
        return isMissing ? [new InputProblem(input.Name, Fail.MissingInput(input.Name).Explanation)] : [];
    }

    private static Value? FieldOf(Value owner, string name)
    {
        if (owner.Collection is not { Names: { } names } record)
            return default(Value?);
        var place = names.IndexOf(name) is >= 0 and var exact ? exact : names.LooseIndexOf(name, claimed: []);
        return place < 0 ? default(Value?) : record.Items[place];
    }

    private IEnumerable<InputProblem> In(Value value, string path, int depth)
    {
        var isAtEnd = depth == Named.Fields.Length;
        var wantsItems = Named.IsItem || (Wanted != KindSet.Any && Wanted.Meets(KindSet.List) && Wanted.Meets(KindSet.Ordered));
        if (value.Kind == ValueKind.List && (!isAtEnd || wantsItems))
            return value.AsList().SelectMany((item, i) => In(item, $"{path}[{i}]", depth));
        if (isAtEnd)
            return IsMetBy(value) ? [] : [new InputProblem(path, $"The input {path} must be {InWords()}, but it is {ValueWriter.InMessage(value)}.")];

        var fieldPath = $"{path}.{Named.Fields[depth]}";
        if (FieldOf(value, Named.Fields[depth]) is { } field)
            return In(field, fieldPath, depth + 1);
        return Wanted == KindSet.Any && value.Kind == ValueKind.Record ? [new InputProblem(fieldPath, $"The input {fieldPath} is missing.")] : [];
    }

    // If the file itself allows the value, it is for the file to cope with it.
    private bool IsMetBy(Value value)
    {
        if (Named.Lines.Length > 0)
            return true;
        var isDefault = Named.Parent is null && Named.Owner.Tree?.Name.Equals("null", StringComparison.OrdinalIgnoreCase) == true;
        if (value.Kind == ValueKind.Nothing)
            return TakesNull || isDefault;
        return Wanted.Meets(value.Kind == ValueKind.Text && !TakesNumerals ? KindSet.Text : KindSets.Of(value));
    }

    private string InWords() => Wanted switch
    {
        KindSet.Any => "given",
        KindSet.List | KindSet.Record => "a record, or a list of them",
        _ => Wanted.InWords(),
    };
}
