using System.Text.RegularExpressions;

namespace Calculator.Rules;

/// <summary>Finds the inputs and the rules in a file. What is inside their formulas is for the calculator to read.</summary>
internal sealed partial class RuleReader
{
    private const string NamePattern = @"(?>[\p{L}_][\p{L}\p{Mn}\p{Mc}0-9_]*|\[\s*[^\]\s\p{Cc}][^\]\p{Cc}]*\])";

    private readonly RuleText _text;

    // For each line, the fewest brackets that are open at its start or at any later one.
    private readonly int[] _shallowest;

    public RuleReader(RuleText text)
    {
        _text = text;
        _shallowest = new int[text.LineCount + 1];
        for (var line = text.LineCount; line >= 0; line--)
            _shallowest[line] = line == text.LineCount ? text.DepthAt(line) : Math.Min(text.DepthAt(line), _shallowest[line + 1]);

        for (var line = 0; line < text.LineCount && Rules.Count + Mistakes.Count <= RuleSet.MaxRules;)
        {
            var first = line;
            line = text[first].IsWhiteSpace() ? first + 1 : EndOf(first);
            var code = text.Code.AsSpan(text.StartOf(first)..text.StartOf(line));
            if (!code.IsWhiteSpace())
                Read(text.StartOf(line) - code.TrimStart().Length, text.StartOf(first) + code.TrimEnd().Length, text.DepthAt(first));
        }
    }

    public List<Rule> Rules { get; } = [];

    public List<CalculatorException> Mistakes { get; } = [];

    private static string Bare(string name) => name[0] == '[' ? name[1..^1].Trim() : name;

    private static int Indent(ReadOnlySpan<char> line) => line[..^line.TrimStart().Length] is var blanks ? blanks.Length + (3 * blanks.Count('\t')) : 0;

    // A bracket that is never closed would swallow the rest of the file and hide its mistakes, so then only indentation counts.
    private int EndOf(int first)
    {
        var (depth, indent, last) = (_text.DepthAt(first), Indent(_text[first]), first);
        for (var line = first + 1; line < _text.LineCount; line++)
        {
            if (_text[line].IsWhiteSpace())
                continue;
            if (_text.DepthAt(line) <= depth || _shallowest[line] > depth)
            {
                if (Indent(_text[line]) <= indent || IsStrayRule(line, last, isInBracket: _text.DepthAt(line) > depth))
                    break;
            }

            last = line;
        }

        return last + 1;
    }

    // Joined to a line that ends in a value, "b = 2" would multiply and compare, and give an answer that nobody meant.
    private bool IsStrayRule(int line, int previous, bool isInBracket)
    {
        if (isInBracket || !Head().IsMatch(_text[line].TrimStart()) || StartsWithWord().IsMatch(_text[line]) || WantsMore().IsMatch(_text[previous]))
            return false;
        var start = _text.StartOf(line + 1) - _text[line].TrimStart().Length;
        Mistakes.Add(_text.Mistake(ErrorKind.Syntax, "This rule is indented, so it would be read as part of the one above. Line it up with the others.", start, 1));
        return true;
    }

    private void Read(int start, int end, int depth)
    {
        if (Head().Match(_text.Code, start, end - start) is { Success: true } head)
        {
            string[]? parameters = head.Groups["brackets"].Success ? [.. head.Groups["parameter"].Captures.Select(name => Bare(name.Value))] : null;
            Rules.Add(new Rule(new NamedFormula(Bare(head.Groups["name"].Value), _text.Code[(start + head.Length)..end], parameters), start, start + head.Length));
        }
        else if (InputWord().Match(_text.Code, start, end - start) is { Success: true } word)
        {
            ReadInputs(start + word.Length, end, depth);
        }
        else
        {
            Mistakes.Add(_text.Mistake(ErrorKind.Syntax,
                "This is not a rule. Write a name, \"=\" and a formula, as in total = net + tax or fee(amount) = amount * 2%. To go on with the rule above, indent the line.", start, end - start));
        }
    }

    // A comma before a digit belongs to the number in a default.
    private void ReadInputs(int start, int end, int depth)
    {
        var separators = _text.Separators;
        for (var i = ~separators.BinarySearch((start, int.MinValue)); i < separators.Count && separators[i].Index < end; i++)
        {
            var index = separators[i].Index;
            if (separators[i].Depth == depth && !(index + 1 < end && char.IsDigit(_text.Code[index + 1])))
            {
                ReadInput(start, index);
                start = index + 1;
            }
        }

        ReadInput(start, end);
    }

    private void ReadInput(int start, int end)
    {
        var input = Input().Match(_text.Code, start, end - start);
        var (name, fallback) = (input.Groups["name"], input.Groups["default"]);
        if (input.Success)
            Rules.Add(new Rule(new NamedFormula(Bare(name.Value), fallback.Success ? fallback.Value : null, IsInput: true), name.Index, fallback.Index));
        else if (Mistakes.Count <= RuleSet.MaxRules)
            Mistakes.Add(_text.Mistake(ErrorKind.Syntax, "An input is a name, perhaps with a default, as in: input country, [Unit Price], coupon = null", end - _text.Code.AsSpan(start..end).TrimStart().Length, 1));
    }

    [GeneratedRegex($@"^(?<name>{NamePattern})(?>\s*)(?<brackets>\((?>\s*)((?<parameter>{NamePattern})(?>\s*[,;]\s*(?<parameter>{NamePattern}))*)?(?>\s*)\))?(?>\s*)[=＝](?!=)")]
    private static partial Regex Head();

    [GeneratedRegex(@"^inputs?(\s+|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex InputWord();

    [GeneratedRegex($@"^(?>\s*)(?<name>{NamePattern})(?>\s*)(=(?<default>.*))?$", RegexOptions.Singleline)]
    private static partial Regex Input();

    [GeneratedRegex(@"^\s*(and|or|mod|in)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StartsWithWord();

    [GeneratedRegex(@"(\b(and|or|not|where|inputs?)|[-+*/^=<>?:,;&|])\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft)]
    private static partial Regex WantsMore();
}
