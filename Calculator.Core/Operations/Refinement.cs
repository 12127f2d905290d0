namespace Calculator.Core;

/// <summary>Keeps the promise that every digit shown is right, by evaluating again until the error bound allows it.</summary>
internal static class Refinement
{
    // A value that cannot be told from a boundary this many digits past those asked is taken to lie on it.
    private const int FurthestDigits = 1_000;
    private const int FurthestDigitsOfSample = 60;

    // Extreme numbers push that point further out, since they can cancel more: by up to about 10,000 digits.
    private const int FurthestExtraBits = 33_000;

    /// <summary>A calculation inside an operation is evaluated once: the one that it joined does the refining.</summary>
    public static Value Settle<TState>(Calculation.Session session, TState state, Func<TState, Value> evaluate)
        where TState : allows ref struct => session.Joined
            ? evaluate(state)
            : Refine(session.Calculation, session.Calculation.Options.Digits, Precision.KeptDigits, FurthestDigits, state, evaluate);

    /// <summary>Settles one of many rough values by itself, so that a hard one does not slow the rest.</summary>
    public static Value Sample<TState>(int digits, TState state, Func<TState, Value> evaluate)
    {
        var calculation = Calculation.Current;
        var outer = calculation.Attempt;
        try
        {
            return Refine(calculation, digits, keptDigits: 2, FurthestDigitsOfSample, state, evaluate);
        }
        finally
        {
            calculation.Attempt = outer;
        }
    }

    private static Value Refine<TState>(Calculation calculation, int digits, int keptDigits, int furthest, TState state, Func<TState, Value> evaluate)
        where TState : allows ref struct
    {
        var wanted = Precision.Bits(digits + keptDigits);
        var highest = Precision.Bits(digits + furthest) + Precision.GuardBits;
        calculation.Attempt = new Attempt(wanted + Precision.GuardBits);
        while (true)
        {
            var result = Value.Nothing;
            CalculatorException? failure = null;
            try
            {
                result = evaluate(state);
                if (result.Kind == ValueKind.Number)
                    result = Inspect(result.AsNumber().WithinLimit(), digits, wanted, ref calculation.Attempt);
                if (keptDigits > 2 && result.Kind == ValueKind.Number && result.AsNumber().IsTooSmall)
                    throw calculation.TooLarge();
            }
            catch (CalculatorException error) when (calculation.Attempt.Doubted)
            {
                // It may come of a wrong guess at a boundary. Throwing from in here would pile up on the stack.
                failure = error;
            }

            calculation.ThrowIfEnded();
            if (calculation.Attempt.Doubted && TryRaise(ref calculation.Attempt, highest))
                continue;
            if (failure is not null)
                throw failure;
            return calculation.Attempt.Doubted && result.Kind == ValueKind.Number ? AtHighestPrecision(result.AsNumber(), digits) : result;
        }
    }

    private static Number Inspect(Number result, int digits, int wantedBits, ref Attempt attempt)
    {
        if (result.Approximation is { TinySign: null } ball)
        {
            var isRough = ball.Accuracy < wantedBits;
            attempt.TooWide |= isRough && !(ball.Sign == 0 && ball.IsNarrow);
            attempt.Doubted |= isRough || Rounded.IsTie(ball, digits);
        }

        return result;
    }

    private static bool TryRaise(ref Attempt attempt, int highest)
    {
        highest += attempt.TooWide ? 2 * attempt.Spread : Math.Min(2 * attempt.Spread, FurthestExtraBits);
        if (attempt.Bits >= highest)
            return false;
        attempt = new Attempt((int)Math.Min(3L * attempt.Bits, highest + Precision.GuardBits));
        return true;
    }

    private static Number AtHighestPrecision(Number result, int digits) =>
        Rounded.ToDigits(result, digits).Width > 0 ? result.Inexact() : throw Calculation.Current.TooWide();
}
