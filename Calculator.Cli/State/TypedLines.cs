using System.Buffers.Text;
using System.Text;
using Calculator.Cli.Streams;

namespace Calculator.Cli.State;

/// <summary>The lines that the Up key brings back. Beside a state file they are kept one to a row, in Base64.</summary>
internal sealed class TypedLines
{
    private const int Kept = 500;

    private readonly List<string> _lines = [];
    private NamedFile? _file;

    public TypedLines(NamedFile? stateFile)
    {
        _file = stateFile is null ? null : Beside(stateFile);
        OnFile(path =>
        {
            PrivateFile.Create(path);
            PrivateFile.Restrict(path);
            var rows = File.ReadAllLines(path);
            if (rows.Length > 2 * Kept)
                File.WriteAllLines(path, rows[^Kept..]);
            _lines.AddRange(rows.TakeLast(Kept).Where(row => Base64.IsValid(row)).Select(Decoded));
        });
    }

    public IReadOnlyList<string> All => _lines;

    public static NamedFile Beside(NamedFile stateFile) => new(stateFile.Name + ".lines", stateFile.Path + ".lines");

    public void Add(string line)
    {
        if (string.IsNullOrWhiteSpace(line) || line == _lines.LastOrDefault())
            return;
        _lines.Add(line);
        OnFile(path =>
        {
            PrivateFile.Create(path);
            File.AppendAllLines(path, [Convert.ToBase64String(Encoding.UTF8.GetBytes(line))]);
        });
    }

    /// <summary>The state file removes the file itself, since a script can reset the history too.</summary>
    public void Forget() => _lines.Clear();

    private static string Decoded(string row) => Encoding.UTF8.GetString(Convert.FromBase64String(row));

    private void OnFile(Action<string> work)
    {
        try
        {
            if (_file is not null)
                work(_file.Path);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            var problem = SetupException.ForFile("write", _file!, error).Message;
            ThisProcess.Surroundings.Complain($"{problem} The Up key will remember only until you quit.");
            _file = null;
        }
    }
}
