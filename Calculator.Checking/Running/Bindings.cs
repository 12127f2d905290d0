using System.Text.RegularExpressions;
using Calculator.Checking.Features;
using Io.Cucumber.Messages.Types;

namespace Calculator.Checking.Running;

/// <summary>Which phrase calls which step, for running a feature file without Reqnroll.</summary>
internal static class Bindings
{
    private static readonly PickleStepType? Given = PickleStepType.CONTEXT;
    private static readonly PickleStepType? Then = PickleStepType.OUTCOME;

    private static readonly Binding[] All =
    [
        new(StepPhrases.RulesIn, Given, (steps, call) => steps.LoadFile(call[1])),
        new(StepPhrases.Rules, Given, (steps, call) => steps.LoadText(call.Step.Block!), Takes.Block),
        new(StepPhrases.Input, Kind: null, (steps, call) => steps.Give(call[1], call[2])),
        new(StepPhrases.InputTable, Kind: null, (steps, call) => steps.Give(call[1], call.Step.Table!), Takes.Table),
        new(StepPhrases.Gives, Then, (steps, call) => steps.RequireValue(call[1], call[2])),
        new(StepPhrases.GivesTable, Then, (steps, call) => steps.RequireValue(call[1], call.Step.Table!), Takes.Table),
        new(StepPhrases.IsRefused, Then, (steps, call) => steps.RequireRefusal(call[1], call[2])),
        new(StepPhrases.RulesGive, Then, (steps, call) => steps.RequireCases(call.Step.Table!), Takes.Table),
        new(StepPhrases.CasesIn, Then, (steps, call) => steps.RequireCases(call[1])),
        new(StepPhrases.AllTried, Then, (steps, _) => steps.RequireAllTried()),
        new(StepPhrases.NoGaps, Then, (steps, _) => steps.RequireNoGaps()),
        new(StepPhrases.NoWarnings, Then, (steps, _) => steps.RequireNoWarnings()),
        new(StepPhrases.NoSlips, Then, (steps, _) => steps.RequireNoSlips()),
    ];

    private enum Takes
    {
        Nothing,
        Block,
        Table,
    }

    /// <summary>After any keyword.</summary>
    public static bool Know(string text) => Array.Exists(All, binding => binding.Pattern.IsMatch(text));

    /// <summary>Null for a step of the team's own.</summary>
    public static Action<ScenarioSteps>? For(WrittenStep step)
    {
        var fitting =
            Array.FindAll(All, each => (each.Kind ?? step.Kind) == step.Kind && each.Pattern.IsMatch(step.Text));
        return fitting.Length == 0 ? null : steps => Run(fitting, step, steps);
    }

    private static void Run(Binding[] fitting, WrittenStep step, ScenarioSteps steps)
    {
        if (fitting is not [var binding])
            throw new StepFailedException("This step can be read as two different ones. Put its value in a table.");
        var has = step switch { { Block: not null } => Takes.Block, { Table: not null } => Takes.Table, _ => default };
        if (has != binding.Takes)
            throw new StepFailedException($"This step needs {InWords(binding.Takes)} below it.");
        binding.Run(steps, new Call(step, binding.Pattern.Match(step.Text)));
    }

    private static string InWords(Takes takes) => takes switch
    {
        Takes.Block => "a block of text between \"\"\" lines",
        Takes.Table => "a table",
        _ => "nothing",
    };

    private sealed record Call(WrittenStep Step, Match Match)
    {
        public string this[int group] => Match.Groups[group].Value;
    }

    private sealed record Binding(
        string Phrase, PickleStepType? Kind, Action<ScenarioSteps, Call> Run, Takes Takes = Takes.Nothing)
    {
        public Regex Pattern { get; } = new(Phrase, RegexOptions.CultureInvariant);
    }
}
