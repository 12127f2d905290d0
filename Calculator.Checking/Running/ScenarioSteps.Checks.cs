using Calculator.Checking.Claims;
using Calculator.Checking.Findings;
using Calculator.Checking.Running;
using Calculator.Checking.Sources;

namespace Calculator.Checking;

public sealed partial class ScenarioSteps
{
    private const int MostListed = 20;

    /// <summary>
    /// Takes the place of <see cref="RequireNoSlips"/> in a run that has yet to see all the file's examples.
    /// </summary>
    internal Action<RuleSource?>? PutOffSlips { get; init; }

    private Coverage Coverage => _coverage ??= new Coverage(Loaded);

    /// <summary>Checks one rule's value, or a field of it, written as a table cell is.</summary>
    public void RequireValue(string rule, string cell)
    {
        NoteCheck();
        var column = RuleCalled(rule);
        Require(Claim.Gives(column, Cells.Expect(cell.Trim(), column), GivenInputs));
    }

    /// <summary>Checks a rule that gives a list of records, with a row for each.</summary>
    public void RequireValue(string rule, StepTable table)
    {
        NoteCheck();
        Require(Claim.Gives(RuleCalled(rule), Expected.Of(table, Cells), GivenInputs));
    }

    /// <summary>Checks that a rule fails, with these words in its message.</summary>
    public void RequireRefusal(string rule, string words)
    {
        NoteCheck();
        Require(Claim.IsRefused(RuleCalled(rule).Name, words, GivenInputs));
    }

    /// <summary>Checks a table in which a row is a case, and a column names an input or a rule.</summary>
    public void RequireCases(StepTable table)
    {
        NoteCheck();
        var columns = Column.In(table.Headings, Loaded);
        var own = RunningStep is { } place && Scenario?.Headings is null ? new CaseTable(place, table.Headings, columns) : null;
        var rows = new Rows(table.Headings, columns, claim => ProblemOf(claim, own));
        var cells = Cells;
        foreach (var (i, row) in table.Rows.Index())
            rows.Check($"Row {i + 1}", row, () => InputsOf(row), column => cells.Expect(row[column.Index], column));
        rows.RequireAllRight();

        Value InputsOf(string[] row) => columns.Where(column => column.IsInput).Aggregate(GivenInputs, (inputs, column) =>
            Given.With(inputs, column, cells.Read(row[column.Index], Given.InputOf(column, Loaded), column.Fields)));
    }

    /// <summary>The same for a CSV file, which is found as a rule file is.</summary>
    public void RequireCases(string file)
    {
        NoteCheck();
        try
        {
            var path = Find(file, "file");
            Sources.CaseFiles.TryAdd(path, []);
            using var input = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var cases = new CsvCases(input, Loaded, new CsvOptions { Rules = [] });
            var columns = Column.In(cases.Headings, Loaded, carriesOthers: true);
            var rows = Checked(cases, columns);
            Sources.CaseFiles[path] = [.. cases.Notes, .. Column.Overlooked(cases.Headings, columns, Loaded)];
            rows.RequireAllRight();
        }
        catch (Exception error) when (error is CalculatorException or IOException or UnauthorizedAccessException)
        {
            throw new StepFailedException($"\"{file}\" cannot be read. {error.Message}");
        }
    }

    /// <summary>Checks that the scenario's cases so far have reached every rule, branch and row.</summary>
    public void RequireAllTried()
    {
        NoteCheck();
        if (Coverage.Untried is { Count: > 0 } untried)
            throw new StepFailedException($"No example has reached:\n  {string.Join("\n  ", untried)}");
    }

    /// <summary>Checks that each table has a row for every value that can reach it.</summary>
    public void RequireNoGaps()
    {
        NoteCheck();
        RequireNone(Loaded.FindGaps());
    }

    /// <summary>
    /// Runs the feature file again, and checks that its examples together would notice any slip in the scenario's
    /// rules. If the scenario has none, it checks all the rules that the file loads.
    /// </summary>
    public void RequireNoSlips()
    {
        NoteCheck();
        if (PutOffSlips is not null)
        {
            PutOffSlips(_source);
            return;
        }

        var run = new FeatureRun(feature.FindFile(), new RuleSources(), Options, Operations, feature.Folders);
        if (run.Flaws.Mistakes is [var first, ..])
            throw new StepFailedException(FindingText.LineFor(first));
        run.RunExamples();
        if (run.ProblemWithSlips(_source, new SlipSearches()) is { } problem)
            throw new StepFailedException(problem);
    }

    internal void RequireNoWarnings()
    {
        NoteCheck();
        RequireNone(Loaded.Warnings);
    }

    private void RequireNone(IReadOnlyList<Finding> findings)
    {
        if (findings.Count > 0)
            throw new StepFailedException(string.Join('\n', findings.Take(MostListed).Select(_source!.Placed).Select(FindingText.LineFor)));
    }

    private Rows Checked(CsvCases cases, List<Column> columns)
    {
        var rows = new Rows(cases.Headings, columns, claim => ProblemOf(claim, table: null));
        var given = GivenInputs;
        while (cases.Read() is { } row)
        {
            rows.Check($"Line {row.Line}", row.Cells, InputsOf, ExpectedIn);

            Value InputsOf() =>
                row.Inputs.AsRecord().Aggregate(given, (inputs, field) => Given.With(inputs, [field.Key], field.Value));

            Expected ExpectedIn(Column column) =>
                Expected.Of(row.Cells[column.Index].Trim(), (cell, wanted) => cases.ReadCell(cell, wanted, column.Index));
        }

        return rows;
    }

    private Column RuleCalled(string written)
    {
        var rule = Column.Bare(written);
        return Column.Of(rule, index: 0, Loaded) is { IsInput: false } column
            ? column
            : throw new StepFailedException($"The rules have no rule \"{rule}\". {Column.Advice(rule, Loaded.Names)}");
    }

    private void Require(Claim claim)
    {
        var table = RunningStep is { } place ? OutlineTable.Of(Scenario!, place, Loaded) : null;
        if (ProblemOf(claim, table) is { } problem)
            throw new StepFailedException(problem.InFull);
    }

    private Problem? ProblemOf(Claim claim, CaseTable? table)
    {
        var problem = claim.Try(Loaded, Coverage);
        _source!.Trials.Add(new Trial(claim, Scenario, RunningStep, Cells, problem) { Table = table });
        return problem;
    }
}
