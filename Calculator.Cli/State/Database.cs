using Microsoft.Data.Sqlite;

namespace Calculator.Cli.State;

/// <summary>
/// One SQLite connection, with each statement prepared once. Parameters are <c>?1</c>, <c>?2</c> and so on.
/// </summary>
internal sealed class Database : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _commands = [];

    /// <summary>Waits up to <paramref name="patience"/> seconds for a file that another program holds.</summary>
    public Database(string path, int patience)
    {
        // A full path, so that no file name is taken for ":memory:" or a URI.
        var address = new SqliteConnectionStringBuilder
        {
            DataSource = Path.GetFullPath(path),
            Pooling = false,
            DefaultTimeout = patience,
        };
        _connection = new SqliteConnection(address.ToString());
        _connection.Open();

        // EXTRA makes the last commit survive a power cut. What is deleted is overwritten, so a reset history is gone.
        Execute($"PRAGMA busy_timeout = {patience * 1000}; PRAGMA synchronous = EXTRA; PRAGMA secure_delete = ON");
    }

    public void Execute(string sql, params ReadOnlySpan<object?> values) => Command(sql, values).ExecuteNonQuery();

    public long Number(string sql) => Query(sql, row => row.GetInt64(0))[0];

    public List<T> Query<T>(string sql, Func<SqliteDataReader, T> read)
    {
        using var reader = Command(sql, []).ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
            rows.Add(read(reader));
        return rows;
    }

    /// <summary>All or nothing.</summary>
    public void Transact(bool write, Action work)
    {
        Execute(write ? "BEGIN IMMEDIATE" : "BEGIN");
        try
        {
            work();
            Execute("COMMIT");
        }
        finally
        {
            if (SQLitePCL.raw.sqlite3_get_autocommit(_connection.Handle) == 0)
                Execute("ROLLBACK");
        }
    }

    public void Dispose()
    {
        foreach (var command in _commands.Values)
            command.Dispose();
        _connection.Dispose();
    }

    private SqliteCommand Command(string sql, ReadOnlySpan<object?> values)
    {
        if (!_commands.TryGetValue(sql, out var command))
        {
            command = new SqliteCommand(sql, _connection);
            _commands[sql] = command;
            for (var i = 1; i <= values.Length; i++)
                command.Parameters.Add(new SqliteParameter($"?{i}", null));
        }

        for (var i = 0; i < values.Length; i++)
            command.Parameters[i].Value = values[i] ?? DBNull.Value;
        return command;
    }
}
