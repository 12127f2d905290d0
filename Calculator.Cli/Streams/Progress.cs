namespace Calculator.Cli.Streams;

/// <summary>
/// A line on standard error that tells a person how far a long run has come. Only a terminal gets it.
/// </summary>
internal sealed class Progress(Surroundings surroundings, InputStream? input = null)
{
    private const int FirstMilliseconds = 500;
    private const int NextMilliseconds = 200;

    private readonly bool _isWanted = surroundings.ErrorsAreTerminal && !Screen.IsDumb;
    private long _due = Environment.TickCount64 + FirstMilliseconds;
    private bool _isShown;

    private bool IsDue => _isWanted && Environment.TickCount64 >= _due;

    public void Show(long cases)
    {
        if (!IsDue)
            return;
        var share = input is { CanSeek: true, Length: > 0 } ? $", {100 * input.Position / input.Length}%" : "";
        Show($"{cases:N0} cases{share}");
    }

    public void Show(string text)
    {
        if (!IsDue)
            return;
        surroundings.WriteError($"\r\e[K{Visible.Short(text)}");
        _isShown = true;
        _due = Environment.TickCount64 + NextMilliseconds;
    }

    public void Clear()
    {
        if (_isShown)
            surroundings.WriteError("\r\e[K");
        _isShown = false;
    }
}
