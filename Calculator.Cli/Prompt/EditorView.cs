using Calculator.Cli.Streams;

namespace Calculator.Cli.Prompt;

/// <summary>
/// Draws the line being typed on one row, which scrolls sideways, and any suggestions on the row below.
/// It takes no more room than that, so earlier answers stay in sight.
/// </summary>
internal sealed class EditorView
{
    public const string Sign = "> ";

    private const string ClearFromHere = "\r\e[J";
    private const string RowUp = "\e[A";
    private const char LineBreak = '↵';

    // The first character that is in view.
    private int _first;

    public void Draw(string typed, int caret, string suggestions)
    {
        var text = typed.Replace('\n', LineBreak);
        var room = Math.Max(1, Console.WindowWidth - Sign.Length - 1);
        _first = Math.Clamp(_first, Math.Max(0, caret - room), caret);
        while (Width(text[_first..caret]) > room)
            _first++;

        var row = Sign + Fitted(text[_first..], room);
        var below = RowBelow(Fitted(suggestions, room));
        var caretColumn = Sign.Length + Width(text[_first..caret]);
        ThisProcess.Surroundings.Write(ClearFromHere + row + below + ToColumn(caretColumn));
    }

    public void Finish(string text)
    {
        _first = 0;
        var rows = text.Split('\n').Select(line => $"{Sign}{Visible.Text(line)}\n");
        ThisProcess.Surroundings.Write(ClearFromHere + string.Concat(rows));
    }

    private static string RowBelow(string text)
    {
        if (text.Length == 0)
            return "";
        var dimmed = Screen.AllowsColour ? $"\e[2m{text}\e[0m" : text;
        return $"\n\r  {dimmed}{RowUp}";
    }

    private static string ToColumn(int column) => $"\r\e[{column}C";

    private static int Width(string text) => Visible.Width(Visible.Text(text));

    private static string Fitted(string text, int room)
    {
        var shown = Visible.Text(text[..Math.Min(text.Length, 2 * room)]);
        while (Visible.Width(shown) > room)
            shown = shown[..^1];
        return shown;
    }
}
