using Calculator.Cli.Batches;
using Calculator.Cli.Calculating;
using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;
using Calculator.Cli.Options;
using Calculator.Cli.Results;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Runs;

/// <summary>Runs a rule file on the inputs of the command line, or on each case of a JSON or CSV file.</summary>
internal sealed class RuleRun(Settings settings, Question question, Question? before)
{
    private readonly Screen _screen = new(settings.Surroundings, beforeShowing: null);

    public static int Run(Settings settings, NamedFile file)
    {
        if (RuleFiles.Load(file, settings) is not { } rules)
            return ExitStatus.BadOptionOrFile;
        if (settings.OldRulesFile is not { } oldFile)
            return new RuleRun(settings, Words.ToQuestion(settings, rules), before: null).Run();
        if (RuleFiles.Load(oldFile, settings) is not { } old)
            return ExitStatus.BadOptionOrFile;
        var (now, before) = Words.ToQuestions(settings, rules, old);
        return new RuleRun(settings, now, before).Run();
    }

    private int Run()
    {
        var cases = settings.InputFile is { Name: not "-" } file ? file : null;
        var used = question.Rules.File.Files.Keys.Concat(before?.Rules.File.Files.Keys.AsEnumerable() ?? []);
        Outputs.KeepOff(settings, [settings.RulesFile, settings.OldRulesFile, cases, .. used.Select(settings.Surroundings.FileCalled)]);
        using var interruption = new Interruption(_screen);
        interruption.ShowAll();
        if (settings.InputFile is null)
            return RunAll(CaseSource.Of(Value.From(question.Given)), input: null, interruption);
        return Script.Reading(cases, settings.Surroundings, (stream, name) =>
        {
            var input = new InputStream(stream);
            return RunAll(CaseSource.Open(input, name, settings, question, before), input, interruption);
        });
    }

    private int RunAll(CaseSource source, InputStream? input, Interruption interruption)
    {
        var first = source.Read();
        source.ShowNotes(settings.Surroundings);
        var output = new CaseOutput(_screen, new Progress(settings.Surroundings, input));
        var printer = PrinterFor(source, first, input, output);
        var page = settings.HtmlFile is null ? null : new PageCasePrinter(printer, question);
        var job = new Job(question, before, page ?? printer, settings.KeepGoing);
        using var batches = new BatchRunner(job, output, interruption);
        input?.BeforeReading = () => batches.BeforeReading(input);
        try
        {
            printer.Begin(output.Draft);
            for (var next = first; next is not null; next = source.Read())
                batches.Add(next);
            batches.Finish();
        }
        catch (RunEndedException)
        {
            // A case has failed, or Ctrl-C was pressed. All before it is in the output.
        }

        output.End();
        interruption.ShowAll();
        return Conclude(source, printer, output, batches.Tally, page, interruption.Token.IsCancellationRequested);
    }

    /// <summary>Says what is left to say once the results are out, and gives the status.</summary>
    private int Conclude(CaseSource source, CasePrinter printer, CaseOutput output, Tally tally, PageCasePrinter? page, bool isInterrupted)
    {
        source.ShowNotes(settings.Surroundings);
        foreach (var warning in new[] { printer.Warning, output.Encoding?.Warning }.OfType<string>())
            settings.Surroundings.Complain($"warning: {warning}");

        if (before is not null)
        {
            var summary = new Summary(question, before.Rules, tally, werePicked: Words.Picked(settings, question.Rules).Length > 0);
            settings.Surroundings.WriteError(summary.Write(WhyStopped(source, tally, isInterrupted)));
        }

        if (source.Failure is { } failure)
            throw failure;
        if (isInterrupted)
            return ExitStatus.Interrupted;
        if (page is not null)
            PageFile.Write(settings.HtmlFile!, page.Page(settings.RulesFile!.Name, tally.Cases));
        var hasFailed = tally.HasFailure || output.Encoding?.HasLostCharacters == true;
        return hasFailed ? ExitStatus.FailedCalculation : ExitStatus.Success;
    }

    private static string? WhyStopped(CaseSource source, Tally tally, bool isInterrupted)
    {
        if (source.Failure is not null)
            return "The rest of the input cannot be read.";
        if (source.HasEnded && tally.Cases == source.Count)
            return null;
        return isInterrupted ? "It was interrupted." : "To go on past a case that cannot be read, add --keep-going.";
    }

    private CasePrinter PrinterFor(CaseSource source, Case? first, InputStream? input, CaseOutput output)
    {
        if (settings.Json)
            return new JsonCasePrinter(question.Names);
        if (!settings.Csv)
        {
            var isBare = Words.Picked(settings, question.Rules).Length == 1 && !settings.Explain && before is null;
            output.SkipsFirstLine = !isBare;
            return new TextCasePrinter(question.Names, isBare);
        }

        var csv = source.Csv;
        output.IsRaw = true;
        if (!_screen.IsTerminal)
            output.Encoding = new CsvEncoding(source.Text?.Decoder, input?.File, csv?.NamesSeparator == true);
        var hasErrors = settings.KeepGoing || before is not null;
        var style = CsvStyle.For(csv, settings.Options.DecimalComma);
        return new CsvCasePrinter(style, csv, first, question.Names, hasErrors, compares: before is not null);
    }
}
