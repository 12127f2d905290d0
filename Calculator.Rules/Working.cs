using Calculator.Rules.Rendering;
using Calculator.Rules.Tracing;

namespace Calculator.Rules;

/// <summary>
/// Why a rule has its value: a tree for a host to draw, or as text for a person to check. A rule that several others
/// use is the same instance under each. Immutable once it is handed out.
/// </summary>
public sealed class Working
{
    private const int MostRulesInHtml = 300;

    private Working(Trace trace, Dictionary<Trace, Working> earlier)
    {
        Trace = trace;
        Uses = trace.Uses.ConvertAll(used => earlier[used]).AsReadOnly();
        Calls = trace.CallsInText.ConvertAll(call => earlier[call]).AsReadOnly();
    }

    /// <summary>The rule's name. For a call it has the arguments too, as in <c>discount(10)</c>.</summary>
    public string Name => Trace.Name;

    /// <summary>
    /// The formula as it is written, on one line. A long one is cut around the branches that were taken. For a table it
    /// is the headings that are tested, as in <c>table(country, qty)</c>.
    /// </summary>
    public string Formula => field ??= WorkingText.FormulaOf(Trace);

    /// <summary>
    /// The formula with the values put in. A <c>…</c> stands for a branch that was not taken, and for the rest of a
    /// long list or number. With none, and if it is no table, it gives the value if it is typed back in.
    /// </summary>
    public string WithValues => field ??= WorkingText.WithValues(Trace);

    /// <summary>What the rule gave.</summary>
    public Value Value => Trace.Value;

    /// <summary>
    /// The rules that it used, in the order that it needed them. Those in branches not taken are left out.
    /// </summary>
    public IReadOnlyList<Working> Uses { get; }

    /// <summary>Its calls to rules with parameters. Only the first three calls to each such rule are kept.</summary>
    public IReadOnlyList<Working> Calls { get; }

    /// <summary>
    /// A sentence for each failure that an <c>iferror</c> hid on the way. Only the first three are kept.
    /// </summary>
    public IReadOnlyList<string> Hidden => Trace.Hidden.AsReadOnly();

    /// <summary>
    /// For a table, the row that won, with its file and line. For <c>table all</c>, the first ten that match.
    /// </summary>
    public IReadOnlyList<string> Rows => field ??= [.. WorkingText.RowsOf(Trace)];

    internal Trace Trace { get; }

    /// <summary>One text for several workings, in which no rule is shown twice.</summary>
    public static string Describe(IEnumerable<Working> workings) => WorkingText.Of([.. workings.Select(working => working.Trace)]);

    /// <summary>A line for each rule, with those that it used indented below it.</summary>
    public override string ToString() => Describe([this]);

    /// <summary>
    /// A fragment of HTML with its own styles and no script. It leads with the name and the value, and opens to the
    /// formula and the rules behind it. Only the nearest 300 rules open. For a whole page, see <see cref="RulePage"/>.
    /// </summary>
    public string ToHtml()
    {
        var html = new Markup().Raw($"<style>{Markup.StyleOf("working.css")}</style>");
        var prefix = $"working-{string.Concat(Name.Where(char.IsAsciiLetterOrDigit))}";
        new WorkingView(html, prefix, MostRulesInHtml).Draw([Trace], isOpen: true);
        return html.ToString();
    }

    /// <summary>A working for each trace. They must come after those that they use and call.</summary>
    internal static Dictionary<Trace, Working> Of(List<Trace> traces)
    {
        Dictionary<Trace, Working> workings = [];
        foreach (var trace in traces)
            workings[trace] = new Working(trace, workings);
        return workings;
    }
}
