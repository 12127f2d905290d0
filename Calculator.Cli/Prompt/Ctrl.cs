namespace Calculator.Cli.Prompt;

/// <summary>The characters that a terminal sends for Ctrl with a letter.</summary>
internal static class Ctrl
{
    public const char A = '\x01';
    public const char B = '\x02';
    public const char C = '\x03';
    public const char D = '\x04';
    public const char E = '\x05';
    public const char F = '\x06';
    public const char K = '\x0B';
    public const char L = '\x0C';
    public const char N = '\x0E';
    public const char P = '\x10';
    public const char U = '\x15';
    public const char W = '\x17';
    public const char Z = '\x1A';
}
