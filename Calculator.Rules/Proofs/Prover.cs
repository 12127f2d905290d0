using Calculator.Rules.Conditions;

namespace Calculator.Rules.Proofs;

/// <summary>A term, with the text that its places count in.</summary>
internal readonly record struct Formula(Term Term, string Text);

/// <summary>
/// Shows that two formulas give the same value, as long as each input has one of the right kind. It takes each test below, at and above its limit in turn,
/// and in each of those cases compares the two by algebra. False only means that it was not shown.
/// </summary>
/// <param name="domainsOfSubjects">What is known of the terms that are compared with a written value.</param>
/// <param name="refusals">Which rules might be refused.</param>
internal sealed class Prover(Func<Term, Domain?> domainsOfSubjects, Refusals refusals)
{
    public const int StepsForQuestion = 20;

    private const int MostSteps = 20_000;
    private const int MostFacts = 60;

    private readonly Dictionary<char, Domain> _domains = [];

    public Unknowns Unknowns { get; } = new();

    public int Steps { get; private set; }

    public bool Afford(int steps)
    {
        Steps += steps;
        return Steps < MostSteps;
    }

    public bool AreAlike(Formula one, Formula other, Facts facts)
    {
        var (first, second) = (new Reading(this, facts), new Reading(this, facts));
        var haveOneValue = first.Of(one).IsSameAs(second.Of(other));
        if (!Afford(1) || facts.Holding.Count > MostFacts)
            return false;
        if ((first.OpenQuestion ?? second.OpenQuestion) is not { } question)
            return haveOneValue && first.Risks.SetEquals(second.Risks);
        return question.Cases().Select(facts.With).OfType<Facts>().All(more => AreAlike(one, other, more));
    }

    /// <summary>The facts, and that a formula has this value. If that cannot be said, the facts alone.</summary>
    public Facts Assuming(Formula subject, Value value, Facts facts)
    {
        var reading = new Reading(this, facts);
        var question = reading.QuestionOf(reading.Of(subject), Sign.Equal, Unknowns.Of(value));
        return question is null || reading.OpenQuestion is not null ? facts : facts.With(question) ?? facts;
    }

    public bool MayBeRefused(string name) => refusals.MayBeRefused(name);

    public Domain DomainOf(Polynomial subject) => subject.Unknown is { } name ? _domains.GetValueOrDefault(name, Domain.Any) : Domain.Any;

    /// <summary>Notes that a term is this unknown.</summary>
    public void NoteDomain(Term term, char name)
    {
        if (domainsOfSubjects(term) is { } domain)
            _domains[name] = domain;
    }
}
