using System.Text.Json;

namespace Calculator.Specs;

public static class Kinds
{
    /// <summary>The kind as the docs and the JSON output spell it, such as division-by-zero.</summary>
    public static string Spelled(this ErrorKind kind) => JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString());

    /// <summary>What a calculation prints, or ! and the kind of its error.</summary>
    public static string Outcome(Func<Value> calculation)
    {
        try
        {
            return calculation().ToString();
        }
        catch (CalculatorException error)
        {
            return "!" + error.Kind.Spelled();
        }
    }
}
