namespace Calculator.Core;

// A value that ends up rounded or compared rarely needs 70 digits. Before a step that would leave the everyday numbers,
// this runs ahead in estimates, beside the frame. If they settle the rounding or comparison it goes on from there, and
// otherwise nothing has happened. So it can change only how long an answer takes.
internal sealed partial class Evaluator
{
    private const int MostEstimatedSteps = 64;

    // One for each of the first slots after the parameters. The masks have a bit for each.
    private readonly Estimate[] _estimates = new Estimate[64];
    private ulong _isEstimated;
    private ulong _isTruth;

    private bool TrySettle(Frame frame)
    {
        var (steps, first, next) = (frame.Program.Steps, frame.Program.Source.Parameters.Length, frame.Next - 1);
        _isEstimated = _isTruth = 0;
        for (var count = 0; count < MostEstimatedSteps; count++)
        {
            Calculation.Spend(Cost.Item);
            ref readonly var step = ref steps[next++];
            if (step.Code is Code.Jump or Code.JumpIf or Code.JumpUnless)
            {
                var test = step.Code == Code.Jump ? 0 : Estimated(frame, step.A, ValueKind.Truth).Middle;
                if (double.IsNaN(test))
                    return false;
                next = test != 0 == (step.Code == Code.JumpIf) ? step.Target : next;
                continue;
            }

            var (result, settled) = EstimateStep(frame, step);
            var slot = step.Result - first;
            if (!result.IsKnown || (uint)slot >= _estimates.Length)
                return false;
            var bit = 1UL << slot;
            if (settled.Kind != ValueKind.Nothing && (_isEstimated & (bit - 1)) == 0)
            {
                (_stack[frame.Start + step.Result], frame.Next) = (settled, next);
                return true;
            }

            _estimates[slot] = result;
            _isEstimated = (_isEstimated & (bit - 1)) | bit;
            _isTruth = (_isTruth & (bit - 1)) | (settled.Kind == ValueKind.Truth ? bit : 0);
        }

        return false;
    }

    /// <summary>The step's result, and for a rounding or comparison that is certain, its exact value.</summary>
    private (Estimate Result, Value Settled) EstimateStep(Frame frame, in Step step)
    {
        Estimate a = Estimated(frame, step.A), b = Estimated(frame, step.B);
        switch (step.Code)
        {
            case Code.Equal or Code.NotEqual or Code.Less or Code.LessOrEqual or Code.Greater or Code.GreaterOrEqual:
                return a.CompareTo(b) is { } order && Holds(step.Code, order) is var holds ? (new Estimate(holds ? 1 : 0, 0), holds) : (Estimate.Unknown, default(Value));
            case Code.Round:
            case Code.Call when step.Site!.Operation == StandardOperations.RoundEven:
                return a.Round(b) is { } rounded ? (Estimate.From(rounded), new Value(rounded)) : (Estimate.Unknown, default(Value));
            case Code.Call when step.Site!.Operation!.Estimated is { } function && step.Site.Arguments.Length == 1 && a.IsKnown:
                var result = function(a);
                return (result, result.Radius == 0 ? (long)result.Middle : default(Value));
        }

        return (step.Code switch
        {
            Code.Move => a,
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
            Code.Cell when TryFill(step.Member!) => Estimated(CellOf(step.Member!)),
            Code.Variable => Estimated(frame.Program.Scope.Variables[Read(frame, step.A).AsText()].Value),
            Code.Field when (uint)step.A.Index < frame.Program.Source.Parameters.Length && Fields.ReadSmall(Read(frame, step.A), Read(frame, step.B)) is { Fits: true } field => Estimate.From(field),
            _ => Estimate.Unknown,
        }, default);
    }

    private static bool HasBit(ulong mask, int slot) => (mask & (1UL << slot)) != 0;

    private static Estimate Estimated(in Value value) => value.IsSmall ? Estimate.From(value.Small) : Estimate.Unknown;

    private Estimate Estimated(Frame frame, Operand operand, ValueKind kind = ValueKind.Number)
    {
        var slot = operand.Index - frame.Program.Source.Parameters.Length;
        if ((uint)slot < _estimates.Length && HasBit(_isEstimated, slot))
            return kind == (HasBit(_isTruth, slot) ? ValueKind.Truth : ValueKind.Number) ? _estimates[slot] : Estimate.Unknown;
        ref readonly var value = ref Read(frame, operand);
        return kind == ValueKind.Number ? Estimated(value) : value.Kind == kind ? new Estimate(value.Small.Numerator, 0) : Estimate.Unknown;
    }
}
