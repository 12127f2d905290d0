using Calculator.Rules.Csv;
using Calculator.Rules.Decoding;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Loading;

/// <summary>Reads the files of one rule set: each rule file once, and all of them within the limits.</summary>
internal sealed class FileReader(RuleFolder folder)
{
    private const int MostFiles = 200;
    private const string KeepToCase = "Write its name in that letter case, as other programs on Linux need it.";

    private int _length;

    /// <summary>The rule files that have been read, the main one first.</summary>
    public List<RuleText> Texts { get; } = [];

    /// <summary>All that have been read, tables too: each one's name, by what is the same for all its names.</summary>
    public Dictionary<string, string> Files { get; } = [];

    /// <summary>How a file was read, where that could be wrong.</summary>
    public List<Warning> Notes { get; } = [];

    public List<Warning> Warnings { get; } = [];

    public ContentsRead Contents { get; } = new();

    public RuleText Main(string text)
    {
        Contents.Add(text);
        return Keep(text, name: null, isMain: true);
    }

    /// <exception cref="CalculatorException">It is no text that can be read.</exception>
    public RuleText Main(Stream input, string name)
    {
        Files.Add(folder.IdentityOfMain(name), name);
        return ReadRules(input, name, isMain: true);
    }

    /// <summary>Null if it has been read before.</summary>
    /// <exception cref="CalculatorException">It cannot be opened.</exception>
    public RuleText? Use(string written, FilePlace from) => Opening(written, from, name =>
    {
        if (!name.EndsWith(".rules", StringComparison.OrdinalIgnoreCase))
            throw new IOException("\"use\" is for rule files. For a table, write rate = table \"rates.csv\".");
        if (!Files.TryAdd(folder.Identity(name), name))
            return null;
        if (Texts.Count == MostFiles)
            throw Limit($"The rules are over the limit of {MostFiles} rule files.");
        using var input = folder.Open(name);
        return ReadRules(input, name, isMain: false);
    });

    /// <exception cref="CalculatorException">It cannot be opened, or is no spreadsheet.</exception>
    public Grid Table(string written, FilePlace from, TableHead head, TableAllowance allowance) =>
        Opening(written, from, name =>
        {
            if (name.EndsWith(".rules", StringComparison.OrdinalIgnoreCase))
                throw new IOException("a table comes from a .csv or .tsv file. For rules, write use \"common.rules\".");
            Files.TryAdd(folder.Identity(name), name);
            using var input = folder.Open(name);
            var source = Contents.Reading(input);
            var csv = new CsvFile(source, head.Judge);
            var grid = Grid.FromFile(name, csv, allowance);
            CheckDecoding(source, grid.Source, grid.CellsThatCount());
            if (csv.JoinedRows is { } joined)
                Notes.Add(new Warning(new FilePlace(grid.Source, joined.Line), joined.Words));
            return grid;
        });

    private T Opening<T>(string written, FilePlace from, Func<string, T> read)
    {
        try
        {
            var name = RuleFolder.NameOf(written, from.File.Name);
            var spelling = folder.SpellingOf(name);
            folder.OnAsked?.Invoke(spelling);
            if (spelling != name)
                Warnings.Add(new Warning(from, $"The file is called {ValueWriter.InMessage(spelling)}. {KeepToCase}"));
            return read(spelling);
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

    private RuleText ReadRules(Stream input, string name, bool isMain)
    {
        var source = Contents.Reading(input);
        if (source.IsBinary)
            throw Fail.Syntax("A rule file is plain text, and this is not. If it is a spreadsheet, save it as CSV, and name it in a table.");
        var text = Keep(LineReader.ReadAll(source, RuleFile.MostCharacters), name, isMain);
        CheckDecoding(source, text, text.Tables.Rows.Select(text.LineText).Prepend(text.Code));
        return text;
    }

    private void CheckDecoding(TextSource source, SourceFile file, IEnumerable<string> partsThatCount)
    {
        if (source.FaultIn(partsThatCount) is { } fault)
            throw new CalculatorException(ErrorKind.Syntax, fault.Words) { Line = fault.Line };
        if (source.Note is { } note)
            Notes.Add(new Warning(new FilePlace(file, note.Line), note.Words));
    }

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
