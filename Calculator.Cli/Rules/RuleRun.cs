namespace Calculator.Cli;

/// <summary>Runs a rule file on the inputs of the command line, or on each case of a JSON file.</summary>
internal sealed class RuleRun
{
    private readonly Settings _settings;
    private readonly RuleSet _rules;
    private readonly Screen _screen = new(beforeShowing: null);
    private readonly CasePrinter _printer;
    private readonly List<string> _picked = [];
    private readonly Dictionary<string, Value> _given = new(StringComparer.OrdinalIgnoreCase);
    private long _number;
    private bool _hasFailed;

    private RuleRun(Settings settings, RuleSet rules)
    {
        (_settings, _rules) = (settings, rules);
        _printer = new CasePrinter(_screen, settings);
        foreach (var word in settings.Words)
        {
            if (word.Split('=', 2) is [var name, var cell])
                Give(Known(name, rules.Inputs, "input"), cell);
            else
                _picked.Add(Known(word, rules.Names, "rule"));
        }
    }

    public static int Run(Settings settings, string path)
    {
        var text = Script.Reading(path, (input, _) => ReadText(input));
        if (RuleSet.TryParse(text, out var rules, out var mistakes, settings.Options))
            return new RuleRun(settings, rules).RunCases();

        var lines = text.Split('\n');
        foreach (var mistake in mistakes)
            Screen.WriteError(ErrorReport.Draw(path, new Line(mistake.Line!.Value, lines[mistake.Line.Value - 1]), new Reply.Failure(mistake, mistake.Column!.Value, mistake.Length)));
        return ExitStatus.BadOptionOrFile;
    }

    // It stops once the text is too long to be accepted anyway.
    private static string ReadText(Stream input)
    {
        var (reader, text) = (new LineReader(input, RuleSet.MaxLength, beforeWaiting: () => { }), new System.Text.StringBuilder());
        while (text.Length <= RuleSet.MaxLength && reader.Read() is { } line)
            text.Append(line.Number == 1 ? "" : "\n").Append(line.Text);
        return text.ToString();
    }

    private static string Known(string word, IReadOnlyList<string> names, string what)
    {
        var name = word.Trim() is ['[', .. var inner, ']'] ? inner : word.Trim();
        return names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? throw new SetupException(
            $"The rule file has no {what} \"{Visible.Short(name)}\". {Spelling.Suggest(name, names) ?? $"It has: {string.Join(", ", names.Take(20).DefaultIfEmpty("none"))}."}");
    }

    private void Give(string input, string cell)
    {
        try
        {
            if (!_given.TryAdd(input, TableCell.Read(cell, _settings.Options.DecimalComma)))
                throw new SetupException($"The input \"{input}\" is given twice.");
        }
        catch (CalculatorException error)
        {
            throw new SetupException($"The input \"{input}\" cannot be read. {error.Message}", error);
        }
    }

    private int RunCases()
    {
        using var interruption = new Interruption(_screen);
        var isComplete = _settings.InputFile is not { } path ? interruption.Run("{}", RunCase) : Script.Reading(path == "-" ? null : path, (input, name) =>
        {
            var cases = new CaseReader(new TextSource(input, beforeWaiting: interruption.ShowAll));
            while ((_settings.KeepGoing || !_hasFailed) && cases.Read() is { } json)
            {
                if (!interruption.Run(json, RunCase))
                    return false;
            }

            // A failed export leaves an empty file, which must not pass for a run with no failures.
            return _number > 0 || cases.HasSeenArray ? true : throw new SetupException($"\"{name}\" is empty. For no cases, write [].");
        });
        _screen.Flush();
        return !isComplete ? ExitStatus.Interrupted : _hasFailed ? ExitStatus.FailedCalculation : ExitStatus.Success;
    }

    private void RunCase(string json, CancellationToken cancellation)
    {
        _number++;
        try
        {
            var inputs = JsonCase.Read(json);
            if (_given.Count > 0)
                inputs = Value.From(inputs.AsRecord().Where(field => !_given.ContainsKey(field.Key)).Concat(_given));
            var names = _picked.Count > 0 ? _picked : _rules.Names;
            var workings = _settings.Explain ? _rules.Explain(names, inputs, cancellation) : null;
            var values = workings is null ? _rules.Evaluate(names, inputs, cancellation) : Value.From(workings.Select(rule => KeyValuePair.Create(rule.Name, rule.Value)));
            _printer.Print(_number, values, workings is null ? null : Working.Describe(workings), isBare: _picked.Count == 1);
        }
        catch (CalculatorException error)
        {
            _hasFailed = true;
            _printer.Print(_number, error);
        }

        _screen.FlushIfDue();
    }
}
