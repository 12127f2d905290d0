using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;
using Calculator.Cli.Printing;
using Calculator.Cli.Streams;
using Calculator.Rules.Text;

namespace Calculator.Cli.Results;

/// <summary>Prints a line for each rule, with an empty line between cases. One rule alone is printed bare.</summary>
internal sealed class TextCasePrinter(string[] rules, bool isBare) : CasePrinter
{
    public override void Print(Case done, Answer answer, Draft draft)
    {
        if (answer.Error is { } error)
            Complain(done, error, draft);
        else if (answer.Working is { } working)
            draft.Write($"\n{working}\n");
        else
            PrintValues(answer.Values, draft);
    }

    public override void Print(Comparison comparison, Draft draft)
    {
        var label = comparison.Case.Label;
        if (comparison.IsRefusedByBoth)
            PrintChanges(comparison, draft);
        else if (comparison.Now.Error is { } error)
            Print($"{label}: now refused, in {error.FormulaName}", error, "was", comparison.Before.Values, draft);
        else if (comparison.Before.Error is { } earlier)
            Print($"{label}: was refused, in {earlier.FormulaName}", earlier, "=", comparison.Now.Values, draft);
        else
            PrintChanges(comparison, draft);
    }

    private static void PrintChanges(Comparison comparison, Draft draft)
    {
        var changes = comparison.Rules.FindAll(rule => rule.Differs);
        var earliest = comparison.Earliest() ?? changes[0];
        draft.Write($"\n{comparison.Case.Label}: first differs in {Visible.Text(earliest.Name)}\n");
        foreach (var rule in changes.Prepend(earliest).DistinctBy(rule => rule.Name))
            draft.Write($"  {Visible.Text(rule.Name)} = {Shown(rule.Now)}, was {Shown(rule.Before)}\n");
        if (comparison.Rules.Find(rule => !rule.IsAnswered && !rule.Differs) is { } refused)
            draft.Write($"  {Visible.Text(refused.Name)} is refused by both: {Visible.Text(refused.Now.Refusal!.Message)}\n");
    }

    private static string Shown(Verdict verdict) =>
        verdict.Refusal is { } error ? $"refused ({Visible.Text(error.Message)})" : Shown(verdict.Value);

    private static string Shown(Value value) => Visible.Text(ValueWriter.AsResult(value));

    private void Print(string heading, CalculatorException error, string verb, Value values, Draft draft)
    {
        draft.Write($"\n{Visible.Text($"{heading}: {error.Message}")}\n");
        foreach (var (name, value) in rules.Zip(values.AsList()))
            draft.Write($"  {Visible.Text(name)} {verb} {Shown(value)}\n");
    }

    private void PrintValues(Value values, Draft draft)
    {
        if (!isBare)
            draft.Write('\n');
        foreach (var (name, value) in rules.Zip(values.AsList()))
        {
            if (!isBare)
                draft.Write(Visible.Text($"{name} = "));
            foreach (var piece in Printer.OrNull(value).PrintInPieces())
                draft.Write(Visible.Text(piece));
            draft.Write('\n');
        }
    }
}
