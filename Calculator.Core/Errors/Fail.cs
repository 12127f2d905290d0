namespace Calculator.Core;

/// <summary>Makes errors, so that each kind opens with the same words and no culture shapes its figures.</summary>
internal static class Fail
{
    public const string InvalidOpening = "Given params are invalid. ";

    public static CalculatorException Syntax(string message) => new(ErrorKind.Syntax, message);

    public static CalculatorException Ambiguous(string text, string advice) =>
        new(ErrorKind.Ambiguous, $"{Quote.Text(text)} can be read in two ways. {advice}");

    public static CalculatorException UnknownOperation(string name, string? advice) =>
        new(ErrorKind.UnknownOperation, $"{Quote.Text(name)} operation not supported. {advice}".TrimEnd());

    public static CalculatorException UnknownName(string name, string advice) =>
        WithAdvice(ErrorKind.UnknownName, $"{Quote.Text(name)} is not a known name.", advice);

    public static CalculatorException MissingField(string name, string advice) =>
        WithAdvice(ErrorKind.UnknownName, $"There is no field {Quote.Text(name)}.", advice);

    public static CalculatorException MissingInput(string name) =>
        new(ErrorKind.InvalidParams, $"The input {Quote.Text(name)} is missing.")
        {
            Opening = InvalidOpening,
            LacksInput = true,
        };

    public static CalculatorException InvalidParams(FormattableString why, Exception? cause = null) =>
        new(ErrorKind.InvalidParams, Invariant(why), cause) { Opening = InvalidOpening };

    public static CalculatorException InvalidDefinition(string name, string why) =>
        new(ErrorKind.InvalidDefinition, $"{Quote.Text(name)} {why}");

    public static CalculatorException EmptyMemory(FormattableString message) =>
        new(ErrorKind.EmptyMemory, Invariant(message));

    public static CalculatorException DivisionByZero() =>
        new(ErrorKind.DivisionByZero, "Cannot divide by zero. Check the divisor.");

    public static CalculatorException Undefined(string operation, string wanted, string given) =>
        new(ErrorKind.Undefined, $"{operation} is undefined for {given}: it needs {wanted}.");

    public static CalculatorException Limit(FormattableString message) => new(ErrorKind.Limit, Invariant(message));

    public static CalculatorException OperationFailed(string name, Exception cause)
    {
        var message = $"The operation {Quote.Text(name)} failed: {Quote.Short(cause.Message, 200)}";
        return new(ErrorKind.OperationFailed, message, cause);
    }

    private static CalculatorException WithAdvice(ErrorKind kind, string gist, string advice) =>
        new(kind, $"{gist} {advice}") { Gist = gist };

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
