using System.Text.Json;
using Calculator.Core;
using Calculator.Hosting;
using Stationer;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = Problems.LargestOrder);
builder.Services.AddRazorPages();
builder.Services.AddRules<Order, Quote>(builder.Configuration["Rules"] ?? "pricing.rules");

var reading = new JsonSerializerOptions(JsonSerializerOptions.Web) { AllowDuplicateProperties = false };
var app = builder.Build();
app.MapRazorPages();
app.MapPost("/quotes", async (HttpContext http, LiveRules<Order, Quote> live) =>
{
    var pricing = live.Current;
    http.Response.Headers["Rules-Fingerprint"] = pricing.Rules.Fingerprint;
    if (http.Request.ContentLength > Problems.LargestOrder)
        return Problems.TooLarge();
    try
    {
        var order = await JsonSerializer.DeserializeAsync<Order>(http.Request.Body, reading, http.RequestAborted);
        return Results.Json(pricing.Evaluate(order ?? throw new JsonException("It is null."), http.RequestAborted));
    }
    catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
    {
        return Problems.TooLarge();
    }
    catch (JsonException error)
    {
        return Problems.Unreadable(error);
    }
    catch (CalculatorException error)
    {
        return Problems.Unpriced(error, app.Logger);
    }
});
app.Run();
