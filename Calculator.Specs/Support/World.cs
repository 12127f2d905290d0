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
    private Shop? _shop;

    public FakeTimeProvider Clock { get; } = new();

    public ExtensibleCalculator Calculator
    {
        get => field ?? throw new ShouldAssertException("Start the scenario with: Given a calculator");
        private set;
    }

    public Formula Formula
    {
        get => field ?? throw new ShouldAssertException("No formula has been prepared.");
        set;
    }

    /// <summary>The text that was entered last, which an error's place refers to.</summary>
    public string Typed { get; set; } = "";

    public IReadOnlyList<HistoryEntry> EarlierHistory { get; set; } = [];

    /// <summary>What was wrong with the rule file that was checked last.</summary>
    public IReadOnlyList<CalculatorException> Mistakes { get; set; } = [];

    /// <summary>What a team's example said when it failed, or what a developer's slip threw.</summary>
    public string Complaint { get; set; } = "";

    public string SavedJson { get; set; } = "";

    public Shop Shop => _shop ??= new Shop();

    public int Calls { get; set; }

    public bool WasCancelled { get; set; }

    public Window? Window { get; set; }

    /// <summary>Another program's hold on a state file.</summary>
    public IDisposable? Lock { get; set; }

    public Shell Shell => _shell ??= new Shell();

    /// <summary>What the latest When gave, or null if it gave nothing at all.</summary>
    public Value? Outcome => _error is null ? _result : throw new ShouldAssertException($"There was a mistake instead: {_error.Message}");

    public Value Result => Outcome ?? throw new ShouldAssertException("Nothing has been calculated. Put a When step before this one.");

    public CalculatorException Error
    {
        get
        {
            _errorWasExamined = true;
            return _error ?? throw new ShouldAssertException($"There was no mistake.{(_result is null ? "" : $" The result was {_result}.")}");
        }
    }

    /// <summary>The items of "a, b and c".</summary>
    public static string[] List(string text) => text is "nothing" or "" ? [] : ListSeparator().Split(text);

    /// <summary>Numbers and truth values are read as people write them, an empty item is null, and the rest is text.</summary>
    public static Value[] Values(string list) => [.. List(list).Select(Item)];

    public static Value Item(string item) => item.Trim() switch
    {
        ['"', .. var text, '"'] => (Value)text,
        "true" or "false" => (Value)(item == "true"),
        "" => Value.Nothing,
        _ => Expect.Read(item) ?? (Value)item,
    };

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
        _shop?.Dispose();
    }

    [GeneratedRegex("(?:, | and )(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")]
    private static partial Regex ListSeparator();
}
