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
    private const int MostBytesAhead = 1_000_000;

    // Enough to keep each core busy. More would only outlive collections of garbage, and be copied by them.
    private static readonly int MostRunning = 4 * Math.Min(Environment.ProcessorCount, 8);

    private readonly CancellationTokenSource _stop =
        CancellationTokenSource.CreateLinkedTokenSource(interruption.Token);

    private readonly Queue<StartedBatch> _running = [];
    private readonly Stack<Draft> _spareDrafts = [];

    // The cases that have been read and are in no batch yet, and how far the input has been read.
    private List<Case> _waiting = [];
    private long _bytesRead;

    public Tally Tally { get; } = new();

    public void Add(Case next)
    {
        interruption.Resume();
        _waiting.Add(next);
        if (_waiting.Count < BatchSize)
            return;
        StartBatch();
        while (_running.Count > MostRunning)
            FinishOldest();
    }

    /// <summary>For each time that more input is needed.</summary>
    public void BeforeReading(InputStream input)
    {
        if (input.CanSeek)
            LimitReadingAhead(input.Position);
        else
            AnswerAllSoFar();
    }

    public void Finish()
    {
        while (_running.Count > 0)
            FinishOldest();
        RunHere(_waiting);
        _waiting.Clear();
        output.Show(output.Draft);
    }

    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
    }

    // Whoever writes to a pipe may need each answer before they write more.
    private void AnswerAllSoFar()
    {
        Finish();
        interruption.ShowAll();
    }

    // Cases may be large, so counting them is not enough to keep memory flat.
    private void LimitReadingAhead(long bytesRead)
    {
        StartBatch();
        _bytesRead = bytesRead;
        while (_running.TryPeek(out var oldest) && _bytesRead - oldest.BytesRead > MostBytesAhead)
            FinishOldest();
    }

    private void StartBatch()
    {
        if (_waiting.Count == 0)
            return;
        var batch = new Batch(_waiting, _spareDrafts.TryPop(out var spare) ? spare : null);
        var stop = _stop.Token;
        var work = Task.Run(() => batch.Run(job, stop), CancellationToken.None);
        _running.Enqueue(new StartedBatch(batch, work, _bytesRead));
        _waiting = new(BatchSize);
    }

    private void FinishOldest()
    {
        var (batch, work, _) = _running.Dequeue();

        // Waiting would leave this core idle, so it runs any later batch that no other thread has taken.
        foreach (var later in _running.TakeWhile(_ => !work.IsCompleted))
            later.Batch.Run(job, _stop.Token);
        work.GetAwaiter().GetResult();
        output.Show(batch.Draft);
        _spareDrafts.Push(batch.Draft);
        Tally.Add(batch.Tally);
        output.Progress.Show(Tally.Cases);
        RunHere(batch.Undone);
    }

    /// <summary>On the thread that reads, where each result can be shown as it comes.</summary>
    private void RunHere(List<Case> cases)
    {
        try
        {
            ThrowIfEnded();
            foreach (var next in cases)
            {
                job.Run(next, output.Draft, Tally, _stop.Token);
                output.ShowIfDue(Tally.Cases);
                ThrowIfEnded();
            }
        }
        catch (OperationCanceledException)
        {
            throw new RunEndedException();
        }
    }

    private void ThrowIfEnded()
    {
        if (_stop.IsCancellationRequested || job.Stops(Tally))
            throw new RunEndedException();
    }

    private sealed record StartedBatch(Batch Batch, Task Work, long BytesRead);
}
