using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Calculator.Cli.Streams;
using Calculator.Rules.Decoding;
using Calculator.Rules.Text;

namespace Calculator.Cli.Json;

/// <summary>
/// Reads cases from JSON objects that follow one another, or stand in arrays, however they are laid out.
/// System.Text.Json reads each case. This reads only what stands between them, so that a bad case does not end the
/// stream.
/// </summary>
internal sealed partial class JsonCases(TextSource input)
{
    private const int MostLookedAt = 64 * 1024;

    // Too short to be over any limit that a CaseExtent keeps.
    private const int ShortCase = 16 * 1024;

    private readonly JsonData _data = new();
    private Position _position = Position.Outside;
    private bool _wasOnOneLine;

    // How many blanks stand before the latest case on its line.
    private int _indent;

    private enum Position
    {
        Outside,
        AtStartOfArray,
        AfterCase,
        AfterComma,
    }

    public bool HasSeenArray { get; private set; }

    /// <summary>It counts as JSON if a later line is, so that one bad first line does not lose the rest.</summary>
    public static bool AreIn(TextSource input)
    {
        // A pipe may hold no more than its first case, so one line must do.
        var first = 0;
        while (first < MostLookedAt && input.ByteAt(first) is ' ' or '\t' or '\r' or '\n')
            first++;
        input.Find(TextSource.LineEnds, first, MostLookedAt);
        return StartOfJson().IsMatch(Encoding.UTF8.GetString(input.Rest).TrimStart('\uFEFF'));
    }

    /// <summary>False at the end. A case that cannot be read is thrown, and the next call goes on after it.</summary>
    public bool TryRead(out Value record)
    {
        record = Value.Nothing;
        if (!TryReachCase())
            return false;
        if (TryReadShort(out record, out var length))
            Take(length);
        else
            record = Read(Take(Measure().Length));
        return true;
    }

    private static Value Read(ReadOnlySpan<byte> json)
    {
        if (json[0] != '{')
        {
            var shown = Visible.Short(Encoding.UTF8.GetString(json[..Math.Min(json.Length, 400)]));
            throw Refusal.BadInput($"A case is a JSON object with a field for each input, not {shown}.");
        }

        // A reader of its own, since one that is kept would hold on to the room that a huge case took.
        var reader = new Utf8JsonReader(json, CaseExtent.Options);
        reader.Read();
        return new JsonData().Read(ref reader, depth: 0);
    }

    private static CalculatorException Malformed(string why) => new(ErrorKind.Syntax, $"This is not valid JSON: {why}");

    /// <summary>Reads a case in one pass. False unless it is a short, sound object that has all arrived.</summary>
    private bool TryReadShort(out Value record, out int length)
    {
        var bytes = input.Rest[..Math.Min(input.Rest.Length, ShortCase)];
        var json = new Utf8JsonReader(bytes, isFinalBlock: false, new JsonReaderState(CaseExtent.Options));
        try
        {
            record = bytes[0] == '{' && json.Read() ? _data.Read(ref json, depth: 0) : Value.Nothing;
        }
        catch (Exception error) when (error is JsonException or CalculatorException)
        {
            record = Value.Nothing;
        }

        length = (int)json.BytesConsumed;
        return record.Kind == ValueKind.Record && json is { TokenType: JsonTokenType.EndObject, CurrentDepth: 0 };
    }

    private ReadOnlySpan<byte> Take(int length)
    {
        var json = input.Rest[..length];
        input.Skip(length);
        _wasOnOneLine = !json.ContainsAny((byte)'\n', (byte)'\r');
        return json;
    }

    private bool TryReachCase()
    {
        while (true)
        {
            var next = PeekPastBlanks();
            var before = _position;
            if (before == Position.Outside && next != '[')
                return next is not null;
            switch (next)
            {
                case null:
                    _position = Position.Outside;
                    throw new CalculatorException(ErrorKind.Syntax, "The JSON ends before its array is closed.");
                case '[' when before == Position.Outside:
                    HasSeenArray = true;
                    Pass(Position.AtStartOfArray);
                    break;
                case ']':
                    Pass(Position.Outside);
                    if (before == Position.AfterComma)
                        throw Malformed("the array ends after a comma. Remove the comma, or add the missing case.");
                    break;
                case ',':
                    Pass(Position.AfterComma);
                    if (before != Position.AfterCase)
                        throw Malformed("a comma has no case before it. Remove the comma, or add the missing case.");
                    break;
                default:
                    _position = Position.AfterCase;
                    if (before != Position.AfterCase)
                        return true;
                    CaseSkipper.Skip(input, _indent, isInArray: true, endsWithItsLine: false);
                    throw Malformed("a comma is missing before this case.");
            }
        }
    }

    /// <summary>Also passes the marks that are left where files were joined. Null at the end.</summary>
    private char? PeekPastBlanks()
    {
        _indent = 0;
        while (input.ByteAt(0) is not TextSource.End and var next)
        {
            if (input.Rest.StartsWith("\uFEFF"u8))
            {
                input.Skip("\uFEFF"u8.Length);
                continue;
            }

            if (next is not (' ' or '\t' or '\n' or '\r' or '\x1A'))
                return (char)next;
            _indent = next is ' ' or '\t' ? _indent + 1 : 0;
            input.Skip(1);
        }

        return null;
    }

    private void Pass(Position then)
    {
        input.Skip(1);
        _position = then;
    }

    private CaseExtent Measure()
    {
        var extent = new CaseExtent();
        var isInArray = _position != Position.Outside;
        try
        {
            while (!extent.TryComplete(input.Rest, input.HasEnded))
                input.TryGrow();
            return extent;
        }
        catch (JsonException error)
        {
            var problem = extent.Describe(error, input.Rest);
            CaseSkipper.Skip(input, _indent, isInArray, endsWithItsLine: !isInArray && IsOneBadLine(extent.Length));
            throw problem;
        }
        catch (CalculatorException)
        {
            CaseSkipper.Skip(input, _indent, isInArray, endsWithItsLine: false);
            throw;
        }
    }

    // A line of JSON Lines that was cut after ":" or "[" takes the whole of the next line for its value, and fails
    // only at the case after that.
    private bool IsOneBadLine(int soundLength)
    {
        var sound = input.Rest[..soundLength];
        var lineEnd = sound.IndexOfAny((byte)'\n', (byte)'\r');
        if (lineEnd < 0)
            return true;
        var taken = sound[lineEnd..].TrimStart(" \t\r\n"u8);
        var tookOneLine = taken is [(byte)'{', .., (byte)'}'] && !taken.ContainsAny((byte)'\n', (byte)'\r');
        var after = input.Rest[soundLength..].TrimStart(" \t\r\n"u8);
        return tookOneLine && (after is [(byte)'{', ..] || (after.IsEmpty && _wasOnOneLine));
    }

    // [Unit Price] starts a heading, and {1, 2} a cell.
    [GeneratedRegex("""^(?>\s*)(\z|\{|\[(?>\s*)([^\p{L}_]|null|\z))|[\r\n][ \t]*\{(?>[ \t]*)["\r\n]""")]
    private static partial Regex StartOfJson();
}
