using System.Text;

namespace Calculator.Cli.Streams;

/// <summary>The streams and the folder of one run of the command. Tests give their own, and so need no process.</summary>
internal abstract class Surroundings
{
    /// <summary>Where the names of files start from. Empty for the current folder.</summary>
    public abstract string Folder { get; }

    public virtual bool InputIsTerminal => false;
    public virtual bool OutputIsTerminal => false;
    public virtual bool ErrorsAreTerminal => false;

    /// <summary>The file that the input comes from, if it does.</summary>
    public virtual FileIdentity InputFile => FileIdentity.Unknown;

    /// <summary>The file that the output goes to, if it does.</summary>
    public virtual FileIdentity OutputFile => FileIdentity.Unknown;

    public abstract Stream OpenInput();

    public NamedFile FileCalled(string name) => new(name, Path.Combine(Folder, name));

    public void Complain(string problem) => WriteError($"calculator: {Visible.Text(problem)}\n");

    public void WriteError(string text)
    {
        try
        {
            SendErrors(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error) when (error is IOException or ReaderGoneException)
        {
            // There is nowhere left to say so; the exit status still tells.
        }
    }

    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public void Write(ReadOnlySpan<byte> utf8)
    {
        try
        {
            SendOutput(utf8);
        }
        catch (IOException error)
        {
            throw new SetupException($"Cannot write the results: {error.Message}", error);
        }
    }

    protected abstract void SendOutput(ReadOnlySpan<byte> utf8);

    protected abstract void SendErrors(ReadOnlySpan<byte> utf8);
}
