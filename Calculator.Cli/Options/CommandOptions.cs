using System.CommandLine;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Options;

/// <summary>The command's options, and which of them go together.</summary>
internal sealed class CommandOptions
{
    private const string Summary =
        "A calculator in which every digit shown is right. Run \"calculator help\" for the formula language.";

    private static readonly CalculatorOptions Defaults = Settings.DefaultOptions;

    private readonly Argument<string[]> _words = new("formula")
    {
        Description = "What to calculate. Without it, lines are read from a file, a pipe or a prompt.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> _digits = new("--digits")
    {
        HelpName = "N",
        Description = $"Significant digits to show, from 1 to {Defaults.MaxDigits}. The default is {Defaults.Digits}.",
    };

    private readonly Option<bool> _decimalComma =
        Flag("--decimal-comma", "Read and print 1,5 for one and a half; separate arguments with ;.");

    private readonly Option<string> _file = Path("--file", "Read lines from this script.");
    private readonly Option<bool> _keepGoing = Flag("--keep-going", "Carry on after a failed line or case.");
    private readonly Option<bool> _json = Flag("--json", "Print one JSON object for each line or case.");
    private readonly Option<string> _svg = Path("--svg", "Also write the latest plot to this file.");

    private readonly Option<string> _state =
        Path("--state", "Keep history, slots, variables and definitions in this file.");

    private readonly Option<bool> _noState = Flag("--no-state", "Let the prompt remember nothing between runs.");

    private readonly Option<string> _rules = Path(
        "--rules", "Run this rule file. Each word is then NAME=VALUE for an input, or the NAME of a rule to show.");

    private readonly Option<string> _input = Path(
        "--input",
        "Read the cases for --rules from CSV, a JSON object, an array of them, or JSON Lines; - is standard input.");

    private readonly Option<bool> _explain = Flag("--explain", "Show the working of the rules.");

    private readonly Option<string> _inputDecimal =
        Choice("--input-decimal", "The decimal mark of a CSV input, if its cells do not show it.", "point", "comma");

    private readonly Option<string> _inputDates =
        Choice("--input-dates", "The order of day and month in a CSV input, if its cells do not tell.", "dmy", "mdy");

    private readonly Option<string> _inputEncoding = new("--input-encoding")
    {
        HelpName = "NAME",
        Description = "The encoding of the input, such as windows-1250, if it is neither Unicode nor Windows-1252.",
    };

    private readonly Option<bool> _csv = Flag("--csv", "Print each case's own columns and its results as CSV.");

    private readonly Option<string> _against =
        Path("--against", "Run this older rule file too, and print only the cases that differ.");

    private readonly Option<bool> _check = Flag(
        "--check",
        "Run examples, and find the slips that they would miss. Each word is then a file or a folder.");

    private readonly Option<string> _html =
        Path("--html", "Also write a page: the working with --explain, or the rule book with --check.");

    public RootCommand ToCommand() => new(Summary)
    {
        _words, _digits, _decimalComma, _file, _keepGoing, _json, _svg, _state, _noState,
        _rules, _input, _inputDecimal, _inputDates, _inputEncoding, _csv, _against, _explain, _check, _html,
    };

    public string[] WordsIn(ParseResult parsed) => parsed.GetValue(_words) ?? [];

    public Settings ToSettings(ParseResult parsed, Surroundings surroundings)
    {
        RefuseConflicts(parsed);
        return new Settings(WordsIn(parsed), surroundings)
        {
            Options = Defaults with { Digits = DigitsIn(parsed), DecimalComma = parsed.GetValue(_decimalComma) },
            ScriptFile = FileOf(_file),
            KeepGoing = parsed.GetValue(_keepGoing),
            Json = parsed.GetValue(_json),
            SvgFile = FileOf(_svg),
            StateFile = FileOf(_state),
            NoState = parsed.GetValue(_noState),
            RulesFile = FileOf(_rules),
            InputFile = FileOf(_input),
            Explain = parsed.GetValue(_explain),
            HtmlFile = Outputs.CheckedPage(FileOf(_html)),
            Check = parsed.GetValue(_check),
            Csv = parsed.GetValue(_csv),
            OldRulesFile = FileOf(_against),
            CsvOptions = new CsvOptions
            {
                DecimalComma = parsed.GetValue(_inputDecimal) is { } mark ? mark == "comma" : null,
                DayFirst = parsed.GetValue(_inputDates) is { } order ? order == "dmy" : null,
                Encoding = parsed.GetValue(_inputEncoding) is { } name ? EncodingNames.Find(name) : null,
            },
        };

        NamedFile? FileOf(Option<string> option) => parsed.GetValue(option) is { } name ? surroundings.FileCalled(name) : null;
    }

    private static Option<string> Path(string name, string description)
    {
        Option<string> option = new(name) { HelpName = "FILE", Description = description };
        option.Validators.Add(given =>
        {
            if (given.Tokens is [{ Value: var path }] && (path.Length == 0 || CommandLine.IsOption(path)))
                given.AddError($"{name} needs the name of a file.");
        });
        return option;
    }

    private static Option<string> Choice(string name, string description, params string[] choices) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(choices);

    // With any other arity, a flag would swallow a formula that is just "true".
    private static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    private void RefuseConflicts(ParseResult parsed)
    {
        if (IsGiven(_check))
            RefuseAny([_file, _state, _svg, _rules], "does not go with --check.");
        if (WordsIn(parsed).Length > 0 && IsGiven(_file))
            throw new SetupException("Give a formula or --file, not both.");
        if (IsGiven(_noState) && IsGiven(_state))
            throw new SetupException("Give --state or --no-state, not both.");
        if (IsGiven(_rules))
            RefuseAny([_file, _state, _svg], "does not go with --rules.");
        else
            RefuseAny([_input, _explain, _csv, _against], "needs --rules.");

        if (!IsGiven(_check) && !IsGiven(_explain))
            RefuseAny([_html], "needs --explain or --check.");
        if (!IsGiven(_input))
            RefuseAny([_inputDecimal, _inputDates, _inputEncoding], "needs --input.");
        if (IsGiven(_csv))
            RefuseAny([_json, _explain], "does not go with --csv.");
        if (IsGiven(_against))
            RefuseAny([_explain], "does not go with --against.");

        bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };

        void RefuseAny(Option[] options, string why)
        {
            if (Array.Find(options, IsGiven) is { } stray)
                throw new SetupException($"{stray.Name} {why}");
        }
    }

    private int DigitsIn(ParseResult parsed)
    {
        if (parsed.GetValue(_digits) is not { } text)
            return Defaults.Digits;
        if (int.TryParse(text, out var digits) && digits >= 1 && digits <= Defaults.MaxDigits)
            return digits;
        throw new SetupException(
            $"--digits takes a whole number from 1 to the limit of {Defaults.MaxDigits}, not \"{text}\".");
    }
}
