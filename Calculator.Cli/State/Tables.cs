using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Data.Sqlite;

namespace Calculator.Cli.State;

/// <summary>Turns a calculator's state into rows and back.</summary>
internal sealed partial class Tables(Database database)
{
    private const string HistoryColumns = "time, operation, arguments, result, formula, decimal_comma";
    private const string SelectHistory = $"SELECT {HistoryColumns} FROM history ORDER BY id";

    /// <summary>Of the history it reads only the latest entry, which is all that <c>repeat</c> needs.</summary>
    public CalculatorState ReadState()
    {
        var last = database.Query("SELECT value FROM last_result", row => ValueAt(row, 0)).SingleOrDefault();
        var state = new CalculatorState(
            database.Query($"{SelectHistory} DESC LIMIT 1", ReadEntry),
            Last: null,
            database.Query("SELECT number, value FROM slots", ReadSlot),
            database.Query("SELECT name, value FROM variables ORDER BY rowid", ReadVariable),
            database.Query("SELECT name, formula, decimal_comma FROM definitions ORDER BY rowid", ReadDefinition));
        return last.Kind == ValueKind.Number ? state with { Last = last.AsNumber() } : state with { LastOther = last };
    }

    public List<HistoryEntry> ReadHistory() => database.Query(SelectHistory, ReadEntry);

    public void ClearHistory() => database.Execute("DELETE FROM history");

    public void Add(HistoryEntry entry) => database.Execute(
        $"INSERT INTO history ({HistoryColumns}) VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
        entry.Time.ToString("O"),
        entry.Operation,
        WriteArguments(entry.Arguments),
        entry.Result.Serialize(),
        entry.Formula?.Text,
        entry.Formula?.DecimalComma ?? false);

    public void SetLast(Value last) => database.Execute("REPLACE INTO last_result VALUES (0, ?1)", last.Serialize());

    public void Set(Slot slot) =>
        database.Execute("REPLACE INTO slots VALUES (?1, ?2)", slot.Index, ((Value)slot.Value).Serialize());

    public void Set(Variable variable) => database.Execute(
        "INSERT INTO variables VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET name = ?2, value = ?3",
        Key(variable.Name), variable.Name, variable.Value.Serialize());

    public void Set(Definition definition) => database.Execute(
        "INSERT INTO definitions VALUES (?1, ?2, ?3, ?4) "
        + "ON CONFLICT DO UPDATE SET name = ?2, formula = ?3, decimal_comma = ?4",
        Key(definition.Name), definition.Name, definition.Formula.Text, definition.Formula.DecimalComma);

    public void RemoveVariable(string name) => database.Execute("DELETE FROM variables WHERE key = ?1", Key(name));

    public void RemoveDefinition(string name) => database.Execute("DELETE FROM definitions WHERE key = ?1", Key(name));

    // SQLite's own NOCASE knows only ASCII.
    private static string Key(string name) => name.ToUpperInvariant();

    private static HistoryEntry ReadEntry(SqliteDataReader row) => new(
        DateTimeOffset.ParseExact(row.GetString(0), "O", CultureInfo.InvariantCulture),
        row.GetString(1),
        ReadArguments(row.GetString(2)),
        ValueAt(row, 3),
        row.IsDBNull(4) ? null : FormulaAt(row, 4));

    private static Slot ReadSlot(SqliteDataReader row) => new(row.GetInt32(0), ValueAt(row, 1).AsNumber());

    private static Variable ReadVariable(SqliteDataReader row) => new(row.GetString(0), ValueAt(row, 1));

    private static Definition ReadDefinition(SqliteDataReader row) => new(row.GetString(0), FormulaAt(row, 1));

    private static string WriteArguments(IEnumerable<Value> arguments) =>
        JsonSerializer.Serialize([.. arguments.Select(argument => argument.Serialize())], Json.Default.StringArray);

    private static Value[] ReadArguments(string json) =>
        Array.ConvertAll(JsonSerializer.Deserialize(json, Json.Default.StringArray) ?? [], Value.Deserialize);

    private static Value ValueAt(SqliteDataReader row, int column) => Value.Deserialize(row.GetString(column));

    private static FormulaText FormulaAt(SqliteDataReader row, int column) =>
        new(row.GetString(column), DecimalComma: row.GetBoolean(column + 1));

    [JsonSerializable(typeof(string[]))]
    private sealed partial class Json : JsonSerializerContext;
}
