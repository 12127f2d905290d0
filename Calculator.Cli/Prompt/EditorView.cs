namespace Calculator.Cli;

/// <summary>
/// Draws the line being typed on one row, which scrolls sideways, and any suggestions on the row below.
/// It takes no more room than that, so earlier answers stay in sight.
/// </summary>
internal sealed class EditorView
{
    public const string Sign = "> ";

    private const string ClearFromHere = "\r\e[J";

    private int _first;

    public void Draw(string text, int caret, string suggestions)
    {
        var room = Math.Max(1, Console.WindowWidth - Sign.Length - 1);
        _first = Math.Clamp(_first, Math.Max(0, caret - room), caret);
        while (Width(text[_first..caret]) > room)
            _first++;

        var below = Fitted(suggestions, room);
        if (below.Length > 0)
            below = Screen.AllowsColour ? $"\n\r  \e[2m{below}\e[0m\e[A" : $"\n\r  {below}\e[A";
        Screen.WriteNow($"{ClearFromHere}{Sign}{Fitted(text[_first..], room)}{below}\r\e[{Sign.Length + Width(text[_first..caret])}C");
    }

    public void Finish(string text)
    {
        _first = 0;
        Screen.WriteNow($"{ClearFromHere}{Sign}{Visible.Text(text)}\n");
    }

    private static int Width(string text) => Visible.Width(Visible.Text(text));

    private static string Fitted(string text, int room)
    {
        var shown = Visible.Text(text[..Math.Min(text.Length, 2 * room)]);
        while (Visible.Width(shown) > room)
            shown = shown[..^1];
        return shown;
    }
}
