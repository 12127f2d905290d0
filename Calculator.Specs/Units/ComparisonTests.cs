using System.Text;

namespace Calculator.Specs;

[Category("command")]
public sealed class ComparisonTests
{
    [TestCase("total = a + b⏎b = 2⏎a = 1", "total = a + b⏎b = 20⏎a = 10", "a")]
    [TestCase("total = if(n > 5, a, b)⏎a = 1⏎b = 2", "total = if(n > 5, a, b)⏎a = 10⏎b = 20", "b")]
    [TestCase("total = twice(n)⏎twice(x) = 2 * x + fee⏎fee = 1", "total = twice(n)⏎twice(x) = 2 * x + fee⏎fee = 2", "fee")]
    [TestCase("total = base_fee⏎base_fee = 1", "total = basefee⏎basefee = 2", "basefee")]
    [TestCase("total = a_b + ab⏎a_b = 1⏎ab = 2", "total = a_b + ab + 1⏎a_b = 1⏎ab = 2", "total")]
    [TestCase("total = iferror(share, 0)⏎share = 1 / a⏎a = 1", "total = iferror(share, 0)⏎share = 1 / a⏎a = 0", "a")]
    [TestCase("input m = a⏎total = m + b⏎a = 1⏎b = 1", "input m = a⏎total = m + b⏎a = 2⏎b = 2", "a")]
    [TestCase("total = a⏎a = 1", "total = added⏎added = 2⏎a = 5", "total")]
    [TestCase("total = root + 1⏎root = sqrt(2)", "total = root + 2⏎root = 2 / sqrt(2)", "total")]
    public void The_first_difference_is_the_first_that_is_worked_out(string before, string now, string first)
    {
        using var shell = new Shell();
        shell.Write("old.rules", Encoding.UTF8.GetBytes($"input n⏎{before}".Replace('⏎', '\n')));
        shell.Write("new.rules", Encoding.UTF8.GetBytes($"input n⏎{now}".Replace('⏎', '\n')));

        shell.Run("calculator --rules new.rules --against old.rules n=1 total");

        shell.Latest.Output.ShouldStartWith($"case 1: first differs in {first}\n");
    }
}
