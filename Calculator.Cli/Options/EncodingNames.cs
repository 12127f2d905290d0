using System.Text;
using System.Text.RegularExpressions;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Options;

/// <summary>Finds an encoding by its registered name, or by its number as in 1250 and cp1250.</summary>
internal static partial class EncodingNames
{
    public static Encoding Find(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            var number = Numbered().Match(name).Groups["number"];
            return int.TryParse(number.Value, out var codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(WithDash(name));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            const string Some = "windows-1250, windows-1251, iso-8859-2, cp850, macintosh, shift_jis and utf-8";
            throw new SetupException($"--input-encoding knows no \"{Visible.Short(name)}\". Among those that it knows are {Some}.", error);
        }
    }

    private static string WithDash(string name) => name.Equals("utf8", StringComparison.OrdinalIgnoreCase) ? "utf-8" : name;

    [GeneratedRegex("^(cp|win|windows)?-?(?<number>[1-9][0-9]{2,4})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Numbered();
}
