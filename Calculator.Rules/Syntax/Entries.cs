namespace Calculator.Rules.Syntax;

/// <summary>
/// Groups a file's lines into entries, such as one rule or one list of inputs. An entry goes on while a bracket is open,
/// or a line is indented deeper.
/// </summary>
internal sealed class Entries(RuleText text, List<CalculatorException> mistakes)
{
    private const int TabWidth = 4;

    private readonly int[] _shallowestFrom = ShallowestFrom(text);

    /// <summary>Where the code of each stands, without the blanks around it.</summary>
    public IEnumerable<Place> All()
    {
        for (var line = 0; line < text.LineCount; line++)
        {
            if (text[line].IsWhiteSpace())
                continue;
            var first = line;
            line = LastLineOf(first);
            var end = text.StartOf(line) + text[line].TrimEnd().Length;
            yield return new Place(StartOfCode(first), end);
        }
    }

    /// <summary>For each line, the fewest brackets that are open at its start or at any later one.</summary>
    private static int[] ShallowestFrom(RuleText text)
    {
        var shallowest = new int[text.LineCount + 1];
        shallowest[^1] = text.DepthAt(text.LineCount);
        for (var line = text.LineCount - 1; line >= 0; line--)
            shallowest[line] = Math.Min(text.DepthAt(line), shallowest[line + 1]);
        return shallowest;
    }

    private int StartOfCode(int line) => text.StartOf(line + 1) - text[line].TrimStart().Length;

    private int IndentOf(int line)
    {
        var blanks = text.Code.AsSpan(text.StartOf(line)..StartOfCode(line));
        return blanks.Length + ((TabWidth - 1) * blanks.Count('\t'));
    }

    private int LastLineOf(int first)
    {
        var depth = text.DepthAt(first);
        var indent = IndentOf(first);
        var last = first;
        for (var line = first + 1; line < text.LineCount; line++)
        {
            if (text[line].IsWhiteSpace())
                continue;

            // A bracket that is never closed would swallow the rest of the file and hide its mistakes, so it does not
            // count.
            var isInBracket = text.DepthAt(line) > depth;
            var isInClosedBracket = isInBracket && _shallowestFrom[line] <= depth;
            if (!isInClosedBracket && IndentOf(line) <= indent)
                break;
            if (!isInBracket && IsRuleOfItsOwn(line, previous: last))
            {
                RefuseIndent(line);
                break;
            }

            last = line;
        }

        return last;
    }

    // Joined to a line that ends in a value, "b = 2" would multiply and compare, and give an answer that nobody meant.
    private bool IsRuleOfItsOwn(int line, int previous) =>
        RuleSyntax.Head().IsMatch(text[line].TrimStart())
        && !RuleSyntax.StartsWithOperator().IsMatch(text[line])
        && !RuleSyntax.EndsUnfinished().IsMatch(text[previous]);

    private void RefuseIndent(int line)
    {
        const string Message =
            "This rule is indented, so it would be read as part of the one above. Line it up with the others.";
        mistakes.Add(text.Mistake(ErrorKind.Syntax, Message, StartOfCode(line), length: 1));
    }
}
