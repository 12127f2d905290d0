using System.CommandLine;
using System.CommandLine.Help;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Options;

/// <summary>Turns the arguments into <see cref="Settings"/>, and runs the command with those.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Surroundings surroundings, Func<Settings, int> run)
    {
        // Loading the parser takes longer than most calculations, so a bare formula goes straight through.
        var hasOptions = AsksForHelp(args) || Array.Exists(args, IsOption);
        return hasOptions ? RunWithOptions(args, surroundings, run) : run(new Settings(args, surroundings));
    }

    // A formula may begin with minus signs too: -2^2, -pi, --5.
    public static bool IsOption(string word) =>
        word is "--" || (word is ['-', '-', var letter, ..] && char.IsAsciiLetter(letter));

    // In 6 /h and 6 -h the h is a variable, so -h asks for help only as the first word.
    private static bool AsksForHelp(string[] args) => args is ["-h" or "-?", ..];

    private static int RunWithOptions(string[] args, Surroundings surroundings, Func<Settings, int> run)
    {
        var options = new CommandOptions();
        var command = options.ToCommand();
        command.Directives.Clear();
        var help = command.Options.OfType<HelpOption>().Single();
        help.Aliases.Clear();
        if (AsksForHelp(args))
            args = [help.Name, .. args[1..]];

        // After "--", every word is part of the formula.
        var mayBeOptions = args.TakeWhile(word => word != "--").ToList();
        RefuseEmptyValue(mayBeOptions, command);
        command.SetAction(parsed =>
        {
            if (options.WordsIn(parsed).Intersect(mayBeOptions).FirstOrDefault(IsOption) is { } unknown)
                throw Misuse($"There is no option {unknown}.");
            return run(options.ToSettings(parsed, surroundings));
        });

        var parsing = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        var result = command.Parse(args, parsing);
        if (result.Errors is [var error, ..])
            throw Misuse(error.Message);
        return result.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    }

    // The parser would take the word after --state= for its value.
    private static void RefuseEmptyValue(List<string> words, RootCommand command)
    {
        var unfinished = command.Options.SelectMany(option => new[] { option.Name + "=", option.Name + ":" });
        if (words.Intersect(unfinished).FirstOrDefault() is { } word)
            throw Misuse($"{word} needs a value after it.");
    }

    private static SetupException Misuse(string problem) => new($"{problem} See calculator --help.");
}
