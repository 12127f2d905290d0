using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;

namespace Calculator.Rules.HostTypes;

/// <summary>What some rules do with their inputs. A path is an input's name with any fields, such as <c>lines.qty</c>.</summary>
internal sealed class InputUses
{
    private readonly ILookup<string, string> _words;
    private readonly ILookup<string, string> _fields;

    public InputUses(RuleFile file, FileKinds kinds, HashSet<int> reached)
    {
        var rules = reached.Order().Select(position => kinds.Rules[position]).ToList();
        var read = rules.SelectMany(rule => rule.Reads.Where(use => use.Guard != Guard.Hidden).SelectMany(use => InputsIn(rule.Followed(use.Origins))));
        _fields = read.Where(named => named.Fields.Length > 0)
            .ToLookup(named => PathOf(named.Owner.Name, named.Fields[..^1]), named => named.Fields[^1], NameMatching.Comparer);

        var inLines = file.Requirements.Inputs.SelectMany(input => input.Demands, (input, line) => (PathOf(input.Name, line.Fields), WordsIn(line.Tested)));
        var inTests = rules.SelectMany(rule => rule.Tests.SelectMany(test => Compared(rule.Followed(test.Origins), [test.Operand.Value.ToString()])));
        var tables = rules.Select(rule => rule.Rule.Table?.Table).Where(table => table is not null).Distinct();
        var inTables = tables.SelectMany(table => kinds.SubjectsOf(table!).Zip(table!.AtomMaps)).SelectMany(side => Compared(side.First, WordsIn(side.Second)));
        _words = inLines.Concat(inTests).Concat(inTables).SelectMany(each => each.Item2, (each, word) => (Path: each.Item1, Word: word))
            .ToLookup(each => each.Path, each => each.Word, NameMatching.Comparer);
    }

    public static string PathOf(string input, IEnumerable<string> fields) => string.Join('.', fields.Prepend(input));

    /// <summary>The fields that they cannot do without.</summary>
    public IEnumerable<string> FieldsOf(string path) => _fields[path].Distinct(NameMatching.Comparer);

    /// <summary>The ways in which they spell a word that they compare it with.</summary>
    public List<string> SpellingsOf(string word, string path) => [.. _words[path].Where(each => NameMatching.Comparer.Equals(each, word)).Distinct()];

    private static IEnumerable<NamedValue> InputsIn(Origins origins) => origins.All.OfType<NamedValue>().Where(named => named.Owner.Formula.IsInput);

    private static IEnumerable<string> WordsIn(AtomMap? map) => map?.Keys.Select(Operands.TextOf) ?? [];

    private static IEnumerable<(string Path, IEnumerable<string> Words)> Compared(Origins origins, IEnumerable<string> words) =>
        InputsIn(origins).Select(named => (PathOf(named.Owner.Name, named.Fields), words));
}
