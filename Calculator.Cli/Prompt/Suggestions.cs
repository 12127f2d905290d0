namespace Calculator.Cli;

/// <summary>The names that the word before the caret could be the start of.</summary>
/// <param name="Start">Where the word starts.</param>
/// <param name="Names">The nearest first, each with a line about it.</param>
internal sealed record Suggestions(int Start, IReadOnlyList<(string Name, string Description)> Names)
{
    public static Suggestions For(string text, int caret, ExtensibleCalculator calculator)
    {
        // Leading digits belong to a number, as in 2pi.
        var start = caret;
        while (start > 0 && IsNamePart(text[start - 1]))
            start--;
        while (start < caret && char.IsAsciiDigit(text[start]))
            start++;
        if (start == caret || (caret < text.Length && IsNamePart(text[caret])) || !new Line(1, text[..caret]).EndsInCode)
            return new(start, []);

        var state = calculator.GetState();
        IEnumerable<(string Name, string Description)> names =
        [
            .. state.Variables.Select(variable => (variable.Name, Visible.Cell(variable.Value))),
            .. Help.Commands.Where(_ => start == 0).Select(command => (command.Usage.Split([" N", " ["], StringSplitOptions.None)[0], command.Description)),
            .. calculator.Operations.Select(operation => (operation.Name, operation.Description)),
            .. state.Slots.Select(slot => ($"SLOT_{slot.Index}", Visible.Cell(slot.Value))),
            .. Help.Constants,
        ];
        var typed = text[start..caret];
        return new(start, [.. names.Where(item => item.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)).OrderBy(item => item.Name.Length > typed.Length)]);
    }

    /// <summary>One row: the names, the first of which Tab takes, and what that one is.</summary>
    public override string ToString() =>
        Names.Count == 0 ? "" : $"{string.Join("  ", Names.Take(5).Select(item => item.Name))}  ({Names[0].Name}: {Names[0].Description})";

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_';
}
