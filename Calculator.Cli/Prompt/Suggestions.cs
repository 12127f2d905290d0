using Calculator.Cli.Lines;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Prompt;

/// <summary>The names that the word before the caret could be the start of.</summary>
/// <param name="Start">Where the word starts.</param>
/// <param name="Names">The nearest first, each with a line about it.</param>
internal sealed record Suggestions(int Start, IReadOnlyList<(string Name, string Description)> Names)
{
    private const int MostShown = 5;

    public static Suggestions For(string text, int caret, ExtensibleCalculator calculator)
    {
        // Leading digits belong to a number, as in 2pi.
        var start = caret;
        while (start > 0 && IsNamePart(text[start - 1]))
            start--;
        while (start < caret && char.IsAsciiDigit(text[start]))
            start++;
        var isInsideWord = caret < text.Length && IsNamePart(text[caret]);
        if (start == caret || isInsideWord || !new Line(1, text[..caret]).EndsInCode)
            return new(start, []);

        var typed = text[start..caret];
        var exactFirst = AllNames(calculator, withCommands: start == 0)
            .Where(item => item.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .OrderBy(item => item.Name.Length > typed.Length);
        return new(start, [.. exactFirst]);
    }

    /// <summary>One row: the names, the first of which Tab takes, and what that one is.</summary>
    public override string ToString()
    {
        if (Names is not [var first, ..])
            return "";
        var shown = string.Join("  ", Names.Take(MostShown).Select(item => item.Name));
        return $"{shown}  ({first.Name}: {first.Description})";
    }

    private static List<(string Name, string Description)> AllNames(ExtensibleCalculator calculator, bool withCommands)
    {
        var state = calculator.GetState();
        var commands = withCommands ? Help.Commands : [];
        return
        [
            .. state.Variables.Select(variable => (variable.Name, Visible.Cell(variable.Value))),
            .. commands.Select(command => (WithoutArgument(command.Usage), command.Description)),
            .. calculator.Operations.Select(operation => (operation.Name, operation.Description)),
            .. state.Slots.Select(slot => ($"SLOT_{slot.Index}", Visible.Cell(slot.Value))),
            .. Help.Constants,
        ];
    }

    /// <summary>A command's own words are in small letters, unlike the N of "store N".</summary>
    private static string WithoutArgument(string usage) =>
        string.Join(' ', usage.Split(' ').Where(word => char.IsLower(word[0])));

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_';
}
