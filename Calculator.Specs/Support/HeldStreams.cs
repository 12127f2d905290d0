using System.Text;
using Calculator.Cli.Streams;

namespace Calculator.Specs;

/// <summary>Surroundings for a command that runs in the tests' own process. Its input comes as from a pipe.</summary>
internal sealed class HeldStreams(string folder, string input) : Surroundings
{
    private const int PipeLength = 64 * 1024;

    private readonly List<byte> _output = [];
    private readonly List<byte> _errors = [];

    public override string Folder => folder;

    public Ending EndingWith(int status) => Ending.Of(TextOf(_output), TextOf(_errors), status);

    public override Stream OpenInput() => new PieceStream(Encoding.UTF8.GetBytes(input), PipeLength);

    protected override void SendOutput(ReadOnlySpan<byte> utf8) => _output.AddRange(utf8);

    protected override void SendErrors(ReadOnlySpan<byte> utf8) => _errors.AddRange(utf8);

    // As the reader of a process would, which drops a byte-order mark.
    private static string TextOf(List<byte> bytes) => new StreamReader(new MemoryStream([.. bytes])).ReadToEnd();
}
