namespace Calculator.Cli;

/// <summary>Draws an error: where and why, then the line with a caret under the place.</summary>
internal static class ErrorReport
{
    // Of a long line, only this much on each side of the place is shown.
    private const int Context = 60;

    public static string Draw(string? source, Line line, Reply.Failure failure)
    {
        var at = Math.Min(failure.Column - 1, line.Text.Length);
        var from = Math.Max(0, at - Context);
        var to = Math.Min(line.Text.Length, at + Context);
        var before = (from > 0 ? "…" : "") + Visible.Text(line.Text[from..at]);
        var after = Visible.Text(line.Text[at..to]) + (to < line.Text.Length ? "…" : "");
        var culprit = Visible.Text(line.Text[at..Math.Min(to, at + failure.Length)]);

        var where = source is null ? "" : $"{Visible.Text(source)}:{line.Number}:{failure.Column}: ";
        var caret = new string(' ', Visible.Width(before)) + "^".PadRight(Visible.Width(culprit), '~');
        var message = Visible.Text(failure.Error.Message);
        return $"{where}{Red("error:")} {message}\n  {before}{after}\n  {Red(caret)}\n";
    }

    private static string Red(string text) =>
        Screen.AllowsColour && !Console.IsErrorRedirected ? $"\e[31m{text}\e[0m" : text;
}
