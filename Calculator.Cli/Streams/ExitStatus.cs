namespace Calculator.Cli.Streams;

internal static class ExitStatus
{
    public const int Success = 0;
    public const int FailedCalculation = 1;
    public const int BadOptionOrFile = 2;
    public const int Interrupted = 130;
}
