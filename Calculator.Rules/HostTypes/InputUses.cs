using Calculator.Rules.Kinds;
using Calculator.Rules.Model;

namespace Calculator.Rules.HostTypes;

/// <summary>What some rules do with their inputs. A path is an input's name with any fields, such as <c>lines.qty</c>. Immutable.</summary>
internal sealed class InputUses
{
    private readonly HashSet<string> _needed;
    private readonly ILookup<string, string> _fields;
    private readonly Lazy<EnumWords> _words;

    public InputUses(RuleFile file, FileKinds kinds, int[] asked)
    {
        var rules = file.Reach(asked).Order().Select(position => kinds.Rules[position]).ToList();
        var read = rules.SelectMany(rule => rule.Reads.Where(use => use.Guard != Guard.Hidden).SelectMany(use => rule.Followed(use.Origins).OfInputs));
        Inputs = file.Requirements.Inputs;
        _needed = [.. rules.Select(rule => rule.Rule.Name)];
        _fields = read.Where(named => named.Fields.Length > 0)
            .ToLookup(named => PathOf(named.Owner.Name, named.Fields[..^1]), named => named.Fields[^1], NameMatching.Comparer);
        _words = new(FindWords, LazyThreadSafetyMode.PublicationOnly);

        EnumWords FindWords()
        {
            lock (kinds)
                return new EnumWords(file, kinds);
        }
    }

    public IReadOnlyList<Input> Inputs { get; }

    public EnumWords Words => _words.Value;

    public static string PathOf(string input, IEnumerable<string> fields) => string.Join('.', fields.Prepend(input));

    public bool Need(Input input) => _needed.Contains(input.Name);

    /// <summary>The fields that they cannot do without.</summary>
    public IEnumerable<string> FieldsOf(string path) => _fields[path].Distinct(NameMatching.Comparer);
}
