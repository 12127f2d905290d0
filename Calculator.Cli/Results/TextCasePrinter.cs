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
        if (comparison.IsRefusedByBoth)
            PrintChanges(comparison, draft);
        else if (comparison.Now.Error is { } error)
            Print($"{comparison.Case.Label}: now refused, in {error.FormulaName}", error, "was", comparison.Before.Values, draft);
        else if (comparison.Before.Error is { } earlier)
            Print($"{comparison.Case.Label}: was refused, in {earlier.FormulaName}", earlier, "=", comparison.Now.Values, draft);
        else
            PrintChanges(comparison, draft);
    }

    private static void PrintChanges(Comparison comparison, Draft draft)
    {
        var earliest = comparison.Earliest() ?? comparison.Rules.First(rule => rule.Differs);
        draft.Write($"\n{comparison.Case.Label}: first differs in {Visible.Text(earliest.Name)}\n");
        PrintChange(earliest, draft);
        foreach (var rule in comparison.Rules)
        {
            if (rule.Differs && rule.Name != earliest.Name)
                PrintChange(rule, draft);
        }

        if (comparison.Rules.Find(rule => !rule.IsAnswered && !rule.Differs) is { } refused)
            draft.Write($"  {Visible.Text(refused.Name)} is refused by both: {Visible.Text(refused.Now.Refusal!.Message)}\n");
    }

    private static void PrintChange(RulePair rule, Draft draft)
    {
        draft.Write("  "u8);
        draft.Write(Visible.Text(rule.Name));
        draft.Write(" = "u8);
        Write(rule.Now, draft);
        draft.Write(", was "u8);
        Write(rule.Before, draft);
        draft.Write('\n');
    }

    private static void Write(Verdict verdict, Draft draft)
    {
        if (verdict.Refusal is { } error)
            draft.Write($"refused ({Visible.Text(error.Message)})");
        else if (!draft.TryWriteShort(verdict.Value, marks: null))
            draft.Write(Shown(verdict.Value));
    }

    private static void WriteInPieces(Value value, Draft draft)
    {
        foreach (var piece in Printer.OrNull(value).PrintInPieces())
            draft.Write(Visible.Text(piece));
    }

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
        for (var i = 0; i < rules.Length; i++)
        {
            if (!isBare)
                draft.Write(Visible.Text($"{rules[i]} = "));
            if (!draft.TryWriteShort(values[i], marks: null))
                WriteInPieces(values[i], draft);
            draft.Write('\n');
        }
    }
}
