using Calculator.Cli.Streams;

namespace Calculator.Cli.Results;

/// <summary>Moves drafts to the screen, in the order that they are given.</summary>
internal sealed class CaseOutput
{
    private const int MostMilliseconds = 200;

    private readonly Screen _screen;
    private long _due = Environment.TickCount64 + MostMilliseconds;

    public CaseOutput(Screen screen, Progress progress)
    {
        _screen = screen;
        Progress = progress;
        Draft = new Draft(whenFull: Move);
    }

    /// <summary>For what the main thread prints.</summary>
    public Draft Draft { get; }

    public Progress Progress { get; }
    public CsvEncoding? Encoding { get; set; }

    /// <summary>Whether the input's text is in it as it came, with any control characters.</summary>
    public bool IsRaw { get; set; }

    /// <summary>For a form in which each case starts with an empty line, which the first does not need.</summary>
    public bool SkipsFirstLine { get; set; }

    public void Show(Draft draft)
    {
        Encoding?.Note(draft.Bytes);
        Move(Draft);
        Move(draft);
        _screen.FlushIfDue();
        _due = Environment.TickCount64 + MostMilliseconds;
    }

    public void ShowIfDue(long cases)
    {
        if (Environment.TickCount64 < _due)
            return;
        Show(Draft);
        Progress.Show(cases);
    }

    public void End()
    {
        Show(Draft);
        Progress.Clear();
    }

    private void Move(Draft draft)
    {
        var done = 0;
        foreach (var (place, text) in draft.Errors)
        {
            Write(draft.Bytes[done..place]);
            Progress.Clear();
            _screen.Warn(text);
            done = place;
        }

        Write(draft.Bytes[done..]);
        draft.CutTo(0);
        draft.Errors.Clear();
    }

    private void Write(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
            return;
        if (SkipsFirstLine)
            bytes = bytes[1..];
        SkipsFirstLine = false;
        if (!_screen.IsTerminal)
        {
            _screen.Write(Encoding is null ? bytes : Encoding.Apply(bytes));
            return;
        }

        if (IsRaw)
            _screen.Write(Visible.Lines(System.Text.Encoding.UTF8.GetString(bytes)));
        else
            _screen.Write(bytes);
        Progress.Clear();
        _screen.Flush();
    }
}
