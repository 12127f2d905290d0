using System.Text;

namespace Calculator.Specs;

/// <summary>What --check prints about slips, beyond the scenarios that teach it.</summary>
[Category("command")]
public sealed class SlipReportTests
{
    private const string Bulk = "input qty\ndiscount = if(qty >= 50, 10%, 0)";
    private const string SlipStep = "And the examples in this file would notice any slip";

    [Test]
    public void A_column_of_notes_is_kept()
    {
        var report = Check("""
            Scenario Outline: An order
              Given the rules in "r.rules"
              And the input qty is <boxes>
              Then the rule discount gives <off>
              Examples:
                | # source | boxes | off |
                | bill 17  | 1     | 0%  |
                | bill 18  | 50    | 10% |
            """, Bulk).Output;

        report.ShouldContain("Add this row to the table at f.feature:7");
        report.ShouldContain("| from the rules: check | 49    | 0%  |");
    }

    [Test]
    public void A_longer_list_is_suggested() =>
        CheckInline("input prices\noff = if(count(prices) >= 5, 3, 0)", "Then the rules give:\n| prices | off |\n| {10, 20} | 0 |")
            .Output.ShouldContain("| {10, 20, 10, 20, 10} | 3   |");

    [Test]
    public void One_date_is_tried_on_the_day_of_another()
    {
        const string Leave = "input started, on\non is a date >= started\nleave = table\n| datedif(started, on, \"Y\") >= | leave |\n| 0 | 25 |\n| 5 | 28 |";

        CheckInline(Leave, "Then the rules give:\n| started | on | leave |\n| 2021-03-15 | 2026-03-14 | 25 |\n| 2021-03-15 | 2026-03-15 | 28 |")
            .Output.ShouldContain("No example would notice if \"| 0 | 25 |\" were \"| 1 | 25 |\"");
    }

    [Test]
    public void A_test_and_a_choice_may_be_spelled_in_any_way()
    {
        var report = CheckInline("input degrees\nsurcharge = 2 × degrees ≤ -74 ? 15 : 0", "And the input degrees is 12\nThen the rule surcharge gives 0", "--json").Output;

        report.ShouldContain("\"inputs\":{\"degrees\":-37}");
        report.ShouldContain("\"2 × degrees ≤ -74 ? 14 : 0");
    }

    [Test]
    public void A_slip_in_rules_that_stand_in_the_feature_has_its_line_there() =>
        CheckInline("input hours\nextra = if(hours > 40, hours - 40, 0)", "Then the rules give:\n| hours | extra |\n| 39.5 | 0 |\n| 40.5 | 0.5 |")
            .Output.ShouldContain("\nf.feature:6: No checked result would change");

    [Test]
    public void A_test_that_the_search_never_gets_past_fails_the_step()
    {
        const string Draw = "input ticket\nprize = if(endswith(concat(ticket ^ 3), \"777\"), 100, 0)";

        var ending = CheckInline(Draw, $"And the input ticket is 5\nThen the rule prize gives 0\n{SlipStep}");

        ending.Output.ShouldContain("No example reaches this place, or takes its test the other way, so add one.");
        ending.Output.ShouldContain("changes are unsettled.");
        ending.Status.ShouldBe(1);
    }

    [Test]
    public void The_failed_step_and_its_slip_are_in_the_JSON()
    {
        var ending = Check($"Scenario: Large\nGiven the rules in \"r.rules\"\nAnd the input qty is 50\nThen the rule discount gives 10%\n{SlipStep}", Bulk, "--json");

        ending.Output.ShouldContain("\"failed\":[{\"file\":\"f.feature\",\"line\":6,");
        ending.Output.ShouldContain("\"inputs\":{\"qty\":49},\"rule\":\"discount\",\"gives\":0,\"wouldGive\":0.1}");
        ending.Status.ShouldBe(1);
    }

    [Test]
    public void What_could_hide_a_misspelling_is_reported()
    {
        const string Fees = "input order, rush\nfee = lookup(order.net, {0, 100}, {5, 0}) - (order.vocher ?? 0) + iferror(rush * 2, 0)";

        var report = CheckInline(Fees, "And the input order.net is 20\nThen the rule fee gives 5").Output;

        report.ShouldContain("were \"lookup(order.net, {0, 101}, {5, 0})\"");
        report.ShouldContain("No example supplies the field \"vocher\"");
        report.ShouldContain("iferror hid what may be a misspelling: The input \"rush\" is missing.");
    }

    [Test]
    public void A_teams_own_step_or_operation_never_counts_as_passed()
    {
        var ending = Check("Scenario: A gold customer\nGiven a gold customer", rules: "points = loyalty(5)");

        ending.Output.ShouldContain("f.feature:3: A gold customer: It was not run, since \"a gold customer\" is not known.");
        ending.Output.ShouldContain("If it is one of your team's own operations, only dotnet test can check these rules.");
        ending.Status.ShouldBe(2);
    }

    private static Ending CheckInline(string rules, string steps, string option = "") =>
        Check($"Scenario: One\nGiven the rules:\n```\n{rules}\n```\n{steps}", rules: null, option);

    private static Ending Check(string scenario, string? rules, string option = "")
    {
        using var shell = new Shell();
        shell.Write("f.feature", Encoding.UTF8.GetBytes($"Feature: Slips\n{scenario}"));
        if (rules is not null)
            shell.Write("r.rules", Encoding.UTF8.GetBytes(rules));
        shell.Run($"calculator --check . {option}");
        return shell.Latest;
    }
}
