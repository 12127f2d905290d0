namespace Calculator.Core;

/// <summary>Keeps every digit shown right, by evaluating again until the error bound is tight enough.</summary>
internal static class Refinement
{
    // A value that cannot be told from a boundary this many digits past those asked is taken to lie on it.
    private const int FurthestDigits = 1_000;
    private const int FurthestDigitsOfSample = 60;

    // Extreme numbers push that point further out, since they can cancel more: by up to about 10,000 digits.
    private const int FurthestExtraBits = 33_000;

    /// <summary>
    /// The result, right in every digit. A calculation inside an operation is evaluated once, since the one that it
    /// joined does the refining. One that is not <paramref name="shown"/> may be too small for the size limit.
    /// </summary>
    public static Value Settle<TState>(
        Calculation.Session session,
        ReadOnlySpan<Value> inputs,
        TState state,
        Func<TState, Value> evaluate,
        bool shown = true)
        where TState : allows ref struct
    {
        if (session.Joined)
            return evaluate(state);
        var goal = new Goal(session.Calculation.Options.Digits, Precision.KeptDigits, FurthestDigits, shown);
        return Refine(session.Calculation, goal, inputs, state, evaluate);
    }

    /// <summary>Settles one of many rough values by itself, so that a hard one does not slow the rest.</summary>
    public static Value Sample<TState>(int digits, TState state, Func<TState, Value> evaluate)
    {
        var calculation = Calculation.Current;
        var outer = calculation.Attempt;
        try
        {
            var goal = new Goal(digits, KeptDigits: 2, FurthestDigitsOfSample, IsShown: false);
            calculation.Attempt = new Attempt(goal.Bits + Precision.GuardBits);
            return Refine(calculation, goal, [], state, evaluate);
        }
        finally
        {
            calculation.Attempt = outer;
        }
    }

    private static Value Refine<TState>(
        Calculation calculation, Goal goal, ReadOnlySpan<Value> inputs, TState state, Func<TState, Value> evaluate)
        where TState : allows ref struct
    {
        ref var attempt = ref calculation.Attempt;
        var earlierAccuracy = 0;
        var spread = 0;
        while (true)
        {
            var result = Value.Nothing;
            var accuracy = 0;
            CalculatorException? failure = null;
            try
            {
                foreach (ref readonly var input in inputs)
                    input.Admitted();
                result = evaluate(state);
                if (!result.IsSmall)
                {
                    result = result.Kind == ValueKind.Number ? result.AsNumber().WithinLimit() : result;
                    accuracy = Inspect(result, goal, calculation);
                }
            }
            catch (CalculatorException error) when (calculation.Attempt.Doubted)
            {
                // It may come of a wrong guess at a boundary. Throwing from in here would pile up on the stack.
                failure = error;
            }

            calculation.ThrowIfEnded();
            if (!attempt.Doubted && !attempt.Guessed)
                return result;

            // If more bits did not help, the doubt is a kept approximation's, and nothing will.
            var isStuck = attempt.UsedKept && accuracy > 0 && accuracy <= earlierAccuracy;
            earlierAccuracy = accuracy;

            // Numbers that merely grow with the precision, as a root finder's do, are no reason to raise it further.
            if (spread == 0 || attempt.Spread > 2 * attempt.Bits)
                spread = Math.Max(spread, attempt.Spread);
            var triesAgain = attempt.Doubted && !isStuck && TryRaise(ref attempt, goal, spread);
            if (!triesAgain)
                return failure is null ? AtHighestPrecision(result, goal, calculation) : throw failure;
        }
    }

    /// <summary>
    /// Notes the doubts about a result's numbers. Gives their least accuracy if that is the only doubt, and otherwise
    /// 0.
    /// </summary>
    private static int Inspect(Value result, Goal goal, Calculation calculation)
    {
        var least = calculation.Attempt.Doubted ? 0 : int.MaxValue;
        foreach (var number in LargeNumbers(result))
        {
            if (number.IsTooSmall && goal.IsShown)
                throw calculation.TooLarge();

            // A list can hold one huge number many times over, and each will be printed.
            if (result.Collection is not null)
                calculation.Spend(4 * Cost.Multiply(4 * number.Bytes, 4 * number.Bytes));
            if (number.Approximation is not { } ball || number.IsTooSmall)
                continue;
            var isTie = calculation.DoubtUnlessKnown(ball, goal.Digits, goal.Bits);
            least = Math.Min(least, isTie || ball.Sign == 0 ? 0 : ball.Accuracy);
        }

        return least;
    }

    private static IEnumerable<Number> LargeNumbers(Value value) => value switch
    {
        { Kind: ValueKind.Number, IsSmall: false } => [value.AsNumber()],
        { Kind: ValueKind.Custom } => value.Custom!.Numbers(),
        { Collection.HoldsLargeNumber: true } => value.Collection.Items.ToArray().SelectMany(LargeNumbers),
        _ => [],
    };

    private static bool TryRaise(ref Attempt attempt, Goal goal, int spread)
    {
        var forCancellation = attempt.TooWide ? 2 * attempt.Spread : Math.Min(2 * spread, FurthestExtraBits);
        var highest = Precision.Bits(goal.Digits + goal.FurthestDigits) + Precision.GuardBits + forCancellation;
        if (attempt.Bits >= highest)
            return false;
        attempt = new Attempt((int)Math.Min(3L * attempt.Bits, highest + Precision.GuardBits));
        return true;
    }

    private static Value AtHighestPrecision(Value result, Goal goal, Calculation calculation)
    {
        if (LargeNumbers(result).Any(HasNoKnownDigit))
            throw calculation.TooWide();
        return result.In(result.Notation.OrGuess(calculation.Attempt.Guessed));

        bool HasNoKnownDigit(Number x) => !x.IsExact && !x.IsTooSmall && Rounded.ToDigits(x, goal.Digits).Width == 0;
    }

    private readonly record struct Goal(int Digits, int KeptDigits, int FurthestDigits, bool IsShown)
    {
        public int Bits => Precision.Bits(Digits + KeptDigits);
    }
}
