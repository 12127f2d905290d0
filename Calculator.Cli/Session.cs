namespace Calculator.Cli;

/// <summary>One run of the command: a calculator, the file that it is saved in, and where its replies go.</summary>
internal sealed class Session : IDisposable
{
    private readonly Settings _settings;
    private readonly StateFile? _state;
    private readonly Interpreter _interpreter;
    private readonly Printer _printer;
    private readonly List<Reply> _replies = [];
    private bool _hasPlotted;

    /// <summary>The <paramref name="source"/> is the name that errors give a script; null for a line that was just typed.</summary>
    public Session(Settings settings, string? stateFile, string? source)
    {
        _settings = settings;
        Calculator = new ExtensibleCalculator(settings.Options);
        _state = stateFile is null ? null : StateFile.Open(stateFile, Calculator);
        _interpreter = new Interpreter(Calculator, _state);
        Screen = new Screen(beforeShowing: _state is null ? null : _state.Save);
        _printer = settings.Json ? new JsonPrinter(Screen) : new TextPrinter(Screen, source);
    }

    public ExtensibleCalculator Calculator { get; }

    public Screen Screen { get; }

    public bool HasFailed { get; private set; }

    public bool HasQuit { get; private set; }

    /// <summary>Runs the line's statements, up to the first that fails.</summary>
    public void Run(Line line, CancellationToken cancellation)
    {
        _replies.Clear();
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
            Screen.Warn($"Nothing was plotted, so {Visible.Text(_settings.SvgFile)} was not written.\n");
        return HasFailed ? ExitStatus.FailedCalculation : ExitStatus.Success;
    }

    public void Dispose() => _state?.Dispose();

    private void Show(Line line)
    {
        foreach (var reply in _replies)
        {
            HasFailed |= reply is Reply.Failure;
            HasQuit |= reply is Reply.Quit;
            if (_settings.SvgFile is not null && reply is Reply.Result result)
                WriteSvg(result.Value, _settings.SvgFile);
        }

        if (_replies.Count > 0)
            _printer.Print(line, _replies);
        Screen.FlushIfDue();
    }

    private void WriteSvg(Value value, string path)
    {
        if (value.GetData<Plot>() is not { } plot)
            return;

        // Earlier results are not lost if the file cannot be written.
        Screen.Flush();
        SvgChart.Write(plot, path);
        _hasPlotted = true;
    }
}
