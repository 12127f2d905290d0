using System.Text.Json;

namespace Calculator.Cli;

/// <summary>Prints what the rules gave for each case, as text or as one line of JSON.</summary>
internal sealed class CasePrinter(Screen screen, Settings settings)
{
    private readonly JsonLines _lines = new(screen);
    private readonly ValueJsonConverter _values = new();
    private readonly JsonSerializerOptions _options = new();
    private bool _hasPrinted;

    public void Print(long number, Value values, string? working, bool isBare)
    {
        if (settings.Json)
        {
            _lines.Write(json =>
            {
                json.WriteNumber("case", number);
                json.WritePropertyName("values");
                _values.Write(json, values, _options);
                if (working is not null)
                    json.WriteString("working", working);
            });
            return;
        }

        if (_hasPrinted && (working is not null || !isBare))
            screen.WriteLine();
        _hasPrinted = true;
        if (working is not null)
        {
            screen.WriteLine(working);
            return;
        }

        foreach (var (name, value) in values.AsRecord())
        {
            if (!isBare)
                screen.Write(Visible.Text($"{name} = "));
            foreach (var piece in Printer.OrNull(value).PrintInPieces())
                screen.Write(Visible.Text(piece));
            screen.WriteLine();
        }
    }

    public void Print(long number, CalculatorException error)
    {
        if (!settings.Json)
        {
            screen.Warn($"case {number}: error: {Visible.Text(error.Message)}\n");
            return;
        }

        _lines.Write(json =>
        {
            json.WriteNumber("case", number);
            JsonLines.WriteError(json, error, () =>
            {
                if (error.FormulaName is { } rule)
                    json.WriteString("rule", rule);
            });
        });
    }
}
