namespace Calculator.Specs;

public sealed class ShopTests
{
    [Test]
    public async Task A_stray_query_is_ignored_and_an_oversize_order_is_told_so()
    {
        using var shop = new Shop();
        await shop.Get("/?utm_source=x");
        shop.Answer.Status.ShouldBe(200);

        await shop.Post($"{{\"note\":\"{new string('x', 1_000_000)}\"}}");
        (shop.Answer.Status, shop.Answer.Body.Contains("too large")).ShouldBe((413, true));
    }

    [TestCase("/?price1=4&price1=500&qty1=1&country=DE&ordered=2026-12-19")]
    [TestCase("/?price=4&price=500")]
    public async Task A_field_that_is_given_twice_is_refused(string address)
    {
        using var shop = new Shop();
        await shop.Get(address);
        (shop.Answer.Status, shop.Answer.Body.Contains("more than once")).ShouldBe((400, true));
    }

    [Test]
    public async Task A_fault_in_the_rules_is_not_blamed_on_the_order()
    {
        using var folder = new Shell();
        File.Copy(Checkout.PathOf("examples", "shop", "postage.csv"), folder.PathOf("postage.csv"));
        var withoutFrance = File.ReadLines(Checkout.PathOf("examples", "shop", "pricing.rules")).Where(line => !line.Contains("| FR"));
        File.WriteAllLines(folder.PathOf("r.rules"), withoutFrance);
        using var shop = new Shop(folder.PathOf("r.rules"));

        await shop.Post("""{"lines":[],"country":"FR","ordered":"2026-12-19"}""");

        (shop.Answer.Status, shop.Answer.MediaType).ShouldBe((500, "application/problem+json"));
        shop.Fingerprint.ShouldBe(RuleSet.Load(folder.PathOf("r.rules")).Fingerprint);
    }
}
