using System.Text.Json.Serialization.Metadata;

namespace Calculator.Core;

/// <summary>Turns a host's object into a value by way of the JSON that a serializer writes for it.</summary>
internal static class ObjectData
{
    public const string HowToLeaveOut =
        "To leave a property out, mark it [JsonIgnore], or pass only what is needed, as in new { order.Qty }.";

    public static Value Copy(object? data, JsonTypeInfo type)
    {
        try
        {
            return ThroughJson(data, type);
        }
        catch (JsonException error) when (error.Message.Contains("depth", StringComparison.Ordinal))
        {
            throw Collection.TooDeep();
        }
        catch (Exception error) when (IsAboutData(error))
        {
            throw Unreadable(type.Type.Name, error);
        }
    }

    /// <summary>As <see cref="Copy"/>, but whatever goes wrong is thrown as it is.</summary>
    public static Value ThroughJson(object? data, JsonTypeInfo type)
    {
        using var copy = new JsonCopy();
        JsonSerializer.Serialize(copy.Writer, data, type);
        return new JsonData(copy: copy).Read(copy.Written);
    }

    /// <summary>A getter or a converter may throw anything.</summary>
    public static bool IsAboutData(Exception error) =>
        error is not (OperationCanceledException or OutOfMemoryException or CalculatorException);

    public static CalculatorException Unreadable(string path, Exception cause)
    {
        var why = Quote.Short(cause.Message, 300).TrimEnd('.');
        return Fail.InvalidParams($"{path} cannot be read as data: {why}. {HowToLeaveOut}", cause);
    }
}
