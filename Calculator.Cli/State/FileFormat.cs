using System.Buffers.Binary;
using Calculator.Cli.Streams;

namespace Calculator.Cli.State;

/// <summary>
/// What makes a file one of ours, and which version of it. A change to the tables needs a new version and a migration.
/// </summary>
internal static class FileFormat
{
    // "CALC"
    private const int ApplicationId = 0x43414C43;

    // Format 2 has the tables of format 1. Its values may also be dates, lists, records and guesses.
    private const int Version = 2;

    // Checking every page would make the start slower as the history grows, so larger files are checked as they are
    // read.
    private const long LargestFullyChecked = 1 << 20;

    // Where SQLite's header has them.
    private const int VersionOffset = 60;
    private const int ApplicationIdOffset = 68;

    private const string Schema = """
        CREATE TABLE history (
            id INTEGER PRIMARY KEY, time TEXT NOT NULL, operation TEXT NOT NULL, arguments TEXT NOT NULL,
            result TEXT NOT NULL, formula TEXT, decimal_comma INTEGER NOT NULL) STRICT;
        CREATE TABLE last_result (id INTEGER PRIMARY KEY CHECK (id = 0), value TEXT NOT NULL) STRICT;
        CREATE TABLE slots (number INTEGER PRIMARY KEY, value TEXT NOT NULL) STRICT;
        CREATE TABLE variables (key TEXT PRIMARY KEY, name TEXT NOT NULL, value TEXT NOT NULL) STRICT;
        CREATE TABLE definitions (
            key TEXT PRIMARY KEY, name TEXT NOT NULL, formula TEXT NOT NULL, decimal_comma INTEGER NOT NULL) STRICT;
        """;

    private static ReadOnlySpan<byte> Signature => "SQLite format 3\0"u8;

    /// <summary>Reads the header without SQLite, which may write to a database just by opening it.</summary>
    public static void CheckHeader(NamedFile file)
    {
        PrivateFile.Create(file.Path);
        if (Header(file.Path) is not { } header)
            return;
        var id = header.AsSpan().StartsWith(Signature) ? NumberAt(ApplicationIdOffset) : 0;
        Require(file, id, NumberAt(VersionOffset));

        int NumberAt(int offset) => BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(offset));
    }

    /// <summary>False too for a device or a pipe, which has no length, and for a file that cannot be read.</summary>
    public static bool IsDatabase(string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true, Length: > 0 } && Header(path).AsSpan().StartsWith(Signature);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            return false;
        }
    }

    /// <summary>Gives an empty file its tables, and checks any other.</summary>
    public static void Prepare(Database database, NamedFile file)
    {
        if (IsEmpty(database))
        {
            // Another process may get there first.
            database.Transact(write: true, () =>
            {
                if (IsEmpty(database))
                    Create(database);
            });
        }

        Require(file, database.Number("PRAGMA application_id"), database.Number("PRAGMA user_version"));
        if (new FileInfo(file.Path).Length <= LargestFullyChecked && !IsSound(database))
        {
            throw new SetupException(
                $"The state file \"{file}\" is damaged. It was left as it is; move it away to start afresh.");
        }
    }

    /// <summary>
    /// For inside a transaction that writes, so that an older file changes its format only along with its content.
    /// </summary>
    public static void Upgrade(Database database)
    {
        if (database.Number("PRAGMA user_version") < Version)
            database.Execute($"PRAGMA user_version = {Version}");
    }

    private static byte[]? Header(string path)
    {
        using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var header = new byte[100];
        if (!file.CanSeek)
            return null;
        var length = file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        return length > 0 ? header : null;
    }

    private static void Create(Database database) =>
        database.Execute($"{Schema} PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {Version};");

    private static bool IsEmpty(Database database) =>
        database.Number("SELECT count(*) FROM sqlite_schema") == 0 && database.Number("PRAGMA application_id") == 0;

    private static bool IsSound(Database database) =>
        database.Query("PRAGMA quick_check(1)", row => row.GetString(0)) is ["ok"];

    private static void Require(NamedFile file, long id, long version)
    {
        const string Untouched = "It was left as it is.";
        if (id != ApplicationId || version < 1)
            throw new SetupException($"\"{file}\" is not a calculator's state file, or is damaged. {Untouched}");
        if (version > Version)
        {
            var formats = $"format {version}; this one reads up to {Version}";
            throw new SetupException($"The state file \"{file}\" is from a newer calculator ({formats}). {Untouched}");
        }
    }
}
