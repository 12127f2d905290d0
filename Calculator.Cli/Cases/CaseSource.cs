using Calculator.Cli.Json;
using Calculator.Cli.Options;
using Calculator.Cli.Streams;
using Calculator.Rules.Decoding;

namespace Calculator.Cli.Cases;

/// <summary>Numbers the cases of an input, whether it is JSON or CSV.</summary>
internal sealed class CaseSource(Func<long, Case?> read, string name = "")
{
    private readonly HashSet<string> _notesShown = [];

    public CsvCases? Csv { get; private init; }
    public TextSource? Text { get; private init; }

    /// <summary>How many have been read.</summary>
    public long Count { get; private set; }

    public bool HasEnded { get; private set; }

    /// <summary>Why the input ended early, if it did. The cases that were read still get their results.</summary>
    public SetupException? Failure { get; private set; }

    public static CaseSource Of(Value only) => new(number => number == 1 ? new Case(number, only) : null);

    public static CaseSource Open(InputStream input, string name, Settings settings, Question now, Question? before)
    {
        var text = new TextSource(input, settings.CsvOptions.Encoding);
        if (!text.IsBinary && JsonCases.AreIn(text))
            return OfJson(text, name);
        var options = settings.CsvOptions with { Rules = now.Names, Supplied = [.. now.Given.Keys], OtherRules = before?.Rules };
        try
        {
            var csv = new CsvCases(text, input.CanSeek, now.Rules, options);
            foreach (var warning in csv.Warnings)
                settings.Surroundings.Complain($"warning: {warning}");
            return new CaseSource(number => csv.Read() is { } row ? Of(number, row) : null, name) { Csv = csv, Text = text };
        }
        catch (CalculatorException error)
        {
            throw Unreadable(name, error);
        }
    }

    /// <summary>Null at the end.</summary>
    public Case? Read()
    {
        try
        {
            var next = read(Count + 1);
            HasEnded = next is null;
            Count += HasEnded ? 0 : 1;
            return next;
        }
        catch (CalculatorException error)
        {
            Failure = Unreadable(name, error);
            return Count == 0 ? throw Failure : null;
        }
    }

    /// <summary>Says where the input may have been misread so far, each thing once.</summary>
    public void ShowNotes(Surroundings surroundings)
    {
        var notes = Csv?.Notes ?? (Text?.NoteOnCases is { } only ? [only] : []);
        foreach (var note in notes.Where(_notesShown.Add))
            surroundings.Complain($"note: {name}: {note}");
    }

    private static SetupException Unreadable(string name, CalculatorException error) =>
        new($"Cannot read the cases in \"{name}\". {error.Explanation}", error);

    private static Case Of(long number, CsvCase row) =>
        new(number, row.Problem is null ? row.Inputs : Value.Nothing, row.Problem, row);

    private static CaseSource OfJson(TextSource text, string name)
    {
        var cases = new JsonCases(text);
        return new CaseSource(Read, name) { Text = text };

        Case? Read(long number)
        {
            var next = NextOf(cases, number);
            text.RequireSound();

            // A failed export leaves an empty file, which must not pass for a run with no failures.
            var isEmpty = next is null && number == 1 && !cases.HasSeenArray;
            return isEmpty ? throw new SetupException($"\"{name}\" is empty. For no cases, write [].") : next;
        }
    }

    private static Case? NextOf(JsonCases cases, long number)
    {
        try
        {
            return cases.TryRead(out var record) ? new Case(number, record) : null;
        }
        catch (CalculatorException problem)
        {
            return new Case(number, Value.Nothing, problem);
        }
    }
}
