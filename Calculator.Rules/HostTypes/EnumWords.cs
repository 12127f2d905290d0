using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.HostTypes;

/// <summary>Text is compared letter by letter, so the name of an enum's member must come as the rules spell it. Immutable.</summary>
internal sealed class EnumWords
{
    private readonly ILookup<string, string> _comparedByPath;
    private readonly ILookup<string, string> _compared;
    private readonly ILookup<string, string> _written;

    public EnumWords(RuleFile file, FileKinds kinds)
    {
        var inLines =
            from input in file.Requirements.Inputs
            from line in input.Demands
            from word in WordsIn(line.Tested)
            select (Path: InputUses.PathOf(input.Name, line.Fields), Word: word);
        var inTests = kinds.Rules.SelectMany(rule => rule.Tests.SelectMany(test => Compared(rule.Followed(test.Origins), WordsIn([test.Operand.Value]))));
        var inTables = file.Tables.SelectMany(table => kinds.SubjectsOf(table).Zip(table.AtomMaps, (origins, map) => Compared(origins, WordsIn(map))));
        var compared = inLines.Concat(inTests).Concat(inTables.SelectMany(words => words)).Distinct().ToList();
        _comparedByPath = compared.ToLookup(each => each.Path, each => each.Word, NameMatching.Comparer);
        _compared = ByName(compared.Select(each => each.Word));

        var inFormulas = file.Rules.SelectMany(rule => rule.Tree?.Terms().OfType<ConstantTerm>() ?? []).Select(term => term.Value);
        var inCells = file.Rules.SelectMany(rule => rule.Table?.Result.Outcomes ?? []).Select(outcome => outcome.Value);
        _written = ByName(WordsIn(inFormulas.Concat(inCells)));
    }

    /// <summary>How to spell each member for one input or field.</summary>
    public Func<string, string> For(Type type, string path, Misfits misfits)
    {
        var own = ByName(_comparedByPath[path]);
        if (own.Count > 0 && !Enum.GetNames(type).Any(own.Contains))
            misfits.Add($"{type.Name} has no member for what the rules compare {path} with, such as {own.First().Key}.");

        // Two inputs may be compared with each other, or one with a constant, so any other word of the file counts next.
        return name =>
        {
            ILookup<string, string>[] nearestFirst = [own, _compared, _written];
            var spellings = Array.Find(nearestFirst, words => words.Contains(name))?[name].ToList() ?? [name];
            if (spellings.Count > 1)
                misfits.Add($"The rules write {type.Name}.{name} in several ways: {string.Join(", ", spellings)}. Keep to one.");
            return spellings[0];
        };
    }

    private static ILookup<string, string> ByName(IEnumerable<string> words) => words.Distinct().ToLookup(word => word, NameMatching.Comparer);

    private static IEnumerable<string> WordsIn(IEnumerable<Value> values) => values.Where(value => value.Kind == ValueKind.Text).Select(value => value.AsText());

    private static IEnumerable<string> WordsIn(AtomMap? map) => WordsIn(map?.Keys.Select(key => key.Operand) ?? []);

    private static IEnumerable<(string Path, string Word)> Compared(Origins origins, IEnumerable<string> words) =>
        from named in origins.OfInputs
        from word in words
        select (InputUses.PathOf(named.Owner.Name, named.Fields), word);
}
