using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Calculator.Specs;

/// <summary>Starts the real command in a folder of its own, which is also its home and its data folder.</summary>
public sealed partial class Shell : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("calculator-");
    private readonly List<RunningCommand> _started = [];

    /// <summary>Commands that are kept open, by the names that the scenario gave them.</summary>
    public Dictionary<string, RunningCommand> Named { get; } = [];

    /// <summary>Files as they were made, to tell whether the command touched them.</summary>
    public Dictionary<string, byte[]> Originals { get; } = [];

    public Ending Latest
    {
        get => field ?? throw new ShouldAssertException("The command has not been run.");
        set;
    }

    public IEnumerable<string> Files => _folder.EnumerateFiles("*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(_folder.FullName, file.FullName));

    private static string[] Executable =>
        [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", Path.Combine(AppContext.BaseDirectory, "calculator.dll")];

    private static string Quoted => $"'{Executable[0]}' '{Executable[1]}'";

    /// <summary>The command line as a shell needs it, with the real program for its first word.</summary>
    public static string Expanded(string commandLine) => Quoted + commandLine["calculator".Length..];

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public void Write(string name, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), Originals[name] = content);
    }

    /// <summary>The command line starts with the word "calculator". Double quotes keep words together.</summary>
    public RunningCommand Start(string commandLine) =>
        Start([.. Executable, .. Word().Matches(commandLine).Skip(1).Select(word => word.Value.Trim('"'))]);

    /// <summary>The script program gives the command a terminal.</summary>
    public RunningCommand StartInTerminal(string commandLine) =>
        Start(["script", "--quiet", "--return", "--echo", "never", "--command", Expanded(commandLine), "/dev/null"]);

    /// <summary>Runs a line of bash, in which <c>calculator</c> is the command.</summary>
    public Ending Bash(string line) => Start(["bash", "-c", $"calculator() {{ {Quoted} \"$@\"; }}; {line}"]).Finish("");

    public void Run(string commandLine, string input = "") => Latest = Start(commandLine).Finish(input);

    public void Dispose()
    {
        _started.ForEach(command => command.Dispose());
        _folder.Delete(recursive: true);
    }

    public RunningCommand Start(string[] words)
    {
        var info = new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["HOME"] = _folder.FullName, ["XDG_DATA_HOME"] = PathOf("data"), ["TERM"] = "dumb", ["DOTNET_GCHeapHardLimit"] = "0x20000000" },
        };

        // Optimising at once pays only in long runs, and these have other tests to share the cores with.
        info.Environment["DOTNET_TC_CallCountingDelayMs"] = "100";

        // These two only slow the start of the runtime, and there are hundreds of starts.
        info.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        info.Environment["DOTNET_EnableDiagnostics"] = "0";
        _started.Add(new RunningCommand(Process.Start(info)!));
        return _started[^1];
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
