using System.CommandLine;
using System.CommandLine.Help;

namespace Calculator.Cli;

/// <summary>Turns the arguments into <see cref="Settings"/>.</summary>
internal static class CommandLine
{
    // Loading the parser takes longer than most calculations, so a bare formula goes straight through.
    public static int Run(string[] args, Func<Settings, int> run) =>
        args is ["-h" or "-?", ..] || Array.Exists(args, IsOption) ? RunWithOptions(args, run) : run(new Settings(Joined(args)));

    // A formula may begin with minus signs too: -2^2, -pi, --5.
    private static bool IsOption(string word) =>
        word is "--" || (word.Length > 2 && word[0] == '-' && word[1] == '-' && char.IsAsciiLetter(word[2]));

    private static string? Joined(string[] words) => words.Length == 0 ? null : string.Join(' ', words);

    private static int RunWithOptions(string[] args, Func<Settings, int> run)
    {
        var defaults = new Settings(null).Options;
        Argument<string[]> words = new("formula") { Description = "What to calculate. Without it, lines are read from a file, a pipe or a prompt.", Arity = ArgumentArity.ZeroOrMore };
        Option<string> digits = new("--digits") { HelpName = "N", Description = $"Significant digits to show, from 1 to {defaults.MaxDigits}. The default is {defaults.Digits}." };
        Option<string> file = Path("--file", "Read lines from this script."),
            state = Path("--state", "Keep history, slots, variables and definitions in this file."),
            svg = Path("--svg", "Also write the latest plot to this file."),
            rules = Path("--rules", "Run this rule file. Each word is then NAME=VALUE for an input, or the NAME of a rule to show."),
            input = Path("--input", "Read the cases for --rules from a JSON object, an array of them, or JSON Lines; - is standard input.");
        Option<bool> comma = Flag("--decimal-comma", "Read and print 1,5 for one and a half; separate arguments with ;."),
            noState = Flag("--no-state", "Let the prompt remember nothing between runs."),
            json = Flag("--json", "Print one JSON object for each line or case."),
            keepGoing = Flag("--keep-going", "Carry on after a failed line or case."),
            explain = Flag("--explain", "Show the working of the rules.");
        RootCommand command = new("A calculator in which every digit shown is right. Run \"calculator help\" for the formula language.")
        {
            words, digits, comma, file, keepGoing, json, svg, state, noState, rules, input, explain,
        };
        command.Directives.Clear();

        // In 6 /h and 6 -h the h is a variable, so -h asks for help only as the first word.
        var help = command.Options.OfType<HelpOption>().Single();
        help.Aliases.Clear();
        args = args[0] is "-h" or "-?" ? [help.Name, .. args[1..]] : args;

        // The parser would take the word after --state= for its value.
        if (args.TakeWhile(word => word != "--").FirstOrDefault(word => command.Options.Any(option => word == option.Name + "=" || word == option.Name + ":")) is { } bare)
            throw new SetupException($"{bare} needs a value after it. See calculator --help.");
        command.SetAction(parsed =>
        {
            var formula = parsed.GetValue(words) ?? [];
            if (formula.Intersect(args.TakeWhile(word => word != "--")).FirstOrDefault(IsOption) is { } unknown)
                throw new SetupException($"There is no option {unknown}. See calculator --help.");
            if (formula.Length > 0 && parsed.GetValue(file) is not null)
                throw new SetupException("Give a formula or --file, not both.");
            if (parsed.GetValue(noState) && parsed.GetValue(state) is not null)
                throw new SetupException("Give --state or --no-state, not both.");
            Option[] misplaced = parsed.GetValue(rules) is null ? [input, explain] : [file, state, svg];
            if (Array.Find(misplaced, option => parsed.GetResult(option) is { Implicit: false }) is { } stray)
                throw new SetupException($"{stray.Name} {(parsed.GetValue(rules) is null ? "needs" : "does not go with")} --rules.");
            return run(new Settings(Joined(formula))
            {
                Words = formula,
                RulesFile = parsed.GetValue(rules),
                InputFile = parsed.GetValue(input),
                Explain = parsed.GetValue(explain),
                Options = defaults with { Digits = Digits(parsed.GetValue(digits), defaults), DecimalComma = parsed.GetValue(comma) },
                ScriptFile = parsed.GetValue(file),
                StateFile = parsed.GetValue(state),
                NoState = parsed.GetValue(noState),
                SvgFile = parsed.GetValue(svg),
                Json = parsed.GetValue(json),
                KeepGoing = parsed.GetValue(keepGoing),
            });
        });

        var result = command.Parse(args, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        return result.Errors is [var error, ..]
            ? throw new SetupException($"{error.Message} See calculator --help.")
            : result.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    }

    private static Option<string> Path(string name, string description)
    {
        Option<string> option = new(name) { HelpName = "FILE", Description = description };
        option.Validators.Add(given =>
        {
            if (given.Tokens is [{ Value: var path }] && (path.Length == 0 || IsOption(path)))
                given.AddError($"{name} needs the name of a file.");
        });
        return option;
    }

    // Otherwise a flag would swallow a formula that is just "true".
    private static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    private static int Digits(string? text, CalculatorOptions defaults) =>
        text is null ? defaults.Digits
        : int.TryParse(text, out var digits) && digits >= 1 && digits <= defaults.MaxDigits ? digits
        : throw new SetupException($"--digits takes a whole number from 1 to the limit of {defaults.MaxDigits}, not \"{text}\".");
}
