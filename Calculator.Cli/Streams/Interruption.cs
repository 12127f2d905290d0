using System.Runtime.InteropServices;

namespace Calculator.Cli.Streams;

/// <summary>
/// Lets a script show the results that it has finished before Ctrl-C, or a request to end, takes its usual course.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _cancellation = new();
    private readonly PosixSignalRegistration[] _signals;
    private readonly Screen _screen;
    private volatile bool _isShown;

    public Interruption(Screen screen)
    {
        _screen = screen;
        _signals =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, CancelAndWait),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, CancelAndWait),
        ];
    }

    /// <summary>
    /// Cancelled by the signal.
    /// </summary>
    public CancellationToken Token => _cancellation.Token;

    /// <summary>For when work goes on, whose results are not shown yet.</summary>
    public void Resume() => _isShown = false;

    /// <summary>
    /// For just before waiting for input: whoever wrote the last line may need its answer to write the next.
    /// </summary>
    public void ShowAll()
    {
        _screen.Flush();
        _isShown = true;
    }

    /// <summary>Does one piece of work. Gives false if that was interrupted.</summary>
    public bool Run<T>(T item, Action<T, CancellationToken> work)
    {
        Resume();
        try
        {
            _cancellation.Token.ThrowIfCancellationRequested();
            work(item, _cancellation.Token);
            return true;
        }
        catch (OperationCanceledException)
        {
            ShowAll();
            return false;
        }
    }

    public void Dispose() => Array.ForEach(_signals, signal => signal.Dispose());

    private void CancelAndWait(PosixSignalContext signal)
    {
        _cancellation.Cancel();
        SpinWait.SpinUntil(() => _isShown, TimeSpan.FromSeconds(2));
    }
}
