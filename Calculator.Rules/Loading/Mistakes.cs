using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Loading;

/// <summary>Gathers all that keeps a rule file from loading.</summary>
internal sealed class Mistakes(RuleFile file)
{
    private const int MostListed = 50;
    private const int LongestCircleShown = 20;

    private const string NoRule = "There is no rule that gives a value. Write one such as total = price * qty.";

    private List<Rule> Rules => file.Rules;

    /// <summary>One error that lists them, with the kind and the place of the first.</summary>
    public static CalculatorException AsOne(IReadOnlyList<CalculatorException> mistakes, string? mainFile)
    {
        var lines = mistakes.Take(MostListed).Select(LineFor);
        if (mistakes.Count > MostListed)
            lines = lines.Append($"And {mistakes.Count - MostListed} more.");
        var first = mistakes[0];
        return new CalculatorException(first.Kind, string.Join('\n', lines))
        {
            FileName = first.FileName,
            Line = first.Line,
            Column = first.Column,
            Length = first.Length,
            LineText = first.LineText,
            FormulaName = first.FormulaName,
        };

        string LineFor(CalculatorException mistake)
        {
            var line = mistake.FileName == mainFile ? "Line" : $"{mistake.FileName}, line";
            return $"{line} {mistake.Line}, column {mistake.Column}: {mistake.Message}";
        }
    }

    /// <summary>
    /// Those that were found in reading the files, and those in the formulas: file by file, from the top.
    /// </summary>
    public List<CalculatorException> With(IEnumerable<CalculatorException> inLayout)
    {
        var inFormulas = file.Formulas.Mistakes.Select(each => InFormula(each.Error, Rules[each.Formula]));
        var found = inLayout.Concat(inFormulas).Concat(InCircles()).Take(RuleFile.MostMistakes).ToList();
        var main = file.Texts[0];
        if (found.Count == 0 && !Rules.Exists(rule => rule.IsResult))
            found.Add(main.Mistake(ErrorKind.Syntax, NoRule, index: 0, length: 0));

        // Each result of a table repeats its headings.
        return
        [
            .. found.DistinctBy(mistake => (mistake.FileName, mistake.Line, mistake.Column, mistake.Message))
                .OrderBy(mistake => mistake.FileName != main.Name)
                .ThenBy(mistake => mistake.FileName, StringComparer.Ordinal)
                .ThenBy(mistake => mistake.Line)
                .ThenBy(mistake => mistake.Column),
        ];
    }

    private static CalculatorException InFormula(CalculatorException error, Rule rule)
    {
        var lacksRows = error.Kind == ErrorKind.UnknownName && RuleSyntax.TableWords().IsMatch(rule.Formula.Text ?? "");
        return lacksRows
            ? rule.PlaceOf(rule.Tree!.Extent).Mistake(error.Kind, TableHead.NeedsRows, rule.Name)
            : rule.PlaceOf(error).Mistake(error, rule.Name);
    }

    private IEnumerable<CalculatorException> InCircles()
    {
        foreach (var circle in Circles.In(file.Uses(), isValue: position => Rules[position].Formula.Parameters is null))
        {
            var first = Rules[circle[0]];
            var way = Excerpt.Join(circle.ConvertAll(position => Rules[position].Name), " → ", LongestCircleShown);
            var message = $"{ValueWriter.InMessage(first.Name)} depends on itself, in a circle: {way} → {Excerpt.Cut(first.Name)}.";
            yield return first.Place.Mistake(ErrorKind.InvalidDefinition, message, first.Name);
        }
    }
}
