namespace Calculator.Core;

// In a formula these four become jumps. Their functions serve when they are performed by name.
public static partial class StandardOperations
{
    /// <summary><c>if(test, a, b)</c>. The test must be true or false, and only one branch is evaluated.</summary>
    public static Operation If { get; } = new(
        "if",
        Arity.Exactly(3),
        "The second argument if the test holds, or else the third. The other is not evaluated.",
        "if(2 > 1, 10, 1/0) == 10",
        given => given.TruthAt(0) ? given[1] : given[2])
    {
        OnDemand = true,
    };

    /// <summary><c>ifs(test, a, test, b, …[, otherwise])</c>. With no match and no otherwise it is undefined.</summary>
    public static Operation Ifs { get; } = NewerChoice(
        "ifs",
        Arity.AtLeast(2),
        "The value after the first test that holds. A last value with no test is for all other cases.",
        "ifs(12 >= 50, 10%, 12 >= 10, 5%, 0) == 5%",
        PickByTest);

    /// <summary><c>switch(x, case, a, …[, otherwise])</c>. Cases match as for <c>=</c>; the first one wins.</summary>
    public static Operation Switch { get; } = NewerChoice(
        "switch",
        Arity.AtLeast(3),
        "The value after the case that equals the first argument. A last value with no case is for all others.",
        """switch("FR", "DE", 19%, "FR", 20%) == 20%""",
        PickByCase);

    /// <summary><c>coalesce(a, b, …)</c>: the first that is not null, or null if all are.</summary>
    public static Operation Coalesce { get; } = NewerChoice(
        "coalesce",
        Arity.AtLeast(1),
        "The first argument that is not null.",
        "coalesce(null, 5) == 5",
        given => given.Values.ToArray().FirstOrDefault(value => value.Kind != ValueKind.Nothing));

    internal static CalculatorException NoTestHolds()
    {
        const string Gist = "No test of ifs holds";
        return new(ErrorKind.Undefined, $"{Gist}. Add a last value for all other cases.") { Gist = Gist };
    }

    internal static CalculatorException NoCaseMatches(Value subject)
    {
        const string Gist = "No case of switch";
        var message = $"{Gist} matches {subject.Description}. Add one, or a last value for all others.";
        return new CalculatorException(ErrorKind.Undefined, message) { Gist = Gist, Culprit = subject };
    }

    private static Operation NewerChoice(
        string name, Arity arity, string description, string example, Func<Arguments, Value> function) =>
        new(name, arity, description, example, function) { OnDemand = true, GivesWay = true };

    private static Value PickByTest(Arguments given)
    {
        for (var test = 0; test + 1 < given.Count; test += 2)
        {
            if (given.TruthAt(test))
                return given[test + 1];
        }

        var hasOtherwise = int.IsOddInteger(given.Count);
        return hasOtherwise ? given[given.Count - 1] : throw NoTestHolds();
    }

    private static Value PickByCase(Arguments given)
    {
        for (var candidate = 1; candidate + 1 < given.Count; candidate += 2)
        {
            if (Comparisons.AreEqual(given[0], given[candidate], given.Caller))
                return given[candidate + 1];
        }

        var hasOtherwise = int.IsEvenInteger(given.Count);
        return hasOtherwise ? given[given.Count - 1] : throw NoCaseMatches(given[0]);
    }
}
