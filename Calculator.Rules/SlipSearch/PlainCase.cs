using Calculator.Rules.Model;

namespace Calculator.Rules.SlipSearch;

/// <summary>Turns a case that the search has come upon into one that a person might have written.</summary>
internal static class PlainCase
{
    private const int MostParts = 12;
    private const int LargestPower = 6;

    /// <summary>Each value goes back to what its example has, or else becomes rounder, as far as the case still shows the slip.</summary>
    public static TrialCase From(TrialCase found, RuleFile file, Func<TrialCase, bool> shows)
    {
        var original = InputPart.In(file.InputCheck.Of(found.Origin.Inputs)).ToList();
        var changed = InputPart.In(found.Checked).Where(part => CanMoveAlone(part) && Before(part) != part.Value);
        var plain = found;
        foreach (var part in changed.Take(MostParts))
        {
            var plainer = Plainer(part).Select(value => TrialCase.Of(found.Origin, part.Put(plain.Checked, value), file));
            plain = plainer.OfType<TrialCase>().FirstOrDefault(shows) ?? plain;
        }

        return plain with { IsOdd = found.IsOdd };

        Value? Before(InputPart part) => original.Find(each => each.Way.SequenceEqual(part.Way))?.Value;

        IEnumerable<Value?> Plainer(InputPart part)
        {
            var wasLeftOut = part.IsWholeInput && !original.Exists(each => each.Input == part.Input);
            var asBefore = Before(part) is not null || wasLeftOut ? new[] { Before(part) } : [];
            return asBefore.Concat(Rounder(part.Value));
        }
    }

    // One end of a period must not go back without the other.
    private static bool CanMoveAlone(InputPart part) => part.Value.Kind != ValueKind.List && Timestamp.Of(part.Value) is null;

    /// <summary>The roundest first. None is zero, which tells a reader little.</summary>
    private static IEnumerable<Value?> Rounder(Value value)
    {
        if (value.Kind != ValueKind.Number)
            return [];
        var number = value.AsNumber();
        var steps = Enumerable.Range(-1, LargestPower + 2).Reverse().Select(power => Number.Pow(10, power)).Where(step => step <= Number.Abs(number));
        return steps.TakeWhile(step => !(number / step).IsInteger)
            .SelectMany(step => new[] { Number.Floor(number / step) * step, Number.Ceiling(number / step) * step })
            .Select(rounder => (Value?)rounder);
    }
}
