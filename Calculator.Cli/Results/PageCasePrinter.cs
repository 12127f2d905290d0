using System.Collections.Concurrent;
using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;

namespace Calculator.Cli.Results;

/// <summary>Prints as another printer does, and keeps the workings of the first cases for a page.</summary>
internal sealed class PageCasePrinter(CasePrinter printer, Question question) : CasePrinter
{
    private const int MostCases = 100;

    private readonly ConcurrentDictionary<long, (Case Case, Answer Answer)> _kept = [];

    public override void Print(Case done, Answer answer, Draft draft)
    {
        printer.Print(done, answer, draft);
        if (done.Number <= MostCases)
            _kept[done.Number] = (done, answer);
    }

    public override void Print(Comparison comparison, Draft draft) => printer.Print(comparison, draft);

    /// <summary>For as many cases as were done.</summary>
    public string Page(string rules, long cases)
    {
        var page = new RulePage($"The working of {Path.GetFileName(rules)}");
        var shown = _kept.Values.Where(each => each.Case.Number <= cases).OrderBy(each => each.Case.Number);
        foreach (var (done, answer) in shown)
        {
            if (cases > 1)
                page.AddHeading($"Case {done.Number}");
            if (answer.Error is { } error)
                MessagesOf(error).ToList().ForEach(page.AddProblem);
            else
                page.AddWorkings(answer.Workings!, question.WithGiven(done.Inputs));
        }

        if (cases > MostCases)
            page.AddText($"These are the first {MostCases} of {cases:N0} cases.");
        return page.ToString();
    }
}
