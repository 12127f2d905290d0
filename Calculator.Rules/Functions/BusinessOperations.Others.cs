using Calculator.Rules.Roots;
using Calculator.Rules.Text;

namespace Calculator.Rules;

public static partial class BusinessOperations
{
    private static Operation[] Others() =>
    [
        Make("lookup", Arity.Exactly(3), Lookup,
            "The result for the highest of some rising thresholds that a number or date reaches.",
            "lookup(12, {0, 10, 50}, {0, 5%, 10%}) == 5%"),
        new("iferror",
            Arity.Exactly(2),
            "The first argument, or the second if that fails. It never hides a limit, or refuse.",
            "iferror(1/0, 0) == 0",
            IfError)
        {
            OnDemand = true,
            GivesWay = true,
            IsBuiltIn = true,
        },
        Make("refuse", Arity.Exactly(1), Refuse,
            "Turns the case down, in your own words.",
            """if(2 > 70, refuse("We take parcels up to 70 lb"), true)"""),
        new("solve",
            Arity.Exactly(3),
            "The x between two ends for which a formula is zero.",
            "solve(x^2 - 9, 0, 5) == 3",
            Solve)
        {
            Variable = "x",
            GivesWay = true,
            IsBuiltIn = true,
        },
    ];

    private static Value Lookup(Arguments given)
    {
        var thresholds = given[1].AsList();
        var results = given[2].AsList();
        RequirePairs("lookup", (thresholds.Count, "threshold"), (results.Count, "result"));
        if (!Rise(thresholds, given))
            throw Invalid("The thresholds of lookup must rise from left to right.");
        for (var band = thresholds.Count - 1; band >= 0; band--)
        {
            if (given.Compare(thresholds[band], given[0]) > 0)
                continue;
            if (given.IsObserved)
                given.Note(Value.From([band, given[1]]));
            return results[band];
        }

        throw Undefined("lookup", $"a value that reaches the first threshold, which {ValueWriter.InMessage(given[0])} does not");
    }

    private static bool Rise(IReadOnlyList<Value> thresholds, Arguments given)
    {
        for (var i = 1; i < thresholds.Count; i++)
        {
            if (given.Compare(thresholds[i - 1], thresholds[i]) >= 0)
                return false;
        }

        return true;
    }

    private static Value Refuse(Arguments given) =>
        throw new CalculatorException(ErrorKind.Refused, Excerpt.Cut(TextAt(given, 0), most: 1_000));

    private static Value IfError(Arguments given)
    {
        try
        {
            return given[0];
        }
        catch (CalculatorException error) when (error.CanBeHidden())
        {
            // The fallback runs outside this block, where the stack has been unwound.
        }

        return given[1];
    }

    private static Value Solve(Arguments given)
    {
        var from = given.NumberAt(1);
        var to = given.NumberAt(2);
        var formula = given.FunctionAt(0);
        var finder = new RootFinder(new Prober(x => formula(x).AsNumber(), isSmooth: false));
        if (finder.Between(Number.Min(from, to), Number.Max(from, to)) is { } root)
            return root;
        var range = $"between {ValueWriter.InMessage(from)} and {ValueWriter.InMessage(to)}";
        throw Undefined("solve", $"a formula that passes through zero {range}, with no pole or jump there");
    }
}
