using Calculator.Rules.Text;

namespace Calculator.Cli.Streams;

/// <summary>Draws an error: where and why, then the line with a caret under the place.</summary>
internal static class ErrorReport
{
    // Of a long line, only this much on each side of the place is shown.
    private const int Context = 60;

    public static string Draw(CalculatorException error, FilePlace place, string line, Surroundings surroundings)
    {
        var at = Math.Min(place.Column - 1, line.Length);
        var from = Math.Max(0, at - Context);
        var to = Math.Min(line.Length, at + Context);
        var before = (from > 0 ? "…" : "") + Visible.Text(line[from..at]);
        var after = Visible.Text(line[at..to]) + (to < line.Length ? "…" : "");
        var culprit = Visible.Text(line[at..Math.Min(to, at + place.Length)]);

        var where = place.File.Name is not { } source ? "" : $"{Visible.Text(source)}:{place.Line}:{place.Column}: ";
        var caret = new string(' ', Visible.Width(before)) + "^".PadRight(Visible.Width(culprit), '~');
        var message = Visible.Text(error.Message);
        return $"{where}{Red("error:")} {message}\n  {before}{after}\n  {Red(caret)}\n";

        string Red(string text) => Screen.AllowsColour && surroundings.ErrorsAreTerminal ? $"\e[31m{text}\e[0m" : text;
    }
}
