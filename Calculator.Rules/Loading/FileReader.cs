using System.Text;
using Calculator.Rules.Csv;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Loading;

/// <summary>Reads the files of one rule set: each rule file once, and all of them within the limits.</summary>
internal sealed class FileReader(RuleFolder folder)
{
    private const int MostFiles = 200;

    private readonly HashSet<string> _seen = [];
    private int _length;

    /// <summary>The rule files that have been read, the main one first.</summary>
    public List<RuleText> Texts { get; } = [];

    /// <summary>In any of the encodings. It stops once the text is too long to be accepted anyway.</summary>
    public static string ReadText(Stream input)
    {
        var reader = new LineReader(input, RuleFile.MostCharacters);
        var text = new StringBuilder();
        while (text.Length <= RuleFile.MostCharacters && reader.Read() is { } line)
            text.Append(reader.Number == 1 ? "" : "\n").Append(line);
        return text.ToString();
    }

    public RuleText Main(string text, string? name)
    {
        if (name is not null)
            _seen.Add(folder.IdentityOfMain(name));
        return Keep(text, name, isMain: true);
    }

    /// <summary>Null if it has been read before.</summary>
    /// <exception cref="CalculatorException">It cannot be opened.</exception>
    public RuleText? Use(string written, RuleText from) => Opening(written, from, name =>
    {
        if (!name.EndsWith(".rules", StringComparison.OrdinalIgnoreCase))
            throw new IOException("\"use\" is for rule files. For a table, write rate = table \"rates.csv\".");
        if (!_seen.Add(folder.Identity(name)))
            return null;
        if (Texts.Count == MostFiles)
            throw Limit($"The rules are over the limit of {MostFiles} rule files.");
        using var input = folder.Open(name);
        return Keep(ReadText(input), name, isMain: false);
    });

    /// <exception cref="CalculatorException">It cannot be opened, or is no spreadsheet.</exception>
    public Grid Table(string written, RuleText from, TableHead head, TableAllowance allowance) =>
        Opening(written, from, name =>
        {
            if (name.EndsWith(".rules", StringComparison.OrdinalIgnoreCase))
                throw new IOException("a table comes from a .csv or .tsv file. For rules, write use \"common.rules\".");
            using var input = folder.Open(name);
            return Grid.FromFile(name, new CsvFile(input, head.Judge), allowance);
        });

    private static T Opening<T>(string written, RuleText from, Func<string, T> read)
    {
        try
        {
            return read(RuleFolder.NameOf(written, from.Name));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var message = $"{ValueWriter.InMessage(written)} cannot be opened: {Reason(error)}";
            throw new CalculatorException(ErrorKind.InvalidDefinition, message, error);
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            throw new CalculatorException(error.Kind, $"{ValueWriter.InMessage(written)} cannot be read. {error.Explanation}");
        }
    }

    // The system's own messages hold the full path, which whoever wrote the rules has no need to know.
    private static string Reason(Exception error) => error switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
        UnauthorizedAccessException => "there is no permission to read it.",
        PathTooLongException => "its name is too long.",
        _ => error.Message,
    };

    private RuleText Keep(string text, string? name, bool isMain)
    {
        _length += Math.Min(text.Length, RuleFile.MostCharacters + 1);
        var millions = RuleFile.MostCharacters / 1_000_000;
        if (_length > RuleFile.MostCharacters)
            throw Limit($"The rule file is over the length limit of {millions} million characters.");
        Texts.Add(new RuleText(text, name, isMain));
        return Texts[^1];
    }
}
