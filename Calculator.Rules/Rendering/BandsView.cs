using Calculator.Rules.Syntax;
using Calculator.Rules.Text;
using Calculator.Rules.Tracing;

namespace Calculator.Rules.Rendering;

/// <summary>Draws the bands of a <c>marginal</c>, as a tax office would.</summary>
internal static class BandsView
{
    public static void Draw(Trace trace, Markup html)
    {
        foreach (var (call, bands) in trace.Bands.Where(each => each.Value.Count > 0))
        {
            var hasPercentages = HasPercentages(call.Parts[2], trace);
            html.OpenTable(["From", "To", "Amount", "Rate", "Gives"]);
            foreach (var band in bands)
            {
                var rate = hasPercentages ? ValueWriter.AsPercentage(band.Rate, trace.DecimalComma) : Shown(band.Rate);
                html.Row([Shown(band.From), Shown(band.To), Shown(band.Part), rate, Shown(band.Share)]);
            }

            html.CloseTable();
        }

        string Shown(Number amount) => ValueWriter.AsAmount(amount, trace.DecimalComma);
    }

    /// <summary>As they are written, there or in a rule of their own. A rate may also be a price for each unit.</summary>
    private static bool HasPercentages(Term rates, Trace trace)
    {
        var written = trace.Uses.Find(used => rates.IsWord(used.Name))?.Tree ?? rates;
        return written.Terms().Any(term => term.Kind == TokenKind.Percent);
    }
}
