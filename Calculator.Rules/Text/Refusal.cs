namespace Calculator.Rules.Text;

/// <summary>Makes errors that open with the same words as the calculator's own.</summary>
internal static class Refusal
{
    public static CalculatorException Undefined(string operation, string wanted) =>
        new(ErrorKind.Undefined, $"{operation} is undefined here: it needs {wanted}.");

    public static CalculatorException Limit(string message) => new(ErrorKind.Limit, message);

    /// <summary>Whether a fallback may stand in for what failed.</summary>
    public static bool CanBeHidden(this CalculatorException error) =>
        error.Kind is not (ErrorKind.Limit or ErrorKind.Refused) && !error.EndsCase;

    /// <summary>For what a rule set is given. It has no stock opening, which would mean nothing to staff.</summary>
    public static CalculatorException BadInput(string why) => new(ErrorKind.InvalidParams, why);

    public static CalculatorException Invalid(string why) => Fail.InvalidParams($"{why}");
}
