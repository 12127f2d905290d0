using NCalc;

namespace Calculator.Benchmarks;

/// <summary>The libraries that ours is timed beside, set up to give the same answers.</summary>
internal static class Peers
{
    public static Expression NCalc(string text, ExpressionContext? shared = null) => new(
        text,
        ExpressionConfiguration.FromOptions(ExpressionOptions.DecimalAsDefault | ExpressionOptions.RoundAwayFromZero | ExpressionOptions.IgnoreCaseAtBuiltInFunctions),
        shared);

    /// <summary>C# compiled to a delegate, which is the limit for any evaluator.</summary>
    public static T Compiled<T>(string text, params string[] parameters) => new DynamicExpresso.Interpreter()
        .SetFunction("round", (decimal x) => Math.Round(x, 2, MidpointRounding.AwayFromZero))
        .SetFunction("rough", (double x) => (decimal)Math.Round(x, 2, MidpointRounding.AwayFromZero))
        .ParseAsDelegate<T>(text, parameters);
}
