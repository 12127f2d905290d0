namespace Calculator.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        try
        {
            return CommandLine.Run(args, Run);
        }
        catch (SetupException problem)
        {
            Screen.Complain(problem.Message);
            return ExitStatus.BadOptionOrFile;
        }
        catch (ReaderGoneException)
        {
            return ExitStatus.Success;
        }
    }

    private static int Run(Settings settings) =>
        settings.RulesFile is { } rules ? RuleRun.Run(settings, rules)
        : settings.Formula is { } formula ? Script.RunFormula(settings, formula)
        : settings.ScriptFile is null && !Console.IsInputRedirected ? Conversation.Run(settings)
        : Script.Run(settings);
}
