using Calculator.Rules.Conditions;
using Calculator.Rules.Model;

namespace Calculator.Rules.Kinds;

/// <summary>A place where a formula needs a value of some kinds.</summary>
internal sealed record Use(Term Term, Origins Origins, KindSet Wanted, Guard Guard)
{
    /// <summary>Whether it is one side of an equality, where several kinds may be mixed on purpose.</summary>
    public bool IsEquality { get; init; }

    /// <summary>Whether it would take digits for text. Beside plain words, a number is more likely a mistake than a code.</summary>
    public bool TakesCodes { get; init; }
}

/// <summary>A test of some term against a written value.</summary>
internal sealed record WrittenTest(Term Subject, Origins Origins, Sign Sign, ConstantTerm Operand);

/// <summary>A place where a formula names another rule. For a call, it has the arguments.</summary>
internal sealed record Mention(RuleKinds By, Origins[] Arguments, Guard Guard);

/// <summary>What is known of the kinds in one rule or input.</summary>
internal sealed class RuleKinds(Rule rule)
{
    public Rule Rule => rule;

    /// <summary>Of its formula's value.</summary>
    public Origins Formula { get; set; } = Origins.None;

    /// <summary>Of its value, as other rules get it. Unknown until it has been walked, and so for a rule that calls itself.</summary>
    public Origins Result { get; set; } = Origins.Unknown;

    /// <summary>Of each heading, if it is a table.</summary>
    public Origins[] Subjects { get; set; } = [];

    public List<Use> Uses { get; } = [];

    /// <summary>Each name of an input, and each field that is not left of <c>??</c>. They want nothing but to be there.</summary>
    public List<Use> Reads { get; } = [];

    public List<WrittenTest> Tests { get; } = [];

    /// <summary>Where other rules name it.</summary>
    public List<Mention> Mentions { get; } = [];

    public NamedValue[] Parameters { get; } = [.. (rule.Formula.Parameters ?? []).Select((_, position) => new NamedValue(rule, [], position))];

    /// <summary>For each parameter, all that any call passes.</summary>
    public Origins[] Arguments { get; set; } = [];

    /// <summary>Whether other rules use it, and all of them only behind a guard.</summary>
    public bool IsGuarded { get; set; }

    /// <summary>Origins in its formula, followed back through its parameters.</summary>
    public Origins Followed(Origins origins) =>
        Arguments.Length == 0 ? origins : origins.With(named => Arguments[named.Parameter!.Value]);
}
