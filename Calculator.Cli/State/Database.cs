using Microsoft.Data.Sqlite;

namespace Calculator.Cli;

/// <summary>One SQLite connection, with each statement prepared once. Parameters are <c>?1</c>, <c>?2</c> and so on.</summary>
internal sealed class Database : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _commands = [];

    public Database(string path)
    {
        // A full path, so that no file name is taken for ":memory:" or a URI.
        _connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path), Pooling = false }.ToString());
        _connection.Open();
        Execute("PRAGMA busy_timeout = 30000");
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

    /// <summary>All or nothing: a failure ends the command, and closing the connection rolls back.</summary>
    public void Transact(bool write, Action work)
    {
        Execute(write ? "BEGIN IMMEDIATE" : "BEGIN");
        work();
        Execute("COMMIT");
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
            _commands[sql] = command = new SqliteCommand(sql, _connection);
            for (var i = 1; i <= values.Length; i++)
                command.Parameters.Add(new SqliteParameter($"?{i}", null));
        }

        for (var i = 0; i < values.Length; i++)
            command.Parameters[i].Value = values[i] ?? DBNull.Value;
        return command;
    }
}
