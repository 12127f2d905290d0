namespace Calculator.Rules.Rendering;

/// <summary>
/// Draws a message. Its first line stands alone, and any others open below it, just as they are laid out.
/// </summary>
internal static class FindingView
{
    private const int MostLines = 60;

    /// <summary>Only their count shows until it is opened, in print too.</summary>
    public static void DrawClosed(Markup html, List<string> messages)
    {
        html.Open("details", "further").Element("summary", $"And {messages.Count} more on this line");
        messages.ForEach(message => Draw(html, message));
        html.Close("details");
    }

    public static void Draw(Markup html, string message)
    {
        var lines = message.Split('\n');
        if (lines.Length == 1)
        {
            html.Element("p", message);
            return;
        }

        html.Open("details").Element("summary", lines[0]).Raw("<pre tabindex=\"0\">");
        foreach (var line in lines.Skip(1).Take(MostLines))
            html.Text(line).Raw("\n");
        html.Close("pre").Close("details");
    }
}
