using System.Collections.Frozen;
using System.ComponentModel;
using Calculator.Rules.Blame;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules;

/// <summary>
/// A file of rules, read and checked once. Each evaluation is one calculation: it works out only what is needed, each
/// rule at most once, and loses no digit between rules. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// Inputs come as a record, such as <see cref="Value.From{T}(T)"/> makes. Fields that are no input are ignored. A
/// failure is a <see cref="CalculatorException"/> with the rule as its <see cref="CalculatorException.FormulaName"/>,
/// and its line and column.
/// </remarks>
public sealed partial class RuleSet
{
    private readonly FrozenDictionary<string, int> _positions;
    private readonly FileKinds _kinds;
    private readonly Needs _needs;

    // A batch asks for the same rules again and again.
    private Selection _latest = new([], []);

    private RuleSet(RuleFile file, FileKinds kinds)
    {
        _kinds = kinds;
        _needs = new Needs(file, kinds);
        File = file;
        Inputs = [.. file.Rules.Where(rule => rule.Formula.IsInput).Select(rule => rule.Name)];
        Names = [.. file.Rules.Where(rule => rule.IsResult).Select(rule => rule.Name)];
        _positions = file.Rules.Index()
            .Where(rule => rule.Item.IsResult)
            .ToFrozenDictionary(rule => rule.Item.Name, rule => rule.Index, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The most characters in a rule file. It may have 50,000 rules and inputs.</summary>
    public static int MaxLength => RuleFile.MostCharacters;

    /// <summary>What the set takes, in the order of the file.</summary>
    public IReadOnlyList<string> Inputs { get; }

    /// <summary>The same inputs, each with its default and what it must be.</summary>
    public IReadOnlyList<Input> InputDetails => File.Requirements.Inputs.AsReadOnly();

    /// <summary>What it gives: the rules that have no parameters, in the order of the file.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The rule files that it uses, from the folder of the first. Empty if it is all in one.</summary>
    public IReadOnlyList<string> UsedFiles => [.. File.Texts.Skip(1).Select(text => text.Name!)];

    /// <summary>Every file that was read, tables too, from the folder of the first. Rules that were given as text are no file.</summary>
    public IReadOnlyList<string> Files => [.. File.Files.Values];

    /// <summary>
    /// A SHA-256 hash of all that was read, as 64 hexadecimal digits. It is the same wherever the files are, so it can say
    /// later which rules gave a result.
    /// </summary>
    public string Fingerprint => File.Contents.Fingerprint;

    internal RuleFile File { get; }

    /// <summary>
    /// Holds what is supplied against what the inputs must be, as every evaluation does first. It gives the inputs
    /// back, with text that stands for a number or a date read as one.
    /// </summary>
    /// <exception cref="CalculatorException">An input is not what it must be.</exception>
    public Value CheckInputs(Value inputs) => Checked(inputs, asked: [], CancellationToken.None);

    /// <summary>The value of one rule, whose name is found as <see cref="NameMatching"/> says.</summary>
    public Value Evaluate(string rule, Value inputs, CancellationToken cancellationToken = default)
    {
        var position = PositionOf(rule);
        inputs = Checked(inputs, [position], cancellationToken);
        try
        {
            return File.Formulas.Evaluate(position, inputs, cancellationToken);
        }
        catch (CalculatorException error)
        {
            throw WithBlame(File.Failure(error, position), inputs, [position]);
        }
    }

    /// <summary>A record of every rule that has no parameters.</summary>
    public Value Evaluate(Value inputs, CancellationToken cancellationToken = default) =>
        Evaluate(Names, inputs, cancellationToken);

    /// <summary>A record of these rules, in this order. One that is named twice is in it once.</summary>
    public Value Evaluate(IEnumerable<string> rules, Value inputs, CancellationToken cancellationToken = default)
    {
        var positions = PositionsOf(rules);
        var values = Run(positions, inputs, report: null, cancellationToken);
        var fields = new KeyValuePair<string, Value>[positions.Length];
        for (var i = 0; i < fields.Length; i++)
            fields[i] = new(File.Rules[positions[i]].Name, values[i]);
        return Value.From(fields.AsEnumerable());
    }

    /// <summary>
    /// The same values as a list, which is quicker to make and to read where there are very many cases.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Value EvaluateAsList(
        IEnumerable<string> rules, Value inputs, CancellationToken cancellationToken = default) =>
        Run(PositionsOf(rules), inputs, report: null, cancellationToken);

    /// <summary>Why a rule has its value. A rule that fails throws, as it does when it is evaluated.</summary>
    public Working Explain(string rule, Value inputs, CancellationToken cancellationToken = default) =>
        Explain([rule], inputs, cancellationToken)[0];

    /// <summary>
    /// The working of several rules, from one calculation. <see cref="Working.Describe"/> gives their text.
    /// </summary>
    public IReadOnlyList<Working> Explain(
        IEnumerable<string> rules, Value inputs, CancellationToken cancellationToken = default)
    {
        var positions = PositionsOf(rules);
        var recorder = new Recorder(File);
        var values = Run(positions, inputs, recorder.Record, cancellationToken);
        var workings = Working.Of(recorder.Ended);
        return [.. positions.Select((position, i) => workings[recorder.TraceOf(position, values[i])])];
    }

    internal int[] PositionsOf(IEnumerable<string> rules)
    {
        var names = rules as string[] ?? [.. rules];
        var selection = _latest;
        if (!names.AsSpan().SequenceEqual(selection.Names))
            _latest = selection = new Selection([.. names], [.. names.Select(PositionOf).Distinct()]);
        return selection.Positions;
    }

    internal Value Run(int[] positions, Value inputs, Action<FormulaEvent>? report, CancellationToken cancellationToken)
    {
        inputs = Checked(inputs, positions, cancellationToken);
        try
        {
            return File.Formulas.Evaluate(positions, inputs, report, cancellationToken);
        }
        catch (CalculatorException error)
        {
            throw WithBlame(File.Failure(error, positions is [var only] ? only : null), inputs, positions);
        }
    }

    private Value Checked(Value inputs, ReadOnlySpan<int> asked, CancellationToken cancellationToken)
    {
        try
        {
            return File.InputCheck.Of(inputs, cancellationToken);
        }
        catch (CalculatorException error)
        {
            WithBlame(error, inputs, [.. asked]);
            throw;
        }
    }

    private CalculatorException WithBlame(CalculatorException error, Value inputs, int[] asked)
    {
        error.Blame = new(() => new InputProblems(File, _needs, inputs).Behind(error, asked));
        return error;
    }

    private int PositionOf(string rule)
    {
        if (_positions.TryGetValue(rule, out var position))
            return position;
        if (NameMatching.Find(rule, Names) is { } meant)
            return _positions[meant];
        var advice = Spelling.SuggestOrList(rule, Names, "The rules are");
        var message = $"{ValueWriter.InMessage(rule)} is not a rule that gives a value. {advice}";
        throw new CalculatorException(ErrorKind.UnknownName, message);
    }

    private sealed record Selection(string[] Names, int[] Positions);
}
