using System.Globalization;

namespace Calculator.Cli;

/// <summary>Reads one line from the keyboard, with the usual editing keys.</summary>
internal sealed class LineEditor(ExtensibleCalculator calculator, IReadOnlyList<string> earlier)
{
    private readonly EditorView _view = new();
    private string _text = "";
    private int _caret;
    private int _recalled = earlier.Count;
    private string _draft = "";

    private int Previous => _caret == 0 ? 0 : StringInfo.ParseCombiningCharacters(_text[.._caret])[^1];

    private int Next => _caret + StringInfo.GetNextTextElementLength(_text, _caret);

    private int PreviousWord => _text[.._caret].TrimEnd().LastIndexOf(' ') + 1;

    private int NextWord => _text.IndexOf(' ', _text.Length - _text[_caret..].TrimStart().Length) is >= 0 and var end ? end : _text.Length;

    /// <summary>Null when the person quits with Ctrl-D.</summary>
    public string? Read()
    {
        Console.TreatControlCAsInput = true;
        try
        {
            for (var isTyping = false; ;)
            {
                if (!Console.KeyAvailable)
                    _view.Draw(_text, _caret, isTyping ? Suggestions.For(_text, _caret, calculator).ToString() : "");
                var key = Console.ReadKey(intercept: true);
                if (key.KeyChar is '\r' or '\n' or '\x03' || (key.KeyChar == '\x04' && _text.Length == 0))
                {
                    _view.Finish(key.KeyChar == '\x03' ? _text + "^C" : _text);
                    return key.KeyChar switch { '\x04' => null, '\x03' => "", _ => _text };
                }

                isTyping = !char.IsControl(key.KeyChar) || key.Key == ConsoleKey.Backspace;
                Edit(key);
            }
        }
        finally
        {
            Console.TreatControlCAsInput = false;
        }
    }

    // The rest of a sequence that the console does not know would otherwise be typed into the formula.
    private static void SkipSequence(bool hasBracket)
    {
        if (!hasBracket && (!Console.KeyAvailable || Console.ReadKey(intercept: true).KeyChar != '['))
            return;
        while (Console.KeyAvailable && Console.ReadKey(intercept: true).KeyChar is >= ' ' and < '@')
            continue;
    }

    private void Edit(ConsoleKeyInfo key)
    {
        var byWord = (key.Modifiers & (ConsoleModifiers.Control | ConsoleModifiers.Alt)) != 0;
        switch (key.Key, key.KeyChar)
        {
            case (ConsoleKey.LeftArrow, _) or (_, '\x02'):
                _caret = byWord && key.Key == ConsoleKey.LeftArrow ? PreviousWord : Previous;
                break;
            case (ConsoleKey.RightArrow, _) or (_, '\x06'):
                _caret = byWord && key.Key == ConsoleKey.RightArrow ? NextWord : Next;
                break;
            case (ConsoleKey.Home, _) or (_, '\x01'):
                _caret = 0;
                break;
            case (ConsoleKey.End, _) or (_, '\x05'):
                _caret = _text.Length;
                break;
            case (ConsoleKey.UpArrow, _) or (_, '\x10'):
                Recall(_recalled - 1);
                break;
            case (ConsoleKey.DownArrow, _) or (_, '\x0E'):
                Recall(_recalled + 1);
                break;
            case (ConsoleKey.Backspace, _):
                Replace(Previous, _caret, "");
                break;
            case (ConsoleKey.Delete, _) or (_, '\x04'):
                Replace(_caret, Next, "");
                break;
            case (_, '\x17'):
                Replace(PreviousWord, _caret, "");
                break;
            case (_, '\x15'):
                Replace(0, _caret, "");
                break;
            case (_, '\x0B'):
                Replace(_caret, _text.Length, "");
                break;
            case (_, '\x0C'):
                Console.Clear();
                break;
            case (_, '\t'):
                Tab();
                break;
            case (_, '\e'):
            case (_, '[') when key.Modifiers == ConsoleModifiers.Alt:
                SkipSequence(hasBracket: key.KeyChar == '[');
                break;
            case (_, var typed) when !char.IsControl(typed):
                Replace(_caret, _caret, typed.ToString());
                break;
        }
    }

    // Nobody types the next key before this one is handled, so a tab with more behind it was pasted, and is a blank.
    private void Tab()
    {
        if (Console.KeyAvailable)
            Replace(_caret, _caret, " ");
        else if (Suggestions.For(_text, _caret, calculator) is (var start, [var first, ..]))
            Replace(start, _caret, first.Name);
    }

    private void Recall(int index)
    {
        if (index < 0 || index > earlier.Count)
            return;
        if (_recalled == earlier.Count)
            _draft = _text;
        _recalled = index;
        Replace(0, _text.Length, index == earlier.Count ? _draft : earlier[index]);
    }

    private void Replace(int from, int to, string text)
    {
        _text = string.Concat(_text.AsSpan(0, from), text, _text.AsSpan(to));
        _caret = from + text.Length;
    }
}
