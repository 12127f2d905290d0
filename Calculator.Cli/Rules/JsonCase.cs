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
            throw new CalculatorException(ErrorKind.Limit, $"The case is over the length limit of {CaseReader.LongestCase:N0} characters.");
        try
        {
            using var json = JsonDocument.Parse(text, new JsonDocumentOptions { MaxDepth = Deepest });
            return json.RootElement.ValueKind == JsonValueKind.Object
                ? Value.From(json.RootElement)
                : throw new CalculatorException(ErrorKind.InvalidParams, $"Given params are invalid. A case is a JSON object with a field for each input, not {Visible.Short(text)}.");
        }
        catch (JsonException error)
        {
            var (field, depth) = Reached(text);
            throw depth >= Deepest ? new CalculatorException(ErrorKind.Limit, "The JSON goes deeper than the nesting limit of 100.")
                : new CalculatorException(ErrorKind.Syntax, text == "[" ? "The JSON ends before its array is closed."
                    : $"This is not valid JSON{(field is null ? "" : $" at the field \"{Visible.Short(field)}\"")}: {Visible.Text(error.Message.Split(" LineNumber:")[0].Split(" Change the")[0])}");
        }
    }

    private static (string? Field, int Depth) Reached(string text)
    {
        var json = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new JsonReaderOptions { MaxDepth = Deepest + 1 });
        string? field = null;
        try
        {
            while (json.Read())
                field = json.TokenType == JsonTokenType.PropertyName ? Encoding.UTF8.GetString(json.ValueSpan) : field;
        }
        catch (JsonException)
        {
            // This is the mistake that was being looked for.
        }

        return (field, json.CurrentDepth);
    }
}
