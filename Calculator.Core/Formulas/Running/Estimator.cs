namespace Calculator.Core;

/// <summary>
/// A value that ends up rounded or compared rarely needs 70 digits. Before a step that would leave the everyday
/// numbers, this runs ahead in estimates, beside the frame. If they settle the rounding or comparison, the frame goes
/// on from there. Otherwise nothing has happened, so it can change only how long an answer takes.
/// </summary>
internal sealed class Estimator(CallStack stack, SetValues values)
{
    private const int MostSteps = 64;

    // As many as the masks have bits.
    private const int MostPlaces = 64;

    private readonly Calculation _calculation = Calculation.Current;

    // A place is a slot counted from the first after the parameters. Each has an estimate, and a bit in each mask.
    private readonly Estimate[] _estimates = new Estimate[MostPlaces];
    private ulong _estimatedPlaces;
    private ulong _truthPlaces;

    public bool TrySettle(Frame frame)
    {
        _estimatedPlaces = 0;
        _truthPlaces = 0;
        var steps = frame.Program.Steps;
        var next = frame.Next - 1;
        for (var count = 0; count < MostSteps; count++)
        {
            _calculation.Spend(Cost.Item);
            ref readonly var step = ref steps[next++];
            if (step.Code is Code.Jump or Code.JumpIf or Code.JumpUnless)
            {
                if (IsJumpTaken(frame, step) is not { } isTaken)
                    return false;
                if (isTaken)
                    next = step.Target;
                continue;
            }

            // An estimate is never kept, so what a loop does not have yet is estimated as if it stood outside one.
            if (step.Code is Code.Keep or Code.KeepIfExact || (step.Code == Code.Reuse && stack.Read(frame, step.A).Kind == ValueKind.Nothing))
                continue;
            if (step.Code == Code.Reuse)
                next = step.Target;

            var result = EstimateStep(frame, step, out var settled);
            var place = step.Result - frame.Program.ParameterCount;
            if (!result.IsKnown || (uint)place >= MostPlaces)
                return false;

            // The frame can take over only if no estimate below this one is waiting to be used.
            if (settled.Kind != ValueKind.Nothing && Below(place, _estimatedPlaces) == 0)
            {
                stack.ResultOf(frame, step) = settled;
                frame.Next = next;
                return true;
            }

            Keep(place, result, isTruth: settled.Kind == ValueKind.Truth);
        }

        return false;
    }

    private static ulong Bit(int place) => 1UL << place;

    private static ulong Below(int place, ulong places) => places & (Bit(place) - 1);

    private static Estimate Of(in Value value) => value.IsSmall ? Estimate.From(value.Small) : Estimate.Unknown;

    // A step's result ends the use of all places above it.
    private void Keep(int place, Estimate estimate, bool isTruth)
    {
        _estimates[place] = estimate;
        _estimatedPlaces = Below(place, _estimatedPlaces) | Bit(place);
        _truthPlaces = Below(place, _truthPlaces) | (isTruth ? Bit(place) : 0);
    }

    private bool IsEstimated(int place) => (uint)place < MostPlaces && (_estimatedPlaces & Bit(place)) != 0;

    private bool IsTruth(int place) => (_truthPlaces & Bit(place)) != 0;

    /// <summary>Null if its test is no truth value.</summary>
    private bool? IsJumpTaken(Frame frame, in Step jump)
    {
        if (jump.Code == Code.Jump)
            return true;
        var place = jump.A.Index - frame.Program.ParameterCount;
        if (IsEstimated(place))
            return IsTruth(place) ? jump.JumpsOn(_estimates[place].Middle != 0) : null;
        ref readonly var test = ref stack.Read(frame, jump.A);
        return test.Kind == ValueKind.Truth ? jump.JumpsOn(test.AsTruth()) : null;
    }

    private Estimate NumberAt(Frame frame, Operand operand)
    {
        var place = operand.Index - frame.Program.ParameterCount;
        if (!IsEstimated(place))
            return Of(stack.Read(frame, operand));
        return IsTruth(place) ? Estimate.Unknown : _estimates[place];
    }

    /// <summary>The step's result. A rounding or comparison that is certain also gives its exact value.</summary>
    private Estimate EstimateStep(Frame frame, in Step step, out Value settled)
    {
        settled = Value.Nothing;
        var a = NumberAt(frame, step.A);
        var b = NumberAt(frame, step.B);
        return step.Code switch
        {
            Code.Move or Code.Reuse => a,
            Code.Negate => -a,
            Code.Add => a + b,
            Code.Subtract => a + -b,
            Code.Multiply => a * b,
            Code.Divide => a / b,
            Code.Power when a.IsKnown && b.IsKnown => Estimate.Pow(a, b),
            Code.Max => Estimate.Max(a, b),
            Code.Min => -Estimate.Max(-a, -b),
            Code.Pi => Estimate.Pi,
            Code.E => Estimate.E,
            Code.Round => Round(a, b, ref settled),
            Code.Call when step.Site!.Operation == StandardOperations.RoundEven => Round(a, b, ref settled),
            Code.Call when step.Site!.Operation!.Estimation is { } estimation => Call(frame, step.Site, estimation),
            Code.Call => Call(step.Site!, a, ref settled),
            Code.Cell when values.TryFill(step.Member!) => Of(values.CellOf(step.Member!)),
            Code.Variable => Of(frame.Program.Scope.Variables[stack.Read(frame, step.A).AsText()].Value),
            Code.Field => FieldOfParameter(frame, step),
            _ when step.Compares => Compare(step, a, b, ref settled),
            _ => Estimate.Unknown,
        };
    }

    private static Estimate Compare(in Step step, Estimate a, Estimate b, ref Value settled)
    {
        if (a.CompareTo(b) is not { } order)
            return Estimate.Unknown;
        var holds = step.Holds(order);
        settled = holds;
        return new Estimate(holds ? 1 : 0, 0);
    }

    private static Estimate Round(Estimate x, Estimate decimals, ref Value settled)
    {
        if (x.Round(decimals) is not { } rounded)
            return Estimate.Unknown;
        settled = new Value(rounded);
        return Estimate.From(rounded);
    }

    private static Estimate Call(CallSite site, Estimate argument, ref Value settled)
    {
        if (site.Operation!.Estimated is not { } function || site.Arguments.Length != 1 || !argument.IsKnown)
            return Estimate.Unknown;
        var result = function(argument);

        // Only whole numbers have no radius.
        if (result.Radius == 0)
            settled = (long)result.Middle;
        return result;
    }

    private Estimate Call(Frame frame, CallSite site, Func<ReadOnlySpan<Estimate>, Estimate> estimation)
    {
        if (site.Arguments.Length > MostPlaces)
            return Estimate.Unknown;
        Span<Estimate> arguments = stackalloc Estimate[site.Arguments.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            arguments[i] = NumberAt(frame, site.Arguments[i]);
            if (!arguments[i].IsKnown)
                return Estimate.Unknown;
        }

        _calculation.Spend(Cost.Call);
        return estimation(arguments);
    }

    // Any other slot may be waiting for a step that has only been estimated.
    private Estimate FieldOfParameter(Frame frame, in Step step)
    {
        if (step.A.IsConstant || step.A.Index >= frame.Program.ParameterCount)
            return Estimate.Unknown;
        var field = Value.Nothing;
        var isSmall = Fields.TryCopySmall(stack.Read(frame, step.A), stack.Read(frame, step.B), ref field);
        return isSmall ? Estimate.From(field.Small) : Estimate.Unknown;
    }
}
