using Reqnroll.Infrastructure;

namespace Calculator.Steps;

/// <summary>The steps that give a scenario its rules and inputs. Reqnroll calls them.</summary>
[Binding]
public sealed class GivenSteps(ScenarioContext scenario, FeatureContext feature)
{
    private const string InputIs = "^the input (.+?) is( .*|)$";
    private const string InputIsTable = "^the input (.+) is:$";

    private RulesWorld World => RulesWorld.Of(scenario);

    /// <summary>Loads a rule file from beside the feature file, or else from the test project's folder.</summary>
    [Given("the rules in {string}")]
    public void GivenTheRulesIn(string file)
    {
        var folders = Folders().Distinct().ToList();
        var path = folders.Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists);
        if (path is null)
            throw new ExampleFailedException($"There is no rule file \"{file}\" in {string.Join(" or ", folders)}.");
        World.Load(file, () => RuleSet.Load(path, World.Options, World.Operations));
    }

    /// <summary>Reads rules from a block of text.</summary>
    [Given("the rules:")]
    public void GivenTheRules(string text) =>
        World.Load("the rules", () => RuleSet.Parse(text, World.Options, World.Operations));

    /// <summary>Gives one input, written as a table cell is.</summary>
    [Given(InputIs)]
    [When(InputIs)]
    [Then(InputIs)]
    public void GivenTheInput(string input, string cell) => World.Give(input, known => World.Read(cell, known));

    /// <summary>Gives a list of records, one for each row.</summary>
    [Given(InputIsTable)]
    [When(InputIsTable)]
    [Then(InputIsTable)]
    public void GivenTheInputTable(string input, DataTable table)
    {
        var fields = Column.Headings(table);
        World.Give(input, known => Value.From(table.Rows.Select(row => Record(row, known))));

        Value Record(DataTableRow row, Input known) => Value.From(
            fields.Zip(row.Values, (field, cell) => KeyValuePair.Create(field, World.Read(cell, known, field))));
    }

    // The source files come first, so that an example never runs against a stale copy. Tests that were deployed have
    // only copies.
    private IEnumerable<string> Folders()
    {
        var root = ProjectFolder.Of(scenario.ScenarioContainer.Resolve<ITestAssemblyProvider>().TestAssembly);
        string[] folders = [Path.Combine(root, feature.FeatureInfo.FolderPath ?? ""), root];
        return folders.Select(folder => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
    }
}
