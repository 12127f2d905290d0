using System.Text;

namespace Calculator.Specs;

[Category("command")]
public sealed class CsvResultTests
{
    [Test]
    public void No_part_of_a_cell_or_a_list_starts_a_formula([Values(',', ';', '\t')] char own)
    {
        string[] notes = ["a;=1+1;", "a,@SUM(1),b", "a\t+cmd|' /c x'!A0", "a\n=1+1\nb", "a; \"=1\";b", "a;-1,2+x;b", "a,=1&", "a|=1|b", "a\r\n-x\r\nb"];
        using var shell = new Shell();
        shell.Write("r.rules", "input note\nsame = note\nlist = {note, note}"u8.ToArray());
        shell.Write("cases.csv", Encoding.UTF8.GetBytes($"id{own}note\n" + string.Concat(notes.Select(note => $"1{own}\"{note.Replace("\"", "\"\"")}\"\n"))));
        shell.Run("calculator --rules r.rules --input cases.csv --csv");

        shell.Latest.Status.ShouldBe(0);
        foreach (var other in ",;\t|".Where(separator => separator != own))
        {
            var parts = shell.Latest.Output.Split(other, '\n').Select(part => part.TrimStart(' ', '"'));
            parts.Where(part => part.Length > 0 && "=+-@".Contains(part[0])).ShouldBeEmpty();
        }
    }

    [Test]
    [Platform("Linux")]
    public void Control_characters_reach_a_file_but_not_a_terminal()
    {
        const string Command = "calculator --rules r.rules --input cases.csv --csv";
        if (!File.Exists("/usr/bin/script"))
            Assert.Ignore("A terminal is made with the script program of Linux.");
        using var shell = new Shell();
        shell.Write("r.rules", "input note\nsame = note"u8.ToArray());
        shell.Write("cases.csv", "note\na\e[2J\a\u009Bb"u8.ToArray());

        shell.Bash(Command).Output.ShouldContain("a\e[2J\a\u009Bb");
        shell.StartInTerminal(Command).Finish("").Output.ShouldContain("a\uFFFD[2J\uFFFD\uFFFDb,a\uFFFD[2J");
    }
}
