using Io.Cucumber.Messages.Types;

namespace Calculator.Checking.Features;

/// <summary>A step with the values of its outline put in.</summary>
/// <param name="Kind">Given, When or Then. An And has the kind of the step before it.</param>
/// <param name="Text">What follows the keyword.</param>
/// <param name="Line">Where it stands.</param>
/// <param name="Block">Its doc string, if it has one.</param>
/// <param name="Table">Its table, if it has one.</param>
internal sealed record WrittenStep(PickleStepType Kind, string Text, int Line, string? Block, StepTable? Table)
{
    /// <summary>Its text before the values of an outline were put in.</summary>
    public required string Template { get; init; }

    /// <summary>Its text, its block and its cells.</summary>
    public IEnumerable<string> Words => [Text, Block ?? "", .. Table?.Headings ?? [], .. Table?.Rows.SelectMany(row => row) ?? []];
}

/// <summary>A scenario, or one row of an outline, with the steps of its backgrounds.</summary>
internal sealed record WrittenScenario(string Title, int Line, bool IsIgnored, List<WrittenStep> Steps)
{
    /// <summary>How many of its first steps are those of backgrounds.</summary>
    public int BackgroundSteps { private get; init; }

    public IEnumerable<WrittenStep> Background => Steps.Take(BackgroundSteps);

    public IEnumerable<WrittenStep> OwnSteps => Steps.Skip(BackgroundSteps);

    /// <summary>For a row of an outline: the headings above it.</summary>
    public TableRow? Headings { get; init; }

    /// <summary>And its own cells.</summary>
    public TableRow? Row { get; init; }
}
