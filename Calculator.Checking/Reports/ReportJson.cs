using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Calculator.Checking.Advice;
using Calculator.Checking.Findings;

namespace Calculator.Checking.Reports;

/// <summary>A report for a program to read.</summary>
internal sealed class ReportJson(Utf8JsonWriter json)
{
    private readonly ValueJsonConverter _values = new();
    private readonly JsonSerializerOptions _options = new();

    public static string Of(CheckResult report)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            new ReportJson(json).Write(report);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private void Write(CheckResult report)
    {
        json.WriteStartObject();
        json.WriteNumber("passed", report.Passed);
        Write("failed", report.Failed);
        Write("notRun", report.NotRun);
        Write("untried", report.Untried);
        Write("gaps", report.Gaps);
        json.WriteStartArray("slips");
        report.Examples.ForEach(Write);
        json.WriteEndArray();
        Write("unsettled", [.. report.CutShort, .. report.Unsettled]);
        if (report.Harmless.Count > 0)
            Write("harmless", report.Harmless);
        if (report.Warnings.Count > 0)
            Write("warnings", report.Warnings);
        if (report.Mistakes.Count > 0)
            Write("mistakes", report.Mistakes);
        json.WriteEndObject();
    }

    private void Write(string name, IEnumerable<Finding> findings)
    {
        json.WriteStartArray(name);
        foreach (var finding in findings)
        {
            Begin(finding);
            if (finding.Values.Kind == ValueKind.Record)
                Write("values", finding.Values);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>One entry for each line that has slips which this example would catch.</summary>
    private void Write(SuggestedExample example)
    {
        foreach (var slips in example.Slips.GroupBy(slip => (slip.Finding.File, slip.Finding.Line, slip.Rule)))
        {
            var first = slips.First();
            Begin(example.Source.Placed(first.Finding) with { Message = string.Join(' ', slips.Select(slip => slip.Finding.Message)) });
            Write("inputs", example.Inputs);
            json.WriteString("rule", first.Rule);
            Write("gives", first.Gives);
            Write("wouldGive", first.WouldGive);
            json.WriteEndObject();
        }
    }

    private void Begin(Finding finding)
    {
        json.WriteStartObject();
        json.WriteString("file", finding.File);
        json.WriteNumber("line", finding.Line);
        json.WriteString("message", finding.Message);
    }

    private void Write(string name, Verdict verdict)
    {
        if (verdict.Refusal is not { } refusal)
        {
            Write(name, verdict.Value);
            return;
        }

        json.WriteStartObject(name);
        json.WriteStartObject("error");
        json.WriteString("kind", JsonNamingPolicy.KebabCaseLower.ConvertName(refusal.Kind.ToString()));
        json.WriteString("message", refusal.Message);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private void Write(string name, Value value)
    {
        json.WritePropertyName(name);
        _values.Write(json, value, _options);
    }
}
