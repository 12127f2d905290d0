using Calculator.Rules.Kinds;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Loading;

/// <summary>Takes a rule file from its text to its model: the entries, the tables, the formulas, and then their kinds.</summary>
internal static class RuleLoader
{
    /// <summary>Null if there are any mistakes.</summary>
    public static (RuleFile File, FileKinds Kinds)? Load(
        Func<FileReader, RuleText> readMain, string? name, RuleFolder folder, Language language, out IReadOnlyList<CalculatorException> mistakes)
    {
        try
        {
            var files = new FileReader(folder);
            var found = ReadEntries(readMain(files), files);
            BuildTables(found, language);

            var requirements = new Requirements(found.Rules, found.Requirements, language, found.Mistakes);
            var unbound = found.Rules.ConvertAll(rule => ResultCheck.AddTo(rule, requirements.Of(rule.Name)));
            var formulas = language.Bind(unbound);
            List<Rule> rules = [.. unbound.Zip(formulas.Formulas, (rule, withTree) => rule with { Formula = withTree })];
            var file = new RuleFile(files.Texts, rules, formulas, requirements, language)
            {
                Files = files.Files,
                Contents = files.Contents,
                Notes = files.Notes,
                Warnings = files.Warnings,
            };
            mistakes = new Mistakes(file).With(found.Mistakes);
            return mistakes.Count == 0 ? WithKinds(WithRecursionMarked(file)) : null;
        }
        catch (CalculatorException error) when (error.Kind is ErrorKind.Limit or ErrorKind.Syntax)
        {
            mistakes = [new FilePlace(new SourceFile(name), error.Line ?? 1).Mistake(error)];
            return null;
        }
    }

    private static FileContents ReadEntries(RuleText main, FileReader files)
    {
        var found = new FileContents();
        new RuleReader(main, files, found).Read();
        if (found.Rules.Count + found.Requirements.Count > RuleFile.MostRules)
            throw Limit($"The rule file is over the limit of {(Number)RuleFile.MostRules:N0} rules and inputs.");
        return found;
    }

    private static void BuildTables(FileContents found, Language language)
    {
        var builder = new TableBuilder(found.Rules, language.Options.DecimalComma, found.Mistakes);
        foreach (var table in found.Tables)
        {
            if (!builder.Build(table))
                break;
        }
    }

    private static (RuleFile, FileKinds) WithKinds(RuleFile file)
    {
        var kinds = new FileKinds(file);
        if (ResultKinds.Tell(file, kinds))
            kinds = new FileKinds(file);
        InputKinds.Tell(file.Requirements, kinds);
        new DoubtFinder(file, kinds).TellTables();
        return (file, kinds);
    }

    // Only binding tells which rules call themselves, so the trees of a file that has any are bound again.
    private static RuleFile WithRecursionMarked(RuleFile file)
    {
        var hasCalls = file.Rules.Exists(rule => rule.Formula.Parameters is not null);
        if (!hasCalls || Circles.Members(file.Uses()).ToList() is not [_, ..] recursive)
            return file;

        List<Rule> rules = [.. file.Rules];
        foreach (var position in recursive)
            rules[position] = rules[position] with { Formula = rules[position].Formula with { CallsItself = true } };
        return file with { Rules = rules, Formulas = file.Language.Bind(rules) };
    }
}
