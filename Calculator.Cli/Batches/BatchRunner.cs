using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;
using Calculator.Cli.Results;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Batches;

/// <summary>Ends the reading of cases, from however deep in it.</summary>
internal sealed class RunEndedException : Exception;

/// <summary>
/// Runs cases in batches on other threads while more are read, and puts the results out in order. A batch that is
/// slow, or prints much, stops early. Its rest is run here, so that results show as they come and memory stays flat.
/// </summary>
internal sealed class BatchRunner(Job job, CaseOutput output, Interruption interruption) : IDisposable
{
    private const int BatchSize = 250;
    private const int MostRunning = 4;
    private const int MostBytesAhead = 1_000_000;

    private readonly CancellationTokenSource _stop =
        CancellationTokenSource.CreateLinkedTokenSource(interruption.Token);

    private readonly Queue<(Batch Batch, Task Work, long Position)> _running = [];
    private List<Case> _cases = [];
    private long _position;

    public Tally Tally { get; } = new();

    public void Add(Case next)
    {
        interruption.Resume();
        _cases.Add(next);
        if (_cases.Count < BatchSize)
            return;
        Start();
        if (_running.Count > MostRunning)
            FinishOldest();
    }

    /// <summary>Whoever writes to a pipe may need each answer before they write more.</summary>
    public void BeforeReading(InputStream input)
    {
        if (!input.CanSeek)
        {
            Finish();
            interruption.ShowAll();
            return;
        }

        Start();
        _position = input.Position;
        while (_running.TryPeek(out var oldest) && _position - oldest.Position > MostBytesAhead)
            FinishOldest();
    }

    public void Finish()
    {
        while (_running.Count > 0)
            FinishOldest();
        RunHere(_cases);
        _cases.Clear();
        output.Show(output.Draft);
    }

    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
    }

    private void Start()
    {
        if (_cases.Count == 0)
            return;
        var batch = new Batch(_cases);
        var stop = _stop.Token;
        _running.Enqueue((batch, Task.Run(() => batch.Run(job, stop), CancellationToken.None), _position));
        _cases = new(BatchSize);
    }

    private void FinishOldest()
    {
        var (batch, work, _) = _running.Dequeue();

        // Waiting would leave this core idle.
        foreach (var later in _running.TakeWhile(_ => !work.IsCompleted))
            later.Batch.Run(job, _stop.Token);
        work.GetAwaiter().GetResult();
        output.Show(batch.Draft);
        Tally.Add(batch.Tally);
        output.Progress.Show(Tally.Cases);
        RunHere(batch.Undone);
    }

    private void RunHere(List<Case> cases)
    {
        try
        {
            RequireGoingOn();
            foreach (var next in cases)
            {
                job.Run(next, output.Draft, Tally, _stop.Token);
                output.ShowIfDue(Tally.Cases);
                RequireGoingOn();
            }
        }
        catch (OperationCanceledException)
        {
            throw new RunEndedException();
        }
    }

    private void RequireGoingOn()
    {
        if (_stop.IsCancellationRequested || job.Stops(Tally))
            throw new RunEndedException();
    }
}
