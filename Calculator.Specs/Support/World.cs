using System.Text.RegularExpressions;
using Microsoft.Extensions.Time.Testing;

namespace Calculator.Specs;

/// <summary>All that one scenario knows. A When records its outcome here, and a Then examines it.</summary>
public sealed partial class World : IDisposable
{
    private Value? _result;
    private CalculatorException? _error;
    private bool _errorWasExamined;
    private Shell? _shell;

    public FakeTimeProvider Clock { get; } = new();

    public ExtensibleCalculator Calculator
    {
        get => field ?? throw new InvalidOperationException("Start the scenario with: Given a calculator");
        private set;
    }

    public Formula Formula
    {
        get => field ?? throw new InvalidOperationException("No formula has been prepared.");
        set;
    }

    /// <summary>The text that was entered last, which an error's place refers to.</summary>
    public string Typed { get; set; } = "";

    public IReadOnlyList<HistoryEntry> EarlierHistory { get; set; } = [];

    public bool WasCancelled { get; set; }

    public Window? Window { get; set; }

    /// <summary>Another program's hold on a state file.</summary>
    public IDisposable? Lock { get; set; }

    public Shell Shell => _shell ??= new Shell();

    /// <summary>What the latest When gave, or null if it gave nothing at all.</summary>
    public Value? Outcome => _error is null ? _result : throw new ShouldAssertException($"There was a mistake instead: {_error.Message}");

    public Value Result => Outcome.ShouldNotBeNull("Nothing has been calculated.");

    public CalculatorException Error
    {
        get
        {
            _errorWasExamined = true;
            return _error.ShouldNotBeNull($"There was no mistake. The result was {_result}.");
        }
    }

    /// <summary>The items of "a, b and c".</summary>
    public static string[] List(string text) => text is "nothing" or "" ? [] : ListSeparator().Split(text);

    /// <summary>Numerals become numbers, true and false become truth values, and the rest is text.</summary>
    public static Value[] Values(string list) => [.. List(list).Select(item => item switch
    {
        ['"', .. var text, '"'] => (Value)text,
        "true" or "false" => (Value)(item == "true"),
        _ => Number.TryParse(item, out var number) ? (Value)number : item,
    })];

    /// <summary>An exact number must be just what is written. An approximation must show just those digits.</summary>
    public static void ShouldBe(Number actual, string written) => (actual.IsExact ? actual : Number.Parse(actual.ToString().Replace(',', '.')))
        .ToString("R").ShouldBe(Number.Parse(written).ToString("R"), "For rounded digits, write: the result is shown as \"…\"");

    public static void ShouldMatch(DataTable expected, IEnumerable<Dictionary<string, string>> actual) =>
        actual.Select(row => string.Join(" | ", expected.Header.Select(column => row[column])))
            .ShouldBe(expected.Rows.Select(row => string.Join(" | ", row.Values)));

    public void Start(CalculatorOptions options, IEnumerable<Operation>? operations = null) =>
        Calculator = operations is null ? new(options with { Clock = Clock }) : new(operations, options with { Clock = Clock });

    public void Attempt(Func<Value?> action)
    {
        RequireNoOverlookedError();
        (_result, _error, _errorWasExamined) = (null, null, false);
        try
        {
            _result = action();
        }
        catch (CalculatorException error)
        {
            _error = error;
        }
    }

    public void Attempt(Action action) => Attempt(() =>
    {
        action();
        return null;
    });

    public void Enter(string text) => Attempt(() => Calculator.Evaluate(Typed = text));

    public void RequireNoOverlookedError()
    {
        if (_error is not null && !_errorWasExamined)
            throw new ShouldAssertException($"No Then step looked at this mistake: {_error.Message}");
    }

    public void Dispose()
    {
        Window?.Dispose();
        Lock?.Dispose();
        _shell?.Dispose();
    }

    [GeneratedRegex("(?:, | and )(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")]
    private static partial Regex ListSeparator();
}
