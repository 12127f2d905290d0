using System.Collections.Concurrent;
using Calculator.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Calculator.Specs;

/// <summary>Real files under a real host.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class HostingTests
{
    private const string Rules = "input k\na = table \"card.csv\"\nb = twice(a)";

    [TestCase("input k\na = ", "line 2")]
    [TestCase("input k\na = 1", "No rule gives Pair.B")]
    public void Rules_that_do_not_load_or_fit_stop_the_start(string rules, string words)
    {
        using var running = new Running();
        running.Write("r.rules", rules);
        Should.Throw<CalculatorException>(() => running.Start("r.rules")).Message.ShouldContain(words);
    }

    [Test]
    public async Task Each_call_sees_one_version_while_files_are_saved_by_rename()
    {
        using var running = new Running();
        running.Write("r.rules", Rules);
        running.Write("card.csv", "k,a\n1,5");
        var live = running.Start("r.rules");
        using var stop = new CancellationTokenSource();
        HashSet<Pair> seen = [];
        var calls = Task.Run(async () =>
        {
            while (!stop.IsCancellationRequested)
            {
                seen.Add(live.Evaluate(new Key(1)));
                await Task.Delay(1);
            }
        });

        running.Write("card.csv~", "k,a\n1,6");
        File.SetLastWriteTimeUtc(running.PathOf("card.csv~"), File.GetLastWriteTimeUtc(running.PathOf("card.csv")));
        File.Move(running.PathOf("card.csv~"), running.PathOf("card.csv"), overwrite: true);
        await Until(() => live.Evaluate(new Key(1)).A == 6);
        await stop.CancelAsync();
        await calls;

        seen.ShouldContain(new Pair(5, 10));
        seen.ShouldBeSubsetOf([new Pair(5, 10), new Pair(6, 12)]);
    }

    [Test]
    public async Task A_change_that_does_not_load_is_logged_once_and_waits_for_its_missing_file()
    {
        using var running = new Running();
        running.Write("r.rules", "input k\na = 1\nb = 2");
        var live = running.Start("r.rules");

        running.Write("r.rules", Rules);
        await Until(() => !running.Errors.IsEmpty);
        live.Evaluate(new Key(1)).ShouldBe(new Pair(1, 2));
        running.Write("card.csv", "k,a\n1,5");

        await Until(() => live.Evaluate(new Key(1)).A == 5);
        running.Errors.ShouldHaveSingleItem().ShouldContain("card.csv");
    }

    [Test]
    public async Task Half_a_file_that_loads_does_not_stay()
    {
        using var running = new Running();
        running.Write("r.rules", Rules);
        running.Write("card.csv", "k,a\n1,5");
        var live = running.Start("r.rules");

        running.Write("card.csv", "k,a\n1,7");
        await Until(() => live.Evaluate(new Key(1)).A == 7);
        File.AppendAllText(running.PathOf("card.csv"), "00");

        await Until(() => live.Evaluate(new Key(1)).A == 700);
    }

    // As a mounted volume has them: each file is a link through a link to a folder, and only that one is swapped.
    [Test]
    [Platform("Linux")]
    public async Task A_swapped_link_is_followed()
    {
        using var running = new Running();
        foreach (var version in new[] { 1, 2 })
        {
            Directory.CreateDirectory(running.PathOf($"v{version}"));
            running.Write($"v{version}/r.rules", Rules);
            running.Write($"v{version}/card.csv", $"k,a\n1,{version}");
        }

        File.CreateSymbolicLink(running.PathOf("r.rules"), "..data/r.rules");
        File.CreateSymbolicLink(running.PathOf("card.csv"), "..data/card.csv");
        Directory.CreateSymbolicLink(running.PathOf("..data"), "v1");
        var live = running.Start("r.rules");
        var first = live.Current;

        Directory.Delete(running.PathOf("..data"));
        Directory.CreateSymbolicLink(running.PathOf("..data"), "v2");

        await Until(() => live.Evaluate(new Key(1)).A == 2);
        first.Evaluate(new Key(1)).A.ShouldBe(1);
        live.Current.Rules.Fingerprint.ShouldNotBe(first.Rules.Fingerprint);
    }

    private static async Task Until(Func<bool> isSo)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!isSo())
            await Task.Delay(50, patience.Token);
    }

    private sealed record Key(int K);

    private sealed record Pair(decimal A, decimal B);

    /// <summary>A host in a folder of its own, with the errors that it logs.</summary>
    private sealed class Running : ILoggerProvider, ILogger
    {
        private readonly Shell _folder = new();
        private IHost? _host;

        public ConcurrentQueue<string> Errors { get; } = [];

        public string PathOf(string name) => _folder.PathOf(name);

        public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

        public LiveRules<Key, Pair> Start(string path)
        {
            var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = PathOf("") });
            builder.Logging.AddProvider(this);
            builder.Services.AddRules<Key, Pair>(path, operations: [Operation.From("twice", x => 2 * x)]);
            _host = builder.Build();
            _host.Start();
            return _host.Services.GetRequiredService<LiveRules<Key, Pair>>();
        }

        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel == LogLevel.Error;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (IsEnabled(logLevel))
                Errors.Enqueue(formatter(state, exception));
        }

        public void Dispose()
        {
            _host?.Dispose();
            _folder.Dispose();
        }
    }
}
