using System.Text;
using System.Text.Json;

namespace Calculator.Cli;

/// <summary>Turns one case's text into a record of inputs.</summary>
internal static class JsonCase
{
    // A value refuses to go this deep, and says why.
    private const int Deepest = 200;

    public static Value Read(string text)
    {
        if (text.Length > CaseReader.LongestCase)
        {
            var message = $"The case is over the length limit of {CaseReader.LongestCase:N0} characters.";
            throw new CalculatorException(ErrorKind.Limit, message);
        }

        try
        {
            using var json = JsonDocument.Parse(text, new JsonDocumentOptions { MaxDepth = Deepest });
            var root = json.RootElement;
            return root.ValueKind == JsonValueKind.Object ? Value.From(root) : throw NoObject(text);
        }
        catch (JsonException error)
        {
            throw Unreadable(text, error);
        }
    }

    private static CalculatorException NoObject(string text) => new(
        ErrorKind.InvalidParams,
        $"Given params are invalid. A case is a JSON object with a field for each input, not {Visible.Short(text)}.");

    private static CalculatorException Unreadable(string text, JsonException error)
    {
        var (field, depth) = Reached(text);
        if (depth >= Deepest)
            return new CalculatorException(ErrorKind.Limit, "The JSON goes deeper than the nesting limit of 100.");
        if (text == "[")
            return new CalculatorException(ErrorKind.Syntax, "The JSON ends before its array is closed.");

        // The rest of the parser's message counts bytes, or advises a programmer.
        var why = error.Message.Split(" LineNumber:")[0].Split(" Change the")[0];
        var where = field is null ? "" : $" at the field \"{Visible.Short(field)}\"";
        return new CalculatorException(ErrorKind.Syntax, $"This is not valid JSON{where}: {Visible.Text(why)}");
    }

    /// <summary>How far the JSON is sound: its latest field, and how deep that is.</summary>
    private static (string? Field, int Depth) Reached(string text)
    {
        var json = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new JsonReaderOptions { MaxDepth = Deepest + 1 });
        string? field = null;
        try
        {
            while (json.Read())
            {
                if (json.TokenType == JsonTokenType.PropertyName)
                    field = Encoding.UTF8.GetString(json.ValueSpan);
            }
        }
        catch (JsonException)
        {
            // This is the mistake that was being looked for.
        }

        return (field, json.CurrentDepth);
    }
}
