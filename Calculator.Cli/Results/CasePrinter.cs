using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Results;

/// <summary>Gives a form to what the rules gave for each case. Any thread may use it.</summary>
internal abstract class CasePrinter
{
    /// <summary>What to say once all cases are done, if anything.</summary>
    public virtual string? Warning => null;

    /// <summary>For what stands above the first case.</summary>
    public virtual void Begin(Draft draft)
    {
    }

    public abstract void Print(Case done, Answer answer, Draft draft);

    /// <summary>For a case that differs.</summary>
    public abstract void Print(Comparison comparison, Draft draft);

    /// <summary>Its own, and then one for each further input that is at fault.</summary>
    protected static IEnumerable<string> MessagesOf(CalculatorException error) =>
        error.InputProblems.Skip(1).Select(problem => problem.Message).Prepend(error.Message);

    protected static void Complain(Case done, CalculatorException error, Draft draft)
    {
        foreach (var message in MessagesOf(error))
            draft.WriteError($"{done.Label}: error: {Visible.Text(message)}\n");
    }
}
