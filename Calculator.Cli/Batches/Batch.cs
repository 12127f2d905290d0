using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;
using Calculator.Cli.Results;

namespace Calculator.Cli.Batches;

/// <summary>Some cases, and what was printed for those that are done. The first thread that asks runs them.</summary>
internal sealed class Batch(List<Case> cases, Draft? spare)
{
    private const int MostMilliseconds = 200;

    private int _takers;

    public Draft Draft { get; } = spare ?? new(whenFull: _ => throw new OperationCanceledException());
    public Tally Tally { get; } = new();

    public List<Case> Undone => cases[(int)Tally.Cases..];

    public void Run(Job job, CancellationToken stop)
    {
        if (Interlocked.Increment(ref _takers) > 1)
            return;
        var due = Environment.TickCount64 + MostMilliseconds;
        foreach (var next in cases.TakeWhile(_ => !job.Stops(Tally) && Environment.TickCount64 < due))
        {
            var length = Draft.Length;
            try
            {
                stop.ThrowIfCancellationRequested();
                job.Run(next, Draft, Tally, stop);
            }
            catch (OperationCanceledException)
            {
                Draft.CutTo(length);
                return;
            }
        }
    }
}
