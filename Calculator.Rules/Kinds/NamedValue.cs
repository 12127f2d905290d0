using Calculator.Rules.Model;

namespace Calculator.Rules.Kinds;

/// <summary>
/// A value that is known only by its name: an input, a parameter or a rule with an "is" line, or a field or an item of one.
/// </summary>
internal sealed class NamedValue : Origin
{
    private const int DeepestFollowed = 10;

    private readonly IReadOnlyList<Requirement> _ownersLines;
    private readonly int _depth;
    private Dictionary<string, Origins>? _fields;
    private Origins? _items;
    private KindSet? _kinds;
    private bool _isLost;

    public NamedValue(Rule owner, IReadOnlyList<Requirement> lines, int? parameter = null)
    {
        Owner = owner;
        Parameter = parameter;
        _ownersLines = lines;
        Lines = [.. lines.Where(line => line.Fields.Count == 0)];
    }

    private NamedValue(NamedValue parent, string? field)
    {
        Owner = parent.Owner;
        Parameter = parent.Parameter;
        Parent = parent;
        IsItem = field is null;
        Fields = field is null ? parent.Fields : [.. parent.Fields, field];
        _ownersLines = parent._ownersLines;
        _depth = parent._depth + 1;
        Lines = IsItem ? [] : [.. _ownersLines.Where(line => line.Fields.SequenceEqual(Fields, NameMatching.Comparer))];
    }

    /// <summary>The input or rule.</summary>
    public Rule Owner { get; }

    /// <summary>Which of the owner's parameters it starts from, if any.</summary>
    public int? Parameter { get; }

    /// <summary>What it is a field or an item of.</summary>
    public NamedValue? Parent { get; }

    public bool IsItem { get; }

    /// <summary>The fields that lead to it, through any lists.</summary>
    public string[] Fields { get; } = [];

    /// <summary>Whether it, or what it is part of, went somewhere that was not followed. It may then have uses that nobody saw.</summary>
    public bool IsLost => _isLost || Parent?.IsLost == true;

    /// <summary>Whether that happened to it or to any part of it.</summary>
    public bool HasLostPart { get; private set; }

    /// <summary>What it must be.</summary>
    public Requirement[] Lines { get; }

    /// <summary>Whether it may be the list of such a field, as <c>lines.price</c> is.</summary>
    public bool MayBeSpread => !IsItem && Parent is { IsItem: false };

    public override KindSet Kinds => _kinds ??=
        Lines.Aggregate(KindSet.Any, (kinds, line) => kinds & KindSets.Of(line)) | (MayBeSpread ? KindSet.List : KindSet.None);

    // For a parameter, that is settled once its arguments take its place.
    public override bool MayBeNull => Parameter is not null || (Lines.Length > 0 && Array.TrueForAll(Lines, line => line.AllowsNull));

    // A field with a line of its own is one value, so a list there is the list of that field.
    public override Origins Items => _items ??= MayBeSpread && Lines.Length > 0 ? Origins.Of(this) : Child(fieldName: null);

    public override Origins Field(string name)
    {
        _fields ??= new(NameMatching.Comparer);
        if (!_fields.TryGetValue(name, out var field))
            _fields[name] = field = Child(name);
        return field;
    }

    public override void Lose()
    {
        _isLost = true;
        for (var whole = this; whole is not null; whole = whole.Parent)
            whole.HasLostPart = true;
    }

    /// <summary>For a parameter, or a part of one: the same part of what is passed.</summary>
    public Origins Within(Origins argument)
    {
        if (Parent is null)
            return argument;
        return IsItem ? Parent.Within(argument).Items : Parent.Within(argument).Field(Fields[^1]);
    }

    private Origins Child(string? fieldName) => _depth < DeepestFollowed ? Origins.Of(new NamedValue(this, fieldName)) : Origins.Unknown;
}
