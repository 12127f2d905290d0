using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace Calculator.Cli;

/// <summary>What the line editor asks of the calculator: names to suggest, and what Ctrl-D does.</summary>
internal sealed class Completions(ExtensibleCalculator calculator) : PromptCallbacks
{
    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
    [
        (new KeyPressPattern(ConsoleModifiers.Control, ConsoleKey.D),
            (text, _, _) => Task.FromResult(text.Length == 0 ? new KeyPressCallbackResult("", output: null) : null)),
    ];

    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(NameAt(text, caret));

    protected override Task<bool> ShouldOpenCompletionWindowAsync(string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) =>
        Task.FromResult(IsNamePart(keyPress.ConsoleKeyInfo.KeyChar) && !NameAt(text, caret).IsEmpty);

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken)
    {
        var state = calculator.GetState();
        IEnumerable<(string Name, string Description)> names =
        [
            .. state.Variables.Select(variable => (variable.Name, $"{variable.Name} = {Visible.Short(Visible.Cell(variable.Value))}")),
            .. calculator.Operations.Select(operation => (operation.Name, Help.About(operation))),
            .. state.Slots.Select(slot => ($"SLOT_{slot.Index}", Visible.Short(Visible.Cell(slot.Value)))),
            .. Help.Constants,
            .. Help.Commands.Where(_ => spanToBeReplaced.Start == 0).Select(command => (command.Usage.Split([" N", " ["], StringSplitOptions.None)[0], command.Description)),
        ];
        var typed = text[spanToBeReplaced.Start..caret];
        return Task.FromResult<IReadOnlyList<CompletionItem>>([.. names
            .Where(item => item.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Select(item => new CompletionItem(item.Name, getExtendedDescription: _ => Task.FromResult(new FormattedString(item.Description))))]);
    }

    // Leading digits belong to a number, as in 2pi.
    private static TextSpan NameAt(string text, int caret)
    {
        int start = caret, end = caret;
        while (start > 0 && IsNamePart(text[start - 1]))
            start--;
        while (start < caret && char.IsAsciiDigit(text[start]))
            start++;
        while (end < text.Length && IsNamePart(text[end]))
            end++;
        return TextSpan.FromBounds(start, end);
    }

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_';
}
