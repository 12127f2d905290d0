namespace Calculator.Specs;

[Category("command")]
[Platform("Linux")]
public sealed class OverwritingTests
{
    private const string Explain = "calculator --rules a.txt --explain";

    [TestCase($"{Explain} k=1 --html ./a.txt")]
    [TestCase($"ln -s . here; {Explain} --input orders.txt --html here/orders.txt")]
    [TestCase($"ln -s orders.txt page.html; {Explain} --input orders.txt --html page.html")]
    [TestCase($"ln card.csv page.html; {Explain} k=1 --html page.html")]
    [TestCase($"ln -s used.rules page.html; {Explain} k=1 --html page.html")]
    [TestCase($"{Explain} --input - --html orders.txt < orders.txt")]
    [TestCase("calculator --rules a.txt --input orders.txt --csv >> orders.txt")]
    [TestCase("calculator --check a.feature --html orders.txt")]
    [TestCase("calculator --check a.feature --html a.txt")]
    [TestCase("ln orders.txt page.html; calculator --check a.feature --html page.html")]
    [TestCase($"ln orders.txt page.html; {Explain} --input - --html page.html < orders.txt")]
    [TestCase("ln a.feature page.html; calculator --check . --html page.html")]
    [TestCase("calculator --svg plot.calc < plot.calc")]
    [TestCase("ln plot.calc p.svg; calculator --file plot.calc --svg p.svg")]
    [TestCase("calculator --file plot.calc >> plot.calc")]
    [TestCase("calculator < plot.calc >> plot.calc")]
    public void No_output_goes_to_a_file_that_is_read(string line)
    {
        using var shell = WithFiles();

        shell.Bash(line).Status.ShouldBe(2);

        foreach (var (name, bytes) in shell.Originals)
            File.ReadAllBytes(shell.PathOf(name)).ShouldBe(bytes, name);
    }

    [Test]
    public void An_older_page_is_replaced_and_a_log_is_added_to()
    {
        using var shell = WithFiles();
        var twice = $"{Explain} --input - --html page.out < orders.txt >> log.txt";

        shell.Bash($"{twice} && {twice}").Status.ShouldBe(0);

        File.ReadAllLines(shell.PathOf("log.txt")).Count(line => line.StartsWith("x =", StringComparison.Ordinal)).ShouldBe(2);
    }

    private static Shell WithFiles()
    {
        var shell = new Shell();
        shell.Write("a.txt", "use \"used.rules\"\nx = table \"card.csv\""u8.ToArray());
        shell.Write("used.rules", "input k"u8.ToArray());
        shell.Write("card.csv", "k,x\n1,22"u8.ToArray());
        shell.Write("orders.txt", "k,x\n1,22\n"u8.ToArray());
        shell.Write("plot.calc", "plot(x, x, 0, 1)\n"u8.ToArray());
        shell.Write("a.feature", "Feature: A\nScenario: B\nGiven the rules in \"a.txt\"\nThen the rules give the cases in \"orders.txt\""u8.ToArray());
        return shell;
    }
}
