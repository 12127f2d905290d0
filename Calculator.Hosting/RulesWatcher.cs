using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Calculator.Hosting;

/// <summary>Loads a rule file as the host starts, and again whenever its files have changed and come to rest.</summary>
internal sealed class RulesWatcher<TInput, TResult> : BackgroundService
{
    // What kept the rules from loading need not be in their files: a permission, say.
    private const int LooksBetweenRetries = 5;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly string _path;
    private readonly Func<Action<string>, TypedRules<TInput, TResult>> _load;
    private readonly ILogger _log;

    // The files of the latest loading, good or bad, as they were just before it read them. Then the same at the last look.
    private FileStates _tried;
    private FileStates? _seen;
    private string? _failure;
    private int _looksSinceFailure;

    /// <param name="path">The full path of the rule file.</param>
    /// <param name="load">Loads it and checks the types. It tells of each file before it reads it.</param>
    /// <param name="log">Where to say what happens.</param>
    public RulesWatcher(string path, Func<Action<string>, TypedRules<TInput, TResult>> load, ILogger log)
    {
        _path = path;
        _load = load;
        _log = log;
        _tried = new FileStates(Path.GetDirectoryName(path)!);
        Live = new LiveRules<TInput, TResult>(load(_tried.Add));
        LogInUse();
    }

    public LiveRules<TInput, TResult> Live { get; }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        await using var stopping = stoppingToken.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            // What is still changing may be half written.
            var now = _tried.Now();
            var isDue = !now.IsSameAs(_tried) || (_failure is not null && ++_looksSinceFailure >= LooksBetweenRetries);
            if (isDue && now.IsSameAs(_seen))
                LoadAgain();
            _seen = now;
        }
    }

    private void LoadAgain()
    {
        var read = new FileStates(Path.GetDirectoryName(_path)!);
        try
        {
            var rules = _load(read.Add);

            // If they changed on the way, it may have some of each version.
            if (!read.IsSameAs(read.Now()))
                return;
            Live.Current = rules;
            _failure = null;
            LogInUse();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            if (error.Message != _failure || !read.IsSameAs(_tried))
                _log.KeepsOldRules(_path, error.Message);
            _failure = error.Message;
            _looksSinceFailure = 0;
        }

        _tried = read;
    }

    private void LogInUse()
    {
        var rules = Live.Current.Rules;
        _log.UsesRules(_path, rules.Fingerprint);
        foreach (var input in Live.Current.Unsupplied)
            _log.LeavesToDefault(typeof(TInput).Name, input);
        foreach (var doubt in rules.Warnings.Concat(rules.Notes))
            _log.HasDoubt(doubt.File, doubt.Line, doubt.Message);
    }
}
