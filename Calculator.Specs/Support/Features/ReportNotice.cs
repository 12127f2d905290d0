namespace Calculator.Specs;

/// <summary>A Reqnroll hook for the whole run would break this version's report, so NUnit says where the report is.</summary>
[SetUpFixture]
public sealed class ReportNotice
{
    [OneTimeTearDown]
    public static void SayWhere() => TestContext.Error.WriteLine($"The report is in {Checkout.PathOf("reports", "features.html")}");
}
