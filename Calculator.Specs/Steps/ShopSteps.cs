using System.Text.Json;

namespace Calculator.Specs;

[Binding]
public sealed class ShopSteps(ScenarioContext scenario) : StepGroup(scenario)
{
    private Shop Shop => World.Shop;

    [When("I ask the shop for a quote:")]
    public Task WhenIPost(string json) => Shop.Post(json);

    [When("I fill in the shop's page:")]
    public Task WhenIFillIn(DataTable table) => Shop.FillIn(table.Rows.Select(row => (row["field"], row["text"])));

    [Then("the shop answers:")]
    public void ThenItAnswers(string json) => Expect.Same(Shop.Answer, (200, "application/json", json));

    [Then("the shop refuses the order, saying {string}")]
    public void ThenItRefuses(string words)
    {
        Expect.Same((Shop.Answer.Status, Shop.Answer.MediaType), (400, "application/problem+json"));
        var problem = JsonSerializer.Deserialize<Value>(Shop.Answer.Body);
        Expect.Includes($"{problem["title"]} {problem["detail"]}", words);
    }

    [Then("the shop says that the bad fields are {}")]
    public void ThenTheBadFieldsAre(string paths) =>
        Expect.Items([.. JsonSerializer.Deserialize<Value>(Shop.Answer.Body)["errors"].AsRecord().Select(field => field.Key)], paths);

    [Then("the page shows {string}")]
    public void ThenThePageShows(string words) => Expect.Includes(Shop.Page.Body!.TextContent, words);

    [Then("the field {string} still holds {string}, as text")]
    public void ThenItStaysText(string label, string text)
    {
        Expect.Text(Shop.Field(Shop.Page, label).Value, text);
        Expect.That(Shop.Page.QuerySelector("script, img, b") is null, "What was typed became part of the page.");
    }
}
