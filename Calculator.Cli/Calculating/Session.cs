using Calculator.Cli.Lines;
using Calculator.Cli.Options;
using Calculator.Cli.Printing;
using Calculator.Cli.State;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Calculating;

/// <summary>One run of the command: a calculator, the file that it is saved in, and where its replies go.</summary>
internal sealed class Session : IDisposable
{
    // How long to wait for a state file that another program holds. A person would rather start without it.
    private const int PromptSeconds = 1;
    private const int ScriptSeconds = 30;

    private readonly Settings _settings;
    private readonly StateFile? _state;
    private readonly Interpreter _interpreter;
    private readonly Printer _printer;
    private readonly List<Reply> _replies = [];
    private readonly bool _isPrompt;
    private bool _hasPlotted;
    private bool _hasBusinessOperations;

    /// <summary>
    /// The <paramref name="source"/> is the name that errors give a script; null for a line that was just typed.
    /// </summary>
    public Session(Settings settings, NamedFile? stateFile, string? source, bool isPrompt = false)
    {
        _settings = settings;
        _isPrompt = isPrompt;
        SavedIn = stateFile;
        if (settings.SvgFile is not null || source is not null)
            Outputs.KeepOff(settings, [settings.ScriptFile, stateFile, stateFile is null ? null : TypedLines.Beside(stateFile)]);
        if (settings.SvgFile is { } svg)
            SvgChart.RequireNoState(svg);

        Calculator = new ExtensibleCalculator(settings.Options);
        if (stateFile is not null)
            _state = StateFile.Open(stateFile, Calculator, settings.Surroundings, patience: isPrompt ? PromptSeconds : ScriptSeconds);
        if (isPrompt)
            AddBusinessOperations();
        _interpreter = new Interpreter(Calculator, _state);
        Screen = new Screen(settings.Surroundings, beforeShowing: Save);
        _printer = settings.Json ? new JsonPrinter(Screen) : new TextPrinter(Screen, source);
    }

    public ExtensibleCalculator Calculator { get; }

    public Screen Screen { get; }

    public bool HasFailed { get; private set; }

    public bool HasQuit { get; private set; }

    public bool HasJustReset => _replies.Exists(reply => reply is Reply.Reset);

    public NamedFile? SavedIn { get; }

    /// <summary>Runs the line's statements, up to the first that fails.</summary>
    public void Run(Line line, CancellationToken cancellation)
    {
        _replies.Clear();
        if (!_hasBusinessOperations && MayHoldName(line))
            AddBusinessOperations();
        try
        {
            _interpreter.Run(line, _replies, cancellation);
        }
        finally
        {
            // The statements before a cancelled one have happened, so they are shown.
            Show(line);
        }
    }

    public int Finish()
    {
        Screen.Flush();
        if (_settings.SvgFile is not null && !_hasPlotted && !HasFailed)
            Screen.Warn($"Nothing was plotted, so {Visible.Text(_settings.SvgFile.Name)} was not written.\n");
        return HasFailed ? ExitStatus.FailedCalculation : ExitStatus.Success;
    }

    public void Dispose() => _state?.Dispose();

    private static bool MayHoldName(Line line) => line.Text.AsSpan().ContainsAnyInRange('A', char.MaxValue);

    // They are added only when they may be needed, because plain arithmetic starts sooner without them.
    private void AddBusinessOperations()
    {
        _hasBusinessOperations = true;
        foreach (var operation in BusinessOperations.All)
            Calculator.AddOperation(operation);
    }

    private void Save()
    {
        try
        {
            _state?.Save();
        }
        catch (SetupException problem) when (_isPrompt)
        {
            // A person would rather see the answer, and hear that it is not saved yet.
            _settings.Surroundings.Complain($"{problem.Message} Your latest work is not saved yet; each line tries again.");
        }
    }

    private void Show(Line line)
    {
        Plot? plot = null;
        foreach (var reply in _replies)
        {
            HasFailed |= reply is Reply.Failure;
            HasQuit |= reply is Reply.Quit;
            plot = (reply as Reply.Result)?.Value.GetData<Plot>() ?? plot;
        }

        if (_replies.Count > 0)
            _printer.Print(line, _replies);
        if (plot is not null && _settings.SvgFile is { } drawing)
        {
            // No result is lost if the file cannot be written.
            Screen.Flush();
            _hasPlotted = true;
            SvgChart.Write(plot, drawing);
        }

        if (!_isPrompt)
            Screen.FlushIfDue();
    }
}
