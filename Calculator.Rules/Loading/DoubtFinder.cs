using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Loading;

/// <summary>Gives each table its <see cref="DoubtfulCells"/>, which depend on the names and the "is" lines of the whole file.</summary>
internal sealed class DoubtFinder(RuleFile file, FileKinds kinds)
{
    private readonly HashSet<string> _circular = [];

    private ILookup<string, string> Names => field ??= file.Rules.ToLookup(rule => rule.Name, rule => rule.Name, NameMatching.Comparer);

    public void TellTables()
    {
        foreach (var table in file.Tables)
        {
            var declared = Array.ConvertAll(kinds.SubjectsOf(table), TextsDeclaredFor);
            table.Doubts = new DoubtfulCells(table, new Surroundings(word => Find(word, table.Head), declared, _circular));
        }

        NoteWhatDependsOn(kinds.Rules.Where(rule => rule.Rule.Table?.Table.Doubts.MayHoldFormulas == true));
    }

    /// <summary>None, if the value may also come from where nothing is declared.</summary>
    private static HashSet<string> TextsDeclaredFor(Origins subject)
    {
        var keysOfEach = subject.All.Where(origin => origin is not Literal).Select(KeysDeclaredFor).ToList();
        return keysOfEach.Exists(keys => keys.Count == 0) ? [] : [.. keysOfEach.SelectMany(keys => keys).Select(Operands.TextOf)];

        static List<Condition> KeysDeclaredFor(Origin origin) =>
            [.. ((origin as NamedValue)?.Lines ?? []).SelectMany(line => line.Tested?.Keys ?? []).Where(key => key.Sign == Sign.Equal)];
    }

    private string? Find(string word, TableHead head) =>
        (head.Parameters ?? []).FirstOrDefault(parameter => NameMatching.Comparer.Equals(parameter, word))
        ?? Names[word].MaxBy(name => name.Equals(word, StringComparison.OrdinalIgnoreCase));

    // Trying a cell as a formula works out the names in it. None may lead to a table that does the same.
    private void NoteWhatDependsOn(IEnumerable<RuleKinds> tables)
    {
        var left = new Stack<RuleKinds>(tables);
        while (left.TryPop(out var rule))
        {
            if (_circular.Add(rule.Rule.Name))
                rule.Mentions.ForEach(mention => left.Push(mention.By));
        }
    }
}
