using System.Text.Json;
using Calculator.Cli.Cases;
using Calculator.Cli.Comparing;
using Calculator.Cli.Streams;

namespace Calculator.Cli.Results;

/// <summary>Prints one line of JSON for each case.</summary>
internal sealed class JsonCasePrinter(string[] rules) : CasePrinter
{
    private readonly JsonEncodedText[] _names = Array.ConvertAll(rules, JsonLines.Encode);
    private readonly ValueJsonConverter _values = new();
    private readonly JsonSerializerOptions _options = new();

    public override void Print(Case done, Answer answer, Draft draft)
    {
        Write(done, answer, draft.Json.Begin());
        draft.Json.End();
    }

    public override void Print(Comparison comparison, Draft draft)
    {
        var json = draft.Json.Begin();
        Write(comparison.Case, comparison.Now, json);
        if (comparison.IsRefusedByBoth)
        {
            json.WriteStartObject("values");
            WriteAnswered(comparison.Rules.Select(rule => rule.Now), json);
            json.WriteEndObject();
        }

        if (comparison.Before.Error is { } error)
        {
            json.WriteStartObject("before");
            WriteAnswered(comparison.Rules.Select(rule => rule.Before), json);
            Write(error, json);
            json.WriteEndObject();
        }
        else
        {
            Write("before"u8, comparison.Before.Values, json);
        }

        draft.Json.End();
    }

    private static void Write(CalculatorException error, Utf8JsonWriter json) => JsonLines.WriteError(json, error, () =>
    {
        if (error.FormulaName is { } rule)
            json.WriteString("rule", rule);
    });

    private void Write(Case done, Answer answer, Utf8JsonWriter json)
    {
        json.WriteNumber("case"u8, done.Number);
        if (answer.Error is { } error)
            Write(error, json);
        else
            Write("values"u8, answer.Values, json);
        if (answer.Working is { } working)
            json.WriteString("working", working);
    }

    private void WriteAnswered(IEnumerable<Verdict> verdicts, Utf8JsonWriter json)
    {
        foreach (var (name, verdict) in _names.Zip(verdicts).Where(rule => rule.Second.Refusal is null))
        {
            json.WritePropertyName(name);
            _values.Write(json, verdict.Value, _options);
        }
    }

    private void Write(ReadOnlySpan<byte> name, Value values, Utf8JsonWriter json)
    {
        json.WriteStartObject(name);
        for (var i = 0; i < _names.Length; i++)
        {
            json.WritePropertyName(_names[i]);
            _values.Write(json, values[i], _options);
        }

        json.WriteEndObject();
    }
}
