using Calculator.Rules.Blame;
using Calculator.Rules.HostTypes;

namespace Calculator.Rules;

/// <summary>
/// A rule set that takes and gives a host's own types, which <see cref="RuleSet.For{TInput, TResult}()"/> has checked against it.
/// Immutable and thread-safe.
/// </summary>
/// <typeparam name="TInput">Has a property for each input.</typeparam>
/// <typeparam name="TResult">Has a property for each rule that is wanted.</typeparam>
public sealed class TypedRules<TInput, TResult>
{
    private readonly CaseMaker _case;
    private readonly ResultMaker _result;

    internal TypedRules(RuleSet rules, CaseMaker caseMaker, ResultMaker resultMaker)
    {
        Rules = rules;
        _case = caseMaker;
        _result = resultMaker;
    }

    /// <summary>The rule set itself.</summary>
    public RuleSet Rules { get; }

    /// <inheritdoc cref="CaseMaker.Unsupplied"/>
    internal IEnumerable<string> Unsupplied => _case.Unsupplied;

    /// <summary>Works out the rules that the result names, and no others.</summary>
    /// <exception cref="CalculatorException">
    /// The case is refused, or a value does not fit its property. <see cref="CalculatorException.InputProblems"/> says whether
    /// the input is to blame.
    /// </exception>
    public TResult Evaluate(TInput input, CancellationToken cancellationToken = default) =>
        (TResult)_result.From(Rules.Run(_result.Positions, InputsOf(input), report: null, cancellationToken));

    /// <summary>Why each rule that the result names has its value.</summary>
    public IReadOnlyList<Working> Explain(TInput input, CancellationToken cancellationToken = default) =>
        Rules.Explain(_result.Positions.Select(position => Rules.File.Rules[position].Name), InputsOf(input), cancellationToken);

    /// <summary>Why one rule has its value.</summary>
    public Working Explain(string rule, TInput input, CancellationToken cancellationToken = default) =>
        Rules.Explain(rule, InputsOf(input), cancellationToken);

    private Value InputsOf(TInput input)
    {
        object data = input ?? throw new ArgumentNullException(nameof(input));
        try
        {
            return _case.From(data);
        }
        catch (MisfitException)
        {
            var (problems, others) = _case.Sort(data);
            var ofOthers = Verdict.Of(() => Rules.CheckInputs(others)).Refusal?.InputProblems ?? [];
            throw new CalculatorException(ErrorKind.InvalidParams, problems[0].Message) { Blame = new([.. problems.Concat(ofOthers).Take(InputProblems.Most)]) };
        }
    }
}
