namespace Calculator.Specs;

/// <summary>The operations that scenarios have "a developer" add. Each shows one thing that an extension can do.</summary>
public static class DevelopersOperations
{
    public static void Add(ExtensibleCalculator calculator, string sample, string name, bool replace)
    {
        switch (sample)
        {
            case "double":
                calculator.AddOperation(name, x => x * 2, replace);
                break;
            case "area":
                calculator.AddOperation(name, (w, h) => w * h, replace);
                break;
            case "clamp":
                calculator.AddOperation(name, (x, low, high) => x < low ? low : x > high ? high : x, replace);
                break;
            case "square_root":
                calculator.AddOperation(name, x => Number.Sqrt(x), replace);
                break;
            case "broken":
                calculator.AddOperation(name, x => throw new InvalidOperationException("the rate table is missing"), replace);
                break;
            case "timed_out":
                calculator.AddOperation(name, x => throw new OperationCanceledException("the rate server did not answer"), replace);
                break;
            case "fee":
                calculator.AddOperation(name, x => x > 0 ? x / 50 : throw new CalculatorException(ErrorKind.Undefined, "A fee needs an amount above 0."), replace);
                break;
            case "add_ten":
                calculator.AddOperation(name, x => calculator.Add(x, calculator.Evaluate("5 + 5")), replace);
                break;
            default:
                calculator.AddOperation(Described(sample), replace);
                break;
        }
    }

    /// <summary>An operation that tries to change the calculator that it runs on.</summary>
    public static void AddMeddler(ExtensibleCalculator calculator, string meddling) => calculator.AddOperation("meddle", x =>
    {
        Action meddle = meddling switch
        {
            "store a result" => () => calculator.SetSlot(1),
            "reset the history" => calculator.ResetHistory,
            "set a variable" => () => calculator.Evaluate("rate = 9"),
            "forget a variable" => () => calculator.Forget("rate"),
            "add an operation" => () => calculator.AddOperation("other", y => y),
            "restore a state" => () => calculator.Restore(new CalculatorState([], null, [], [], [])),
            _ => throw new ShouldAssertException($"Nobody knows how to {meddling}."),
        };
        meddle();
        return x;
    });

    public static Operation Described(string sample) => sample switch
    {
        "initials" => new("initials", Arity.AtLeast(1), "The first letter of each word.", """initials("value", "added", "tax")""", Initials),
        "or_zero" => new("or_zero", Arity.Exactly(1), "The argument, or 0 if it fails.", "or_zero(1/0)", OrZero) { OnDemand = true },
        "series" => new("series", Arity.Exactly(2), "The sum of a formula for k from 1 up to a count.", "series(k^2, 10)", Series) { Variable = "k" },
        "rough" => new("rough", Arity.Exactly(2), "A formula at k = 2, to some digits.", "rough(sqrt(k), 3)", Rough) { Variable = "k" },
        "forgetful" => new("forgetful", Arity.Exactly(2), "As rough, but with no variable set.", "forgetful(1, 3)", Rough) { Variable = null },
        "wrapping" => new("wrapping", Arity.Exactly(1), "Wraps its argument's mistake.", "wrapping(1/0)", given => Rethrow(given, keepCause: true)) { OnDemand = true },
        "hiding" => new("hiding", Arity.Exactly(1), "Hides its argument's mistake.", "hiding(1/0)", given => Rethrow(given, keepCause: false)) { OnDemand = true },
        "dozen" => new("dozen", Arity.Exactly(0), "Twelve.", "dozen()", _ => 12),
        _ => throw new ShouldAssertException($"There is no sample operation called {sample}."),
    };

    private static Value Initials(Arguments given)
    {
        var initials = "";
        for (var i = 0; i < given.Count; i++)
            initials += char.ToUpperInvariant(given.TextAt(i)[0]);
        return initials;
    }

    private static Value OrZero(Arguments given)
    {
        try
        {
            return given[0];
        }
        catch (CalculatorException)
        {
            return 0;
        }
    }

    private static Value Rough(Arguments given) => given.FunctionAt(0, digits: (int)given.NumberAt(1))(2);

    private static Value Rethrow(Arguments given, bool keepCause)
    {
        try
        {
            return given[0];
        }
        catch (CalculatorException error)
        {
            throw new InvalidOperationException("something went wrong", keepCause ? error : null);
        }
    }

    private static Value Series(Arguments given)
    {
        var term = given.FunctionAt(0);
        return Enumerable.Range(1, (int)given.NumberAt(1)).Aggregate((Number)0, (total, k) => total + term(k).AsNumber());
    }
}
