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
        _settings = settings;
        _rules = rules;
        _printer = new CasePrinter(_screen, settings);
        foreach (var word in settings.Words)
        {
            if (word.Split('=', 2) is [var name, var cell])
                Give(Known(name, rules.Inputs, "input"), cell);
            else
                _picked.Add(Known(word, rules.Names, "rule"));
        }
    }

    public static int Run(Settings settings, string path) =>
        RuleFiles.Load(path, settings.Options) is { } rules
            ? new RuleRun(settings, rules).RunCases()
            : ExitStatus.BadOptionOrFile;

    private static string Known(string word, IReadOnlyList<string> names, string what)
    {
        var name = word.Trim() is ['[', .. var inner, ']'] ? inner : word.Trim();
        try
        {
            if (NameMatching.Find(name, names) is { } found)
                return found;
        }
        catch (CalculatorException fitsTwo)
        {
            throw new SetupException(fitsTwo.Message, fitsTwo);
        }

        var advice = Spelling.SuggestOrList(name, names, "It has");
        throw new SetupException($"The rule file has no {what} \"{Visible.Short(name)}\". {advice}");
    }

    private void Give(string input, string cell)
    {
        try
        {
            var isText = _rules.InputDetails.First(each => each.Name == input).IsText();
            var value = isText ? TableCell.ReadText(cell) : TableCell.Read(cell, _settings.Options.DecimalComma);
            if (!_given.TryAdd(input, value))
                throw new SetupException($"The input \"{input}\" is given twice.");
        }
        catch (CalculatorException error)
        {
            var option = error.Kind == ErrorKind.Ambiguous ? " The option --decimal-comma sets the decimal mark." : "";
            throw new SetupException($"The input \"{input}\" cannot be read. {error.Message}{option}", error);
        }
    }

    private int RunCases()
    {
        using var interruption = new Interruption(_screen);
        var isComplete = _settings.InputFile switch
        {
            null => interruption.Run<Func<Value>>(() => Value.From(_given), RunCase),
            "-" => Script.Reading(null, (input, name) => RunCasesIn(input, name, interruption)),
            var path => Script.Reading(path, (input, name) => RunCasesIn(input, name, interruption)),
        };
        _screen.Flush();
        if (!isComplete)
            return ExitStatus.Interrupted;
        return _hasFailed ? ExitStatus.FailedCalculation : ExitStatus.Success;
    }

    /// <summary>False if it was interrupted.</summary>
    private bool RunCasesIn(Stream input, string name, Interruption interruption)
    {
        var cases = new JsonCases(new ByteWindow(new TextSource(input, beforeWaiting: interruption.ShowAll)));
        while ((_settings.KeepGoing || !_hasFailed) && Next(cases) is { } next)
        {
            if (!interruption.Run(next, RunCase))
                return false;
        }

        // A failed export leaves an empty file, which must not pass for a run with no failures.
        if (_number == 0 && !cases.HasSeenArray)
            throw new SetupException($"\"{name}\" is empty. For no cases, write [].");
        return true;
    }

    /// <summary>Null at the end. A case that cannot be read fails when it is run.</summary>
    private static Func<Value>? Next(JsonCases cases)
    {
        try
        {
            return cases.TryRead(out var record) ? () => record : null;
        }
        catch (CalculatorException error)
        {
            return () => throw error;
        }
    }

    private void RunCase(Func<Value> record, CancellationToken cancellation)
    {
        _number++;
        try
        {
            var (values, working) = Evaluate(WithGiven(record()), cancellation);
            _printer.Print(_number, values, working, isBare: _picked.Count == 1);
        }
        catch (CalculatorException error)
        {
            _hasFailed = true;
            _printer.Print(_number, error);
        }

        _screen.FlushIfDue();
    }

    /// <summary>An input on the command line takes the place of the case's own.</summary>
    private Value WithGiven(Value inputs) => _given.Count == 0
        ? inputs
        : Value.From(inputs.AsRecord().Where(field => !_given.ContainsKey(field.Key)).Concat(_given));

    private (Value Values, string? Working) Evaluate(Value inputs, CancellationToken cancellation)
    {
        var names = _picked.Count > 0 ? _picked : _rules.Names;
        if (!_settings.Explain)
            return (_rules.Evaluate(names, inputs, cancellation), null);
        var workings = _rules.Explain(names, inputs, cancellation);
        var values = Value.From(workings.Select(rule => KeyValuePair.Create(rule.Name, rule.Value)));
        return (values, Working.Describe(workings));
    }
}
