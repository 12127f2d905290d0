using System.Text.Json;
using Calculator.Core;
using Calculator.Rules;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = 1_000_000);

// A mistake in the rules stops the service here, before it takes an order.
builder.Services.AddSingleton(RuleSet.Load(Path.Combine(builder.Environment.ContentRootPath, "pricing.rules")));
builder.Services.AddRazorPages();

var app = builder.Build();
app.MapRazorPages();
app.MapPost("/quotes", async (HttpRequest request, [FromServices] RuleSet pricing, CancellationToken cancellation) =>
{
    try
    {
        var order = await JsonSerializer.DeserializeAsync<Value>(request.Body, cancellationToken: cancellation);
        return Results.Json(pricing.Evaluate(order, cancellation));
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

static IResult BadOrder(string title, string detail, string? rule) =>
    Results.Problem(detail, statusCode: StatusCodes.Status400BadRequest, title: title, extensions: rule is null ? null : [new("rule", rule)]);
