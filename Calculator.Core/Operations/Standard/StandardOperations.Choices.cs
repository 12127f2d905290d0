namespace Calculator.Core;

// In a formula these four become jumps. Their functions serve when they are performed by name.
public static partial class StandardOperations
{
    public static Operation If { get; } = new(
        "if", Arity.Exactly(3), "The second argument if the test holds, or else the third. The other is not evaluated.", "if(2 > 1, 10, 1/0) == 10",
        given => given[given.TruthAt(0) ? 1 : 2])
    { OnDemand = true };

    public static Operation Ifs { get; } = new(
        "ifs", Arity.AtLeast(2), "The value after the first test that holds. A last value with no test is for all other cases.", "ifs(12 >= 50, 10%, 12 >= 10, 5%, 0) == 5%",
        given => Pick(given, hasSubject: false))
    { OnDemand = true, GivesWay = true };

    public static Operation Switch { get; } = new(
        "switch", Arity.AtLeast(3), "The value after the case that equals the first argument. A last value with no case is for all others.", """switch("FR", "DE", 19%, "FR", 20%) == 20%""",
        given => Pick(given, hasSubject: true))
    { OnDemand = true, GivesWay = true };

    public static Operation Coalesce { get; } = new("coalesce", Arity.AtLeast(1), "The first argument that is not null.", "coalesce(null, 5) == 5",
        given => given.Values.ToArray().FirstOrDefault(value => value.Kind != ValueKind.Nothing))
    { OnDemand = true, GivesWay = true };

    internal static CalculatorException NoMatch(Value? subject) => new(ErrorKind.Undefined, subject is { } value
        ? $"No case of switch matches {value.Description}. Add one, or a last value for all others."
        : "No test of ifs holds. Add a last value for all other cases.")
    { Culprit = subject };

    private static Value Pick(Arguments given, bool hasSubject)
    {
        var next = hasSubject ? 1 : 0;
        for (; next + 1 < given.Count; next += 2)
        {
            if (hasSubject ? Operators.AreEqual(given[0], given[next], given.Caller) : given.TruthAt(next))
                return given[next + 1];
        }

        return next < given.Count ? given[next] : throw NoMatch(hasSubject ? given[0] : (Value?)null);
    }
}
