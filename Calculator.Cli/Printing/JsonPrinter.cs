using System.Text.Json;
using Calculator.Cli.Lines;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Printing;

/// <summary>
/// Prints one object a line. It holds the line's last reply, and any before that under <c>earlier</c>.
/// </summary>
internal sealed class JsonPrinter(Screen screen) : Printer
{
    private readonly JsonLines _lines = new(screen);

    public override void Print(Line line, List<Reply> replies) => _lines.Write(json =>
    {
        json.WriteNumber("line", line.Number);
        WriteReply(json, replies[^1]);
        if (replies.Count > 1)
            WriteObjects(json, "earlier", replies[..^1], reply => WriteReply(json, reply));
    });

    private static void WriteReply(Utf8JsonWriter json, Reply reply)
    {
        switch (reply)
        {
            case Reply.Result result:
                WriteValue(json, result.Value);
                break;
            case Reply.Failure failure:
                JsonLines.WriteError(json, failure.Error, () => json.WriteNumber("column", failure.Column));
                break;
            case Reply.History history:
                WriteObjects(json, "history", history.Entries, entry => WriteEntry(json, entry));
                if (history.Omitted > 0)
                    json.WriteNumber("omitted", history.Omitted);
                break;
            case Reply.Slots slots:
                WriteObjects(json, "slots", slots.Items, slot =>
                {
                    json.WriteNumber("slot", slot.Index);
                    WriteValue(json, slot.Value);
                });
                break;
            case Reply.Variables variables:
                WriteObjects(json, "variables", variables.Items, variable =>
                {
                    json.WriteString("name", variable.Name);
                    WriteValue(json, variable.Value);
                });
                break;
            case Reply.Operations operations:
                WriteStrings(json, "operations", operations.Items.Select(operation => operation.Name));
                break;
            case Reply.Help help:
                json.WriteString("help", help.Text);
                break;
        }
    }

    private static void WriteValue(Utf8JsonWriter json, Value value)
    {
        var (isWhole, fraction) = Inspect(value);
        json.WritePropertyName("value");
        JsonLines.WritePrinted(json, OrNull(value));
        json.WriteBoolean("exact", isWhole);
        if (fraction is not null)
            json.WriteString("fraction", fraction);
    }

    private static void WriteEntry(Utf8JsonWriter json, HistoryEntry entry)
    {
        json.WriteString("time", $"{entry.Time.UtcDateTime:s}Z");
        json.WriteString("operation", entry.Operation);
        WriteStrings(json, "arguments", entry.Arguments.Select(argument => argument.ToString()));
        json.WritePropertyName("result");
        JsonLines.WritePrinted(json, entry.Result);
    }

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteStrings(Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
            json.WriteStringValue(item);
        json.WriteEndArray();
    }
}
