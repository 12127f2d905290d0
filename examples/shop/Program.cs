using System.Text.Json;
using Calculator.Core;
using Stationer;

const int LargestOrder = 1_000_000;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = LargestOrder);
builder.Services.AddRazorPages();
builder.Services.AddSingleton(services => new Pricing(
    Path.Combine(builder.Environment.ContentRootPath, builder.Configuration["Rules"] ?? "pricing.rules"),
    services.GetRequiredService<ILogger<Pricing>>()));

var app = builder.Build();
var pricing = app.Services.GetRequiredService<Pricing>();
app.MapRazorPages();
app.MapPost("/quotes", async (HttpRequest request, CancellationToken cancellation) =>
{
    if (request.ContentLength > LargestOrder)
        return TooLarge();
    try
    {
        var order = await JsonSerializer.DeserializeAsync<Value>(request.Body, cancellationToken: cancellation);
        return Results.Json(pricing.Rules.Evaluate(order, cancellation));
    }
    catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
    {
        return TooLarge();
    }
    catch (JsonException error)
    {
        return BadOrder("The order cannot be read as JSON.", error.Message, rule: null);
    }
    catch (CalculatorException error)
    {
        return BadOrder("The order cannot be priced.", error.Message, error.FormulaName);
    }
});
app.Run();

static IResult TooLarge() => Results.Problem(
    $"An order may have {LargestOrder:N0} bytes. Split it into several.",
    statusCode: StatusCodes.Status413PayloadTooLarge,
    title: "The order is too large.");

static IResult BadOrder(string title, string detail, string? rule) =>
    Results.Problem(detail, statusCode: StatusCodes.Status400BadRequest, title: title, extensions: rule is null ? null : [new("rule", rule)]);
