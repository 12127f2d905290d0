using Calculator.Rules.Cells;
using Calculator.Rules.Model;

namespace Calculator.Rules;

/// <summary>What a rule file says about one input: enough to draw a field of a form. Immutable.</summary>
public sealed class Input
{
    private readonly Lazy<Value?> _default;

    internal Input(Rule rule, List<Requirement> demands, Language language)
    {
        Demands = demands;
        Name = rule.Name;
        DefaultFormula = rule.Formula.Text?.Trim();
        _default = new(() => language.ConstantOf(rule));
    }

    /// <summary>As the file spells it.</summary>
    public string Name { get; }

    /// <summary>The default as it is written, or null if it has none.</summary>
    public string? DefaultFormula { get; }

    /// <summary>Its value. Null too if the default depends on a rule or another input.</summary>
    public Value? Default => DefaultFormula is null ? default(Value?) : _default.Value;

    /// <summary>The kind that its line with <c>is</c> names, or else the one that all its uses agree on.</summary>
    public InputKind Kind => KindOf();

    /// <summary>What it must be, and what its fields must be, in the order of the file.</summary>
    public IReadOnlyList<Requirement> Requirements => Demands.AsReadOnly();

    internal List<Requirement> Demands { get; }

    /// <summary>What its uses show, by the fields with a point between them. Set once, while the rules load.</summary>
    internal Dictionary<string, (InputKind Kind, Wanted Wanted)> Inferred { get; set; } = [];

    /// <summary>The <see cref="Kind"/> of a field, such as <c>price</c> of the input <c>lines</c>. Fields lead through any lists.</summary>
    public InputKind KindOf(params IReadOnlyList<string> fields)
    {
        var declared = RequirementsOf(fields).Select(line => line.IsYesOrNo ? InputKind.YesOrNo : line.Kind).DefaultIfEmpty().Max();
        return declared != InputKind.Any ? declared : InferredFor(fields).Kind;
    }

    /// <summary>
    /// Whether the input, or this field of it, must be text. A cell for it is then to be taken as it is typed.
    /// </summary>
    public bool IsText(params IReadOnlyList<string> fields) =>
        RequirementsOf(fields).Any(requirement => requirement.Kind == InputKind.Text);

    internal Wanted WantedOf(params IReadOnlyList<string> fields) => KindOf(fields) switch
    {
        InputKind.Text when IsText(fields) => Wanted.Text,
        InputKind.Number or InputKind.WholeNumber => Wanted.Number,
        InputKind.Date => Wanted.Date,
        InputKind.YesOrNo => Wanted.YesOrNo,
        _ => InferredFor(fields).Wanted,
    };

    internal IEnumerable<Requirement> RequirementsOf(IReadOnlyList<string> fields) =>
        Demands.Where(requirement => requirement.Fields.SequenceEqual(fields, NameMatching.Comparer));

    private (InputKind Kind, Wanted Wanted) InferredFor(IReadOnlyList<string> fields) => Inferred.GetValueOrDefault(string.Join('.', fields));
}
