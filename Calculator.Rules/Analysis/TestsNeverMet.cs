using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;
using Calculator.Rules.Readings;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>Finds the tests that no allowed value meets, such as <c>country = "UK"</c> where <c>country is DE or GB</c>.</summary>
internal sealed class TestsNeverMet(FileKinds kinds, bool decimalComma)
{
    private const string Cure = "Write a value that it can have, or change that line.";

    private readonly Domains _domains = new();

    public IEnumerable<Warning> InFormula(RuleKinds rule)
    {
        foreach (var test in rule.Tests)
        {
            var origins = rule.Followed(test.Origins);
            if (LineOf(origins) is not { } line)
                continue;

            // For another kind, it takes the place of the warning that the subject would get.
            var isOfOwnKind = origins.Kinds.Meets(KindSets.Of(test.Operand.Value));
            var place = rule.Rule.PlaceOf(isOfOwnKind ? test.Operand.Extent : test.Subject.Extent);
            if (!IsWrittenFor(line, place) || CanHold(test.Sign, test.Operand.Value, _domains.Of(origins)))
                continue;
            var subject = rule.Rule.Typed(test.Subject.Extent);
            yield return Never(place, subject, test.Sign.InWords() + rule.Rule.Typed(test.Operand.Extent), Why(line), Cure);
        }
    }

    public IEnumerable<Warning> InTable(Table table) =>
        kinds.SubjectsOf(table).SelectMany((origins, subject) => InColumn(table, subject, origins).Take(Warnings.MostPerColumn));

    /// <summary>A constant is often there to be changed, so only a line with "is" says what can never be.</summary>
    private static Requirement? LineOf(Origins origins) => origins.All.OfType<NamedValue>().SelectMany(named => named.Lines).FirstOrDefault();

    /// <summary>A card, or a file that several rule sets use, may know more values than this one allows.</summary>
    private static bool IsWrittenFor(Requirement line, FilePlace test) => test.File.IsMain || test.File == line.Place.File;

    private static string Why(Requirement line) => $"{line.Place.InWords} says: {Excerpt.Cut(line.ToString(), most: 200)}";

    private static Warning Never(FilePlace place, string subject, string test, string why, string cure) =>
        new(place, $"{Excerpt.Cut(subject)} is never {Excerpt.Cut(test)}, since {why}. {cure}");

    /// <summary>A test for null is a precaution. Any other key may match as a number, a truth value or text.</summary>
    private static bool CanEqual(Value key, string text, Domain domain)
    {
        if (key.Kind == ValueKind.Nothing || domain.Allows(key) || domain.Allows(text))
            return true;
        if (YesOrNo.TruthOf(text) is { } truth)
            return domain.Allows(truth);
        return Operands.NumeralIn(text) is { } amount
            && (domain.Allows(amount) || domain.Boundaries.Any(value => Operands.NumeralIn(value.ToString()) == amount));
    }

    private bool CanHold(Sign sign, Value operand, Domain domain)
    {
        if (sign == Sign.Equal)
            return CanEqual(operand, operand.ToString(), domain);
        var isDay = operand.Kind == ValueKind.Text && DateOnly.TryParseExact(operand.AsText(), "O", out _);
        var limit = isDay ? operand.AsDate() : operand;
        if (limit.Kind is not (ValueKind.Number or ValueKind.Date))
            return true;
        var order = new Condition(sign, limit.ToString()) { Operand = limit };
        var map = new AtomMap([order], mayNotOverlap: false, decimalComma);
        return map.Where(order).Meets(Domains.Reachable(map, domain));
    }

    private IEnumerable<Warning> InColumn(Table table, int subject, Origins origins)
    {
        var line = LineOf(origins);
        var domain = _domains.Of(origins);
        if (domain == Domain.Any || (line is null && !origins.All.OfType<WorkedOut>().Any()))
            yield break;

        var why = line is null ? $"it is {origins.Kinds.InWords()}" : Why(line);
        var knowsAllValues = line is null || IsWrittenFor(line, table.PlaceOf(table.Rows[0]));
        var reachable = knowsAllValues ? Domains.Reachable(table.AtomMaps[subject], domain) : default(AtomSet?);
        var readings = new OtherReadings(table.AtomMaps[subject]);
        foreach (var row in table.Rows.DistinctBy(row => row.Tests[subject]))
        {
            var test = row.Tests[subject];
            var key = Array.Find(test.Conditions, each => each is { IsOrder: false, IsWholeText: false } && IsNeverMet(each));
            var isOutOfRange = test.Orders is not null && reachable?.Meets(test.Atoms) == false;
            if (key is null && !isOutOfRange)
                continue;
            var never = key is null ? test.Typed : ValueWriter.InMessage(Samples.Of(key));
            var otherReadings = readings.In(test.Conditions).Select(doubt => doubt.Reading);
            var meant = otherReadings.FirstOrDefault(reading => reading.SettledBy != SettledBy.NamingRow);
            var cure = meant is { IsUnclear: false } ? meant.Advice : "Write a value that it can have, or remove the row.";
            yield return Never(table.PlaceOf(row, subject), table.Subjects[subject].Heading, never, why, cure);
        }

        bool IsNeverMet(Condition key) => (knowsAllValues || IsOfOtherKind(key)) && !CanEqual(key.Operand, Operands.TextOf(key), domain);

        bool IsOfOtherKind(Condition key) => !origins.Kinds.Meets(KindSet.Text) && !origins.Kinds.Meets(KindSets.Of(key.Operand));
    }
}
