using System.Text.Json;
using Calculator.Cli.Streams;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace Calculator.Cli.State;

/// <summary>
/// Keeps a calculator's memory in a file. It writes only what this process changed, so that several can share one file,
/// and at the start reads only the latest history entry, so that a long history costs nothing.
/// </summary>
internal sealed class StateFile : IDisposable
{
    private readonly NamedFile _file;
    private readonly Surroundings _surroundings;
    private readonly ExtensibleCalculator _calculator;
    private readonly Database _database;
    private readonly Tables _tables;
    private readonly List<HistoryEntry> _newEntries = [];
    private CalculatorState _saved;
    private bool _hasChanged;
    private bool _hasNewLast;
    private bool _wasReset;

    private StateFile(NamedFile file, ExtensibleCalculator calculator, Surroundings surroundings, Database database)
    {
        _file = file;
        _surroundings = surroundings;
        _calculator = calculator;
        _database = database;
        _tables = new Tables(database);
        FileFormat.Prepare(database, file);
        database.Transact(write: false, () => calculator.Restore(_tables.ReadState()));
        _saved = calculator.GetState();
    }

    public static StateFile Open(NamedFile file, ExtensibleCalculator calculator, Surroundings surroundings, int patience) => Guarded(file, () =>
    {
        FileFormat.CheckHeader(file);
        var database = new Database(file.Path, patience);
        try
        {
            return new StateFile(file, calculator, surroundings, database);
        }
        catch
        {
            database.Dispose();
            throw;
        }
    });

    public static bool IsBusy(SetupException problem) =>
        problem.InnerException is SqliteException { SqliteErrorCode: SQLITE_BUSY };

    public void NoteCalculation()
    {
        var entry = _calculator.History[^1];
        _newEntries.Add(entry);
        _hasNewLast |= entry.SetsLast;
        _hasChanged = true;
    }

    public void NoteChange() => _hasChanged = true;

    public void NoteReset()
    {
        _newEntries.Clear();
        _hasChanged = _wasReset = true;
    }

    /// <summary>The whole history in the file, other processes' entries too.</summary>
    public IReadOnlyList<HistoryEntry> ReadHistory()
    {
        Save();
        return Guarded(_file, () =>
        {
            // Restoring gives the numbers this run's digits and decimal mark.
            var reader = new ExtensibleCalculator([], _calculator.Options with { HistoryLimit = null });
            reader.Restore(new CalculatorState(_tables.ReadHistory(), null, [], [], []));
            return reader.History;
        });
    }

    public void Save()
    {
        if (!_hasChanged)
            return;
        _saved = Guarded(_file, () =>
        {
            var now = _calculator.GetState();
            _database.Transact(write: true, () => WriteChanges(now));
            return now;
        });
        var wasReset = _wasReset;
        _newEntries.Clear();
        _hasChanged = _hasNewLast = _wasReset = false;
        if (wasReset)
            RemoveTypedLines(TypedLines.Beside(_file));
    }

    public void Dispose() => _database.Dispose();

    private void RemoveTypedLines(NamedFile file)
    {
        try
        {
            if (File.Exists(file.Path))
                File.WriteAllBytes(file.Path, []);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            _surroundings.Complain(SetupException.ForFile("empty", file, error).Message);
        }
    }

    private static T Guarded<T>(NamedFile file, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException error)
        {
            throw new SetupException($"The state file \"{file}\" " + Explain(error), error);
        }
        catch (Exception error) when (IsAboutContent(error))
        {
            throw new SetupException($"The state file \"{file}\" is damaged: {error.Message}", error);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("open the state file", file, error);
        }
    }

    private static bool IsAboutContent(Exception error) =>
        error is CalculatorException or FormatException or OverflowException or InvalidOperationException
            or JsonException;

    private static string Explain(SqliteException error) => error.SqliteErrorCode switch
    {
        SQLITE_FULL => "cannot be saved: the disk is full.",
        SQLITE_IOERR => "cannot be read or saved: the disk reports an error, and may be full.",
        SQLITE_READONLY or SQLITE_CANTOPEN or SQLITE_PERM => "cannot be written: it or its folder is read-only.",
        SQLITE_BUSY => "is being held by another program.",
        _ => $"is damaged: {error.Message}",
    };

    // An item is a new instance each time it is set, even to the same value.
    private static IEnumerable<T> Changed<T>(IEnumerable<T> now, IEnumerable<T> before)
        where T : class => now.Except<T>(before, ReferenceEqualityComparer.Instance);

    private static IEnumerable<string> Removed<T>(IEnumerable<T> now, IEnumerable<T> before, Func<T, string> nameOf) =>
        before.Select(nameOf).Except(now.Select(nameOf), StringComparer.OrdinalIgnoreCase);

    private void WriteChanges(CalculatorState now)
    {
        FileFormat.Upgrade(_database);
        if (_wasReset)
            _tables.ClearHistory();
        _newEntries.ForEach(_tables.Add);
        if (_hasNewLast)
            _tables.SetLast(now.Last ?? now.LastOther);
        foreach (var slot in Changed(now.Slots, _saved.Slots))
            _tables.Set(slot);
        foreach (var variable in Changed(now.Variables, _saved.Variables))
            _tables.Set(variable);
        foreach (var definition in Changed(now.Definitions, _saved.Definitions))
            _tables.Set(definition);
        foreach (var name in Removed(now.Variables, _saved.Variables, variable => variable.Name))
            _tables.RemoveVariable(name);
        foreach (var name in Removed(now.Definitions, _saved.Definitions, definition => definition.Name))
            _tables.RemoveDefinition(name);
    }
}
