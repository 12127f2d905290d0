using System.Text;
using System.Text.Json;

namespace Calculator.Specs;

/// <summary>How the command cuts JSON into cases. Each case is to give its n, or the kind of its error.</summary>
[Category("command")]
public sealed class JsonInputTests
{
    [TestCase("{'in':⏎{'n':9},⏎'n':1}⏎{'n':2}", "1 2")]
    [TestCase("{'n':1}⏎{⏎'list':[⏎{'n':9}⏎],⏎'n':2⏎}⏎{'n':3}{'n':4}", "1 2 3 4")]
    [TestCase("[]⏎[{'n':1},⏎{'n':2}] [{'n':3}]", "1 2 3")]
    [TestCase("[{'n':1} {'n':2}, {'n':3}]", "1 !syntax 3")]
    [TestCase("[,{'n':1},,{'n':2},]", "!syntax 1 !syntax 2 !syntax")]
    [TestCase("[{'n':oops,'a':[{}]},5,{'n':3}]", "!syntax !invalid-params 3")]
    [TestCase("{'n':⏎{'n':2}⏎{'n':3}", "!syntax 2 3")]
    [TestCase("{'n':1}⏎{'a':[⏎{'n':3}", "1 !syntax 3")]
    [TestCase("{'n':1,⏎{'n':'cut⏎oops⏎{'n':4}", "!syntax !syntax 4")]
    [TestCase("oops⏎oops⏎  {'n':⏎  {'n':4}⏎  {'n':5}", "!syntax !syntax !syntax 4 5")]
    [TestCase("{⏎'a':oops,⏎'in':⏎{'n':9},⏎'b':[⏎{'n':9}⏎]⏎}⏎{'n':2}", "!syntax 2")]
    [TestCase("{'in':⏎{'n':9}", "!syntax")]
    public void Cases_are_cut_where_they_end(string json, string outcomes)
    {
        var ending = json.Length % 2 == 0 ? "\n" : "\r\n";
        Outcomes(Encoding.UTF8.GetBytes(json.Replace('\'', '"').Replace("⏎", ending))).ShouldBe(outcomes);
    }

    /// <summary>A short case is read in one pass. Many blanks inside it force the plain way.</summary>
    [Test]
    public void A_case_is_read_the_same_however_long_it_is()
    {
        string[] cases =
        [
            "{'n':1}", "{'N':-0.50}", "{'\\u006e':1e3}", "{'a':1,'n':2}", "{'n':3,'a':1}", "{'n':1,'n':2}", "{'é':1,'n':'é'}", "{}", "{'n':'\\ud800'}",
            "{'n':{'a':{'b':1},'b':[{'a':2},{'c':3}]}}", "{'n':1e999999999}", "{'n':1,}", "{'n':{'a':oops}}", "{'n':[1,2]}", "{'n':null}",
            $"{{'n':{new string('[', 99)}{new string(']', 99)}}}", $"{{'n':{new string('[', 100)}{new string(']', 100)}}}", "{'n':4}",
        ];

        Printed(cases).ShouldBe(Printed(cases.Select(json => json.Insert(1, new string(' ', 20_000)))));

        static string Printed(IEnumerable<string> lines) => Output(Encoding.UTF8.GetBytes(string.Join('\n', lines).Replace('\'', '"')));
    }

    [Test]
    public void A_stray_byte_changes_only_itself() =>
        Outcomes([.. "{\"n\":\"Köln "u8, 0xE9, .. "\"}\n{\"n\":\""u8, 0x84, .. "Fu"u8, 0xDF, 0x93, .. "\"}"u8]).ShouldBe("Köln é „Fuß“");

    [TestCase("0", 4_500_000)]
    [TestCase("{}", 5_000_000)]
    [TestCase("\"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\"", 500_000)]
    public void A_case_that_is_too_much_to_hold_is_refused_and_the_next_is_run(string item, int count)
    {
        var json = $"{{\"n\":[{string.Join(',', Enumerable.Repeat(item, count))}]}}\n{{\"n\":2}}";
        Outcomes(Encoding.UTF8.GetBytes(json), inSmallHeap: true).ShouldBe("!limit 2");
    }

    [TestCase("")]
    [TestCase("--json")]
    [Platform("Linux")]
    public void Two_million_fractions_are_printed_in_a_small_heap(string option)
    {
        const string Formula = "1/7 for a in {1, 2, 3, 4} for b in {1, 2, 3, 4, 5} for c in t for d in t for e in t for f in t for g in t";
        using var shell = new Shell();
        var ending = shell.Bash($"set -o pipefail; calculator {option} 't = {{0, 0, 0, 0, 0, 0, 0, 0, 0, 0}}; {Formula}' | wc -c");
        (ending.Errors, ending.Status).ShouldBe(("", 0));
        long.Parse(ending.Output).ShouldBeGreaterThanOrEqualTo(2_000_000 * "0.14285714285714285714, ".Length);
    }

    private static string Outcomes(byte[] input, bool inSmallHeap = false) => string.Join(' ', Output(input, inSmallHeap).Split('\n').Select(Outcome));

    private static string Output(byte[] input, bool inSmallHeap = false)
    {
        const string Command = "calculator --rules r.rules --input cases.json --json --keep-going";
        using var shell = new Shell();
        shell.Write("r.rules", "input n\nm = n"u8.ToArray());
        shell.Write("cases.json", input);
        if (inSmallHeap)
            shell.Launch(Command);
        else
            shell.Run(Command);
        return shell.Latest.Output;
    }

    private static string Outcome(string line)
    {
        var result = JsonElement.Parse(line);
        return result.TryGetProperty("error", out var error) ? $"!{error.GetProperty("kind")}" : $"{result.GetProperty("values").GetProperty("m")}";
    }
}
