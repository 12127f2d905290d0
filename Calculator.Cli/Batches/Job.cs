using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;
using Calculator.Cli.Results;

namespace Calculator.Cli.Batches;

/// <summary>What is done for each case. Any thread may do it.</summary>
/// <param name="question">The rules, and what is asked of them.</param>
/// <param name="before">The same for the old rules, if only differences are wanted.</param>
/// <param name="printer">Gives the results their form.</param>
/// <param name="keepsGoing">Whether the run goes on after a failure.</param>
internal sealed class Job(Question question, Question? before, CasePrinter printer, bool keepsGoing)
{
    private readonly Sides? _sides = before is null ? null : new Sides(question, before);

    /// <summary>A refusal is one of the things that a comparison looks for, so only a bad row ends one.</summary>
    public bool Stops(Tally tally) => !keepsGoing && (_sides is null ? tally.HasFailure : tally.Unreadable > 0);

    /// <summary>The tally comes last, so that a case that is cut short does not count.</summary>
    public void Run(Case next, Draft draft, Tally tally, CancellationToken cancellation)
    {
        var answer = next.Problem is null
            ? question.Ask(next.Inputs, cancellation)
            : new Answer(Value.Nothing, next.Problem);
        if (_sides is null || next.Problem is not null)
        {
            printer.Print(next, answer, draft);
        }
        else
        {
            var comparison = new Comparison(next, answer, _sides, cancellation);
            if (comparison.Differs)
                printer.Print(comparison, draft);
            tally.Add(comparison);
        }

        tally.Add(next, answer);
    }
}
