using System.Text.Json.Serialization;
using Calculator.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = Environment.CurrentDirectory });
builder.Services.AddRules("order.rules", Types.Default.Order, Types.Default.Price);
using var host = builder.Build();
host.Start();

var price = host.Services.GetRequiredService<LiveRules<Order, Price>>().Evaluate(new([new(2.5m, 10), new(1.5m, 1)], Tier.Gold));
Console.WriteLine($"{price.Total} {string.Join(' ', price.Amounts)}");
Console.WriteLine(string.Join(' ', price.Boxes));

enum Tier { Plain, Gold }

enum Size { Small, Large }

record Line(decimal Price, int Qty);

record Order(Line[] Lines, Tier Tier);

record Price(decimal Total, IReadOnlyList<decimal> Amounts, List<Box> Boxes);

record struct Box
{
    public required Size Size { get; init; }

    public DateOnly? Due { get; set; }
}

[JsonSerializable(typeof(Order))]
[JsonSerializable(typeof(Price))]
partial class Types : JsonSerializerContext;
