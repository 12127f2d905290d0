using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Calculator.Specs;

/// <summary>Runs the real command in a folder of its own. For one that is launched, that is also its home and its data folder.</summary>
public sealed partial class Shell : IDisposable
{
    // The parser of options answers these itself, on the console and with the name of the running program.
    private static readonly string[] AboutTheProgram = ["--help", "-h", "-?", "--version"];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("calculator-");
    private readonly List<RunningCommand> _started = [];

    /// <summary>Commands that are kept open, by the names that the scenario gave them.</summary>
    public Dictionary<string, RunningCommand> Named { get; } = [];

    /// <summary>Files as they were made, to tell whether the command touched them.</summary>
    public Dictionary<string, byte[]> Originals { get; } = [];

    /// <summary>For a test that needs the small heap or the data folder of a launch.</summary>
    public bool AlwaysLaunches { get; set; }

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

    /// <summary>The command line starts with the word "calculator". Quotes of either sort keep words together.</summary>
    public RunningCommand Start(string commandLine) => Start([.. Executable, .. ArgumentsOf(commandLine)]);

    /// <summary>The script program gives the command a terminal.</summary>
    public RunningCommand StartInTerminal(string commandLine) =>
        Start(["script", "--quiet", "--return", "--echo", "never", "--command", Expanded(commandLine), "/dev/null"]);

    /// <summary>Runs a line of bash, in which <c>calculator</c> is the command.</summary>
    public Ending Bash(string line) => Start(["bash", "-c", $"calculator() {{ {Quoted} \"$@\"; }}; {line}"]).Finish("");

    /// <summary>In this process, which is many times quicker than a launch.</summary>
    public void Run(string commandLine, string input = "")
    {
        var arguments = ArgumentsOf(commandLine);
        if (AlwaysLaunches || arguments.Intersect(AboutTheProgram).Any())
        {
            Launch(commandLine, input);
            return;
        }

        var streams = new HeldStreams(_folder.FullName, input);
        Latest = streams.EndingWith(Cli.Program.Run(arguments, streams));
    }

    /// <summary>In a process of its own, with real pipes and a heap of 512 MB.</summary>
    public void Launch(string commandLine, string input = "") => Latest = Start(commandLine).Finish(input);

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

        // These two only slow the start of the runtime, and there are dozens of starts.
        info.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        info.Environment["DOTNET_EnableDiagnostics"] = "0";
        _started.Add(new RunningCommand(Process.Start(info)!));
        return _started[^1];
    }

    private static string[] ArgumentsOf(string commandLine) => [.. Word().Matches(commandLine).Skip(1).Select(word => word.Groups["text"].Value)];

    [GeneratedRegex(""" "(?<text>[^"]*)" | '(?<text>[^']*)' | (?<text>\S+) """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Word();
}
