namespace Calculator.Core;

/// <summary>Turns a throwing call into its Try form, so that the two can never report differently.</summary>
internal static class Try
{
    public static bool Get<T>(
        Func<T> call, [MaybeNullWhen(false)] out T result, [NotNullWhen(false)] out CalculatorException? error)
    {
        try
        {
            result = call();
            error = null;
            return true;
        }
        catch (CalculatorException mistake)
        {
            result = default;
            error = mistake;
            return false;
        }
    }
}
