using Calculator.Cli.Calculating;
using Calculator.Cli.Options;
using Calculator.Cli.Prompt;
using Calculator.Cli.Runs;
using Calculator.Cli.Streams;

namespace Calculator.Cli;

internal static class Program
{
    public static int Main(string[] args) => Run(args, ThisProcess.Surroundings);

    public static int Run(string[] args, Surroundings surroundings)
    {
        try
        {
            return CommandLine.Run(args, surroundings, Run);
        }
        catch (SetupException problem)
        {
            surroundings.Complain(problem.Message);
            return ExitStatus.BadOptionOrFile;
        }
        catch (ReaderGoneException)
        {
            return ExitStatus.Success;
        }
    }

    private static int Run(Settings settings)
    {
        if (settings.Check)
            return CheckRun.Run(settings);
        if (settings.RulesFile is { } rules)
            return RuleRun.Run(settings, rules);
        if (settings.Formula is { } formula)
            return Script.RunFormula(settings, formula);
        var isAtTerminal = settings.ScriptFile is null && settings.Surroundings.InputIsTerminal;
        return isAtTerminal ? Conversation.Run(settings) : Script.Run(settings);
    }
}
