using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Readings;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Loading;

/// <summary>Gives each table its <see cref="DoubtfulCells"/>, which depend on the names and the "is" lines of the whole file.</summary>
internal sealed class DoubtFinder(RuleFile file, FileKinds kinds)
{
    private ILookup<string, string> Names => field ??= file.Rules.ToLookup(rule => rule.Name, rule => rule.Name, NameMatching.Comparer);

    public void TellTables()
    {
        foreach (var table in file.Tables)
        {
            var declared = Array.ConvertAll(kinds.SubjectsOf(table), TextsDeclaredFor);
            table.Doubts = new DoubtfulCells(table, new Surroundings(AsFormula, declared, Circular: []));

            CellAsFormula? AsFormula(string cell) => CellAsFormula.Of(cell, word => Find(word, table.Head), file.Formulas.Operations);
        }

        if (file.Tables.Any(table => table.Doubts.NamesTried.Any()))
            NoteCircularNames();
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

    // Trying a cell as a formula works out the names in it, as if the table used them.
    private void NoteCircularNames()
    {
        var positions = file.Positions();
        var tried = file.Tables.ToDictionary(table => table, table => PositionsOf(table.Doubts.NamesTried));
        List<int>[] triedBy = [.. file.Rules.Select(rule => rule.Table is { } own ? tried[own.Table] : [])];
        var tangles = Circles.Tangles([.. file.Uses().Zip(triedBy, (used, more) => used.Concat(more).ToList())]);
        foreach (var (position, rule) in file.Rules.Index())
        {
            var circular = triedBy[position].Where(name => tangles[name] == tangles[position]);
            rule.Table?.Table.Doubts.Surroundings.Circular.UnionWith(circular.Select(name => file.Rules[name].Name));
        }

        // A parameter has none.
        List<int> PositionsOf(IEnumerable<string> names) => [.. names.Where(positions.ContainsKey).Select(name => positions[name])];
    }
}
