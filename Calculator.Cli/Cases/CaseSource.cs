using Calculator.Cli.Json;
using Calculator.Cli.Options;
using Calculator.Cli.Streams;
using Calculator.Rules.Text;

namespace Calculator.Cli.Cases;

/// <summary>Numbers the cases of an input, whether it is JSON or CSV.</summary>
internal sealed class CaseSource(Func<long, Case?> read, CsvCases? csv = null)
{
    private long _count;

    public CsvCases? Csv => csv;

    public static CaseSource Of(Value only) => new(number => number == 1 ? new Case(number, only) : null);

    public static CaseSource Open(InputStream input, string name, Settings settings, Question now, Question? before)
    {
        if (input.LooksLikeJson())
            return OfJson(new JsonCases(new ByteWindow(new TextSource(input))), name);
        var options = settings.CsvOptions with { Rules = now.Names, Supplied = [.. now.Given.Keys] };
        try
        {
            var csv = new CsvCases(input, now.Rules, options with { OtherRules = before?.Rules });
            foreach (var warning in csv.Warnings)
                Screen.Complain($"warning: {warning}");
            return new CaseSource(number => csv.Read() is { } row ? Of(number, row) : null, csv);
        }
        catch (CalculatorException error)
        {
            throw new SetupException($"Cannot read the cases in \"{name}\". {error.Explanation}", error);
        }
    }

    /// <summary>Null at the end.</summary>
    public Case? Read() => read(++_count);

    private static Case Of(long number, CsvCase row) =>
        new(number, row.Problem is null ? row.Inputs : Value.Nothing, row.Problem, row);

    private static CaseSource OfJson(JsonCases cases, string name) => new(number =>
    {
        try
        {
            if (cases.TryRead(out var record))
                return new Case(number, record);
        }
        catch (CalculatorException problem)
        {
            return new Case(number, Value.Nothing, problem);
        }

        // A failed export leaves an empty file, which must not pass for a run with no failures.
        var isEmpty = number == 1 && !cases.HasSeenArray;
        return isEmpty ? throw new SetupException($"\"{name}\" is empty. For no cases, write [].") : null;
    });
}
