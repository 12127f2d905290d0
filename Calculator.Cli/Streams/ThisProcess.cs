namespace Calculator.Cli.Streams;

/// <summary>The standard streams and the current folder. The prompt has no other surroundings, since it needs a terminal.</summary>
internal sealed class ThisProcess : Surroundings
{
    private ThisProcess()
    {
    }

    public static Surroundings Surroundings { get; } = new ThisProcess();

    public override string Folder => "";
    public override bool InputIsTerminal => !Console.IsInputRedirected;
    public override bool OutputIsTerminal => !Console.IsOutputRedirected;
    public override bool ErrorsAreTerminal => !Console.IsErrorRedirected;
    public override FileIdentity InputFile => FileIdentity.Of(StandardStream.Input);
    public override FileIdentity OutputFile => FileIdentity.Of(StandardStream.Output);

    public override Stream OpenInput() =>
        StandardStream.IsClosed(StandardStream.Input) ? throw new IOException("the input is closed.") : Console.OpenStandardInput();

    protected override void SendOutput(ReadOnlySpan<byte> utf8) => StandardStream.Write(StandardStream.Output, utf8);

    protected override void SendErrors(ReadOnlySpan<byte> utf8) => StandardStream.Write(StandardStream.Error, utf8);
}
