using System.Diagnostics.CodeAnalysis;
using Calculator.Rules.Kinds;
using Calculator.Rules.Loading;
using Calculator.Rules.Model;

namespace Calculator.Rules;

public sealed partial class RuleSet
{
    /// <summary>Reads rules from text. It opens no file, since the text may be a stranger's.</summary>
    /// <param name="text">What the file says.</param>
    /// <param name="options">
    /// Digits, decimal mark and limits. A rule set is always <see cref="CalculatorOptions.Strict"/>.
    /// </param>
    /// <param name="operations">
    /// Your own, beside the standard and the business operations. One of the same name takes its place.
    /// </param>
    /// <exception cref="CalculatorException">
    /// The file has mistakes. The message lists them, and the kind and place are the first one's.
    /// </exception>
    public static RuleSet Parse(
        string text, CalculatorOptions? options = null, IEnumerable<Operation>? operations = null) =>
        Read(text, RuleFolder.None, new Language(options, operations), out var mistakes)
        ?? throw Mistakes.AsOne(mistakes, mainFile: null);

    /// <summary>
    /// As <see cref="Parse"/>, for rules whose tables and other files are kept in a database, say.
    /// <paramref name="open"/> gets a name such as <c>rates/zones.csv</c>, which never leads upwards. For one that it
    /// does not have, it throws an <see cref="IOException"/>.
    /// </summary>
    public static RuleSet ParseWithFiles(
        string text,
        Func<string, Stream> open,
        CalculatorOptions? options = null,
        IEnumerable<Operation>? operations = null) =>
        Read(text, RuleFolder.OfHost(open), new Language(options, operations), out var mistakes)
        ?? throw Mistakes.AsOne(mistakes, mainFile: null);

    /// <summary>
    /// As <see cref="Parse"/>, from a file in UTF-8, UTF-16 or Windows-1252. The rules may name <c>.rules</c>,
    /// <c>.csv</c> and <c>.tsv</c> files in its folder or below.
    /// </summary>
    public static RuleSet Load(
        string path, CalculatorOptions? options = null, IEnumerable<Operation>? operations = null) =>
        TryLoad(path, out var rules, out var mistakes, options, operations)
            ? rules
            : throw Mistakes.AsOne(mistakes, Path.GetFileName(path));

    /// <summary>
    /// As <see cref="Parse"/>, but gives every mistake, each with its line and column, instead of throwing.
    /// </summary>
    public static bool TryParse(
        string text,
        [NotNullWhen(true)] out RuleSet? rules,
        out IReadOnlyList<CalculatorException> mistakes,
        CalculatorOptions? options = null,
        IEnumerable<Operation>? operations = null)
    {
        rules = Read(text, RuleFolder.None, new Language(options, operations), out mistakes);
        return rules is not null;
    }

    /// <summary>As <see cref="Load"/>, but gives every mistake, each with its file, line and column.</summary>
    /// <exception cref="IOException">The file at <paramref name="path"/> itself cannot be read.</exception>
    public static bool TryLoad(
        string path,
        [NotNullWhen(true)] out RuleSet? rules,
        out IReadOnlyList<CalculatorException> mistakes,
        CalculatorOptions? options = null,
        IEnumerable<Operation>? operations = null)
    {
        rules = ReadFile(path, new Language(options, operations), onAsked: null, out mistakes);
        return rules is not null;
    }

    /// <summary>As <see cref="Load"/>, and tells of each file before it is read.</summary>
    internal static RuleSet LoadTelling(string path, CalculatorOptions? options, IEnumerable<Operation>? operations, Action<string> onAsked) =>
        ReadFile(path, new Language(options, operations), onAsked, out var mistakes) ?? throw Mistakes.AsOne(mistakes, Path.GetFileName(path));

    private static RuleSet? ReadFile(string path, Language language, Action<string>? onAsked, out IReadOnlyList<CalculatorException> mistakes)
    {
        var name = Path.GetFileName(path);
        onAsked?.Invoke(name);
        using var input = System.IO.File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var folder = RuleFolder.Around(path);
        folder.OnAsked = onAsked;
        return Of(RuleLoader.Load(files => files.Main(input, name), name, folder, language, out mistakes));
    }

    private static RuleSet? Read(string text, RuleFolder folder, Language language, out IReadOnlyList<CalculatorException> mistakes)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Of(RuleLoader.Load(files => files.Main(text), name: null, folder, language, out mistakes));
    }

    private static RuleSet? Of((RuleFile File, FileKinds Kinds)? loaded) => loaded is var (file, kinds) ? new RuleSet(file, kinds) : null;
}
