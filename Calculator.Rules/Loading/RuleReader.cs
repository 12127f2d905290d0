using System.Text.RegularExpressions;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;

namespace Calculator.Rules.Loading;

/// <summary>
/// Finds the inputs, rules and tables in a file, and in those that it uses. What is inside their formulas is for the
/// calculator to read.
/// </summary>
internal sealed class RuleReader(RuleText text, FileReader files, FileContents found)
{
    private const string NotARule =
        "This is not a rule. Write a name, \"=\" and a formula, as in total = net + tax or fee(amount) = amount * 2%. "
        + "To say what an input must be, write qty is a number. To go on with the rule above, indent the line.";

    private const string NotInATable =
        "This row belongs to no table. Above the headings, write a line such as: discount = table";

    public void Read()
    {
        foreach (var entry in new Entries(text, found.Mistakes).All().TakeWhile(_ => !found.IsOverLimit))
            Read(entry);
        foreach (var line in text.Tables.Unclaimed.TakeWhile(_ => !found.IsOverLimit))
            Refuse(NotInATable, text.StartOf(line - 1) + text.TypedLine(line).IndexOf('|'), length: 1);
    }

    private static string[]? ParametersIn(Match head) => head.Groups["brackets"].Success
        ? [.. head.Groups["parameter"].Captures.Select(parameter => RuleSyntax.Bare(parameter.Value))]
        : null;

    private void Read(Place entry)
    {
        if (text.Match(RuleSyntax.TableHead(), entry) is { } table && TryReadTable(table, entry))
            return;
        if (text.Match(RuleSyntax.Head(), entry) is { } head)
            ReadRule(head, entry);
        else if (text.Match(RuleSyntax.InputWord(), entry) is { } word)
            new InputReader(text, found).Read(entry with { Start = entry.Start + word.Length });
        else if (text.Match(RuleSyntax.Requirement(), entry) is { } requirement)
            ReadRequirement(requirement);
        else if (text.Match(RuleSyntax.Use(), entry) is { } use)
            ReadUse(use.Groups["file"]);
        else
            Refuse(WhyNoRule(text.Code.AsSpan(entry.Range)), entry.Start, entry.Length);
    }

    // Words alone are a title or a note, and no name.
    private static string WhyNoRule(ReadOnlySpan<char> entry)
    {
        var saysSomething = entry.Contains('=') || entry.Contains(" is ", StringComparison.Ordinal);
        return saysSomething && RuleSyntax.AdviceOnBlanks(entry) is { } advice ? $"This is not a rule. {advice}" : NotARule;
    }

    private void ReadRule(Match head, Place entry)
    {
        var name = RuleSyntax.Bare(head.Groups["name"].Value);
        var formulaStart = entry.Start + head.Length;
        var formula = new NamedFormula(name, text.Code[formulaStart..entry.End], ParametersIn(head));
        found.Rules.Add(new Rule(formula, text, text.PlaceAt(entry.Start, name.Length), formulaStart));
    }

    /// <summary>False for <c>x = table first</c> with no rows, since inputs or rules may have those names.</summary>
    private bool TryReadTable(Match line, Place entry)
    {
        var names = line.Groups["name"].Captures;
        var file = line.Groups["file"];
        var rows = file.Success ? null : text.Tables.Claim(text.LineOf(entry.End - 1));
        if (rows is null && !file.Success && names.Count == 1)
            return false;

        string[] results = [.. names.Select(name => RuleSyntax.Bare(name.Value))];
        var word = line.Groups["policy"];
        var policy = word.Success ? Enum.Parse<Policy>(word.Value, ignoreCase: true) : Policy.Only;
        var head = new TableHead(text.PlaceAt(entry.Start, entry.Length), results, ParametersIn(line), policy);
        if (head.Parameters is not null && results.Length > 1)
            Refuse("Only a table with one result can have parameters.", entry.Start, entry.Length);
        else if (file.Success)
            AddTable(head, allowance => files.Table(file.Value, text.PlaceAt(file.Index, file.Length), head, allowance));
        else if (rows is not null)
            AddTable(head, allowance => Grid.FromLines(text, rows, allowance));
        else
            Refuse(TableHead.NeedsRows, entry.Start, entry.Length);

        // Even a table with a mistake has its names, or each use of them would be one more.
        foreach (var (result, name) in results.Zip(names))
        {
            var formula = new NamedFormula(result, "null", head.Parameters);
            found.Rules.Add(new Rule(formula, text, text.PlaceAt(name.Index, name.Length), name.Index));
        }

        return true;
    }

    private void AddTable(TableHead head, Func<TableAllowance, Grid> readGrid) =>
        found.Tables.Add(new WrittenTable(head, found.Rules.Count, readGrid));

    private void ReadRequirement(Match line)
    {
        string[] path = [.. line.Groups["name"].Captures.Select(name => RuleSyntax.Bare(name.Value))];
        var demand = string.Join(' ', line.Groups["demand"].Value.Split('\n', '\r').Select(part => part.Trim()));
        found.Requirements.Add(new WrittenRequirement(path, demand, text.PlaceAt(line.Index, line.Length)));
    }

    private void ReadUse(Group file)
    {
        try
        {
            if (files.Use(file.Value, text.PlaceAt(file.Index, file.Length)) is { } used)
                new RuleReader(used, files, found).Read();
        }
        catch (CalculatorException error)
        {
            found.Mistakes.Add(text.PlaceAt(file.Index, file.Length).Mistake(error));
        }
    }

    private void Refuse(string message, int index, int length) =>
        found.Mistakes.Add(text.Mistake(ErrorKind.Syntax, message, index, length));
}
