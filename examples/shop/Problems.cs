using System.Text.Json;
using Calculator.Core;

namespace Stationer;

/// <summary>What the service answers when it has no quote.</summary>
public static partial class Problems
{
    public const int LargestOrder = 1_000_000;

    public static IResult TooLarge() => Results.Problem(
        $"An order may have {LargestOrder:N0} bytes. Split it into several.",
        statusCode: StatusCodes.Status413PayloadTooLarge,
        title: "The order is too large.");

    public static IResult Unreadable(JsonException error) =>
        BadOrder("The order cannot be read as JSON.", error.Message, [new InputProblem(error.Path?.TrimStart('$', '.') ?? "", error.Message)], rule: null);

    public static IResult Unpriced(CalculatorException error, ILogger log) => error.InputProblems.Count > 0
        ? BadOrder("The order cannot be priced.", error.InputProblems[0].Message, error.InputProblems, error.FormulaName)
        : Results.Problem(statusCode: StatusCodes.Status500InternalServerError, title: OurFault(error, log), extensions: Naming(error.FormulaName));

    /// <summary>The details are for the log, since a customer can do nothing about them.</summary>
    public static string OurFault(CalculatorException error, ILogger log)
    {
        LogFault(log, error.Message);
        return "Our rules cannot price this order.";
    }

    private static IResult BadOrder(string title, string detail, IEnumerable<InputProblem> problems, string? rule) => Results.ValidationProblem(
        problems.Select(problem => KeyValuePair.Create(problem.Path, new[] { problem.Message })), detail, title: title, extensions: Naming(rule));

    private static KeyValuePair<string, object?>[] Naming(string? rule) => rule is null ? [] : [new("rule", rule)];

    [LoggerMessage(LogLevel.Error, "The rules have failed on an order. {Fault}")]
    private static partial void LogFault(ILogger log, string fault);
}
