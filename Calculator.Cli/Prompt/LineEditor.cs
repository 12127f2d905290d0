using System.Globalization;

namespace Calculator.Cli.Prompt;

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

    private int NextWord
    {
        get
        {
            var start = _text.Length - _text[_caret..].TrimStart().Length;
            var end = _text.IndexOf(' ', start);
            return end < 0 ? _text.Length : end;
        }
    }

    /// <summary>Null when the person quits with Ctrl-D. Pasted text may make it several lines.</summary>
    public string? Read()
    {
        Terminal.BeginEditing();
        try
        {
            return ReadKeys();
        }
        finally
        {
            Terminal.EndEditing();
        }
    }

    private string? ReadKeys()
    {
        var isTyping = false;
        while (true)
        {
            if (!Console.KeyAvailable)
                _view.Draw(_text, _caret, isTyping ? Suggestions.For(_text, _caret, calculator).ToString() : "");
            var key = Console.ReadKey(intercept: true);
            switch (key.KeyChar)
            {
                case '\r' or '\n':
                    _view.Finish(_text);
                    return _text;
                case Ctrl.C:
                    _view.Finish(_text + "^C");
                    return "";
                case Ctrl.D when _text.Length == 0:
                    _view.Finish("");
                    return null;
            }

            var isAlt = key.Modifiers == ConsoleModifiers.Alt;
            isTyping = !isAlt && (!char.IsControl(key.KeyChar) || key.Key == ConsoleKey.Backspace);
            if (!isAlt || !TryEditWord(key))
                Edit(key);
        }
    }

    private bool TryEditWord(ConsoleKeyInfo key)
    {
        if (key.KeyChar == 'b')
            _caret = PreviousWord;
        else if (key.KeyChar == 'f')
            _caret = NextWord;
        else if (key.KeyChar == 'd')
            Replace(_caret, NextWord, "");
        else if (key.Key == ConsoleKey.Backspace)
            Replace(PreviousWord, _caret, "");
        else
            return char.IsAsciiLetter(key.KeyChar);
        return true;
    }

    private void Edit(ConsoleKeyInfo key)
    {
        var byWord = (key.Modifiers & (ConsoleModifiers.Control | ConsoleModifiers.Alt)) != 0;
        switch (key.Key, key.KeyChar)
        {
            case (ConsoleKey.LeftArrow, _) or (_, Ctrl.B):
                _caret = byWord && key.Key == ConsoleKey.LeftArrow ? PreviousWord : Previous;
                break;
            case (ConsoleKey.RightArrow, _) or (_, Ctrl.F):
                _caret = byWord && key.Key == ConsoleKey.RightArrow ? NextWord : Next;
                break;
            case (ConsoleKey.Home, _) or (_, Ctrl.A):
                _caret = 0;
                break;
            case (ConsoleKey.End, _) or (_, Ctrl.E):
                _caret = _text.Length;
                break;
            case (ConsoleKey.UpArrow, _) or (_, Ctrl.P):
                Recall(_recalled - 1);
                break;
            case (ConsoleKey.DownArrow, _) or (_, Ctrl.N):
                Recall(_recalled + 1);
                break;
            case (ConsoleKey.Backspace, _):
                Replace(Previous, _caret, "");
                break;
            case (ConsoleKey.Delete, _) or (_, Ctrl.D):
                Replace(_caret, Next, "");
                break;
            case (_, Ctrl.W):
                Replace(PreviousWord, _caret, "");
                break;
            case (_, Ctrl.U):
                Replace(0, _caret, "");
                break;
            case (_, Ctrl.K):
                Replace(_caret, _text.Length, "");
                break;
            case (_, Ctrl.L):
                Console.Clear();
                break;
            case (_, Ctrl.Z):
                _view.Finish(_text + "^Z");
                Terminal.Suspend();
                break;
            case (_, '\t'):
                Tab();
                break;
            case (_, '\e'):
            case (_, '[') when key.Modifiers == ConsoleModifiers.Alt:
                if (Terminal.ReadSequence(hasBracket: key.KeyChar == '[') == Terminal.PasteStart)
                    Replace(_caret, _caret, Terminal.ReadPaste());
                break;
            case (_, var typed) when !char.IsControl(typed):
                Replace(_caret, _caret, typed.ToString());
                break;
        }
    }

    // Nobody types the next key before this one is handled, so where pastes are not marked, a tab with more behind it
    // was pasted.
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
