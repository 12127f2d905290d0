using System.Text;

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

    [Test]
    public async Task Changed_files_are_taken_up_only_if_they_load()
    {
        using var folder = new Shell();
        folder.Write("r.rules", "input k\nx = table \"card.csv\""u8.ToArray());
        folder.Write("card.csv", "k,x\n1,5"u8.ToArray());
        using var shop = new Shop(folder.PathOf("r.rules"));
        foreach (var (card, answer) in new[] { ("1,60", 60), ("1,7\n1,8", 60), ("1,900", 900) })
        {
            folder.Write("card.csv", Encoding.UTF8.GetBytes($"k,x\n{card}"));
            await shop.Post("""{"k":1}""");
            shop.Answer.Body.ShouldBe($$"""{"x":{{answer}}}""");
        }
    }
}
