using System.Runtime.CompilerServices;

namespace Calculator.Core;

/// <summary>
/// The fast path for short formulas of + - * / on everyday numbers. It gives up on anything else, errors included,
/// and leaves that to <see cref="Evaluator"/>, so it can change only how long an answer takes.
/// </summary>
internal static class QuickArithmetic
{
    // Too few to need a work budget or cancellation.
    private const int MostSteps = 256;

    public static bool TryRun(Instruction[] code, ReadOnlySpan<Value> parameters, out SmallFraction result)
    {
        result = default;
        if (code.Length > MostSteps)
            return false;

        var room = default(Room);
        Span<SmallFraction> below = room;
        var depth = 0;
        var top = default(SmallFraction);
        foreach (ref readonly var step in code.AsSpan())
        {
            if (step.Code is OpCode.Small or OpCode.Parameter)
            {
                if (depth == below.Length)
                    return false;
                below[depth++] = top;
                top = step.Small;
                if (step.Code == OpCode.Parameter && !parameters[step.Operand].TryGetSmall(out top))
                    return false;
            }
            else if (step.Code is OpCode.Multiply || (step.Code is OpCode.Divide && top.Numerator != 0))
            {
                if (!SmallFraction.TryMultiply(below[--depth], step.Code is OpCode.Multiply ? top : top.Reciprocal, out top))
                    return false;
            }
            else if (step.Code is OpCode.Add or OpCode.Subtract)
            {
                if (!SmallFraction.TryAdd(below[--depth], step.Code is OpCode.Add ? top : top.Negated, out top))
                    return false;
            }
            else if (step.Code is OpCode.Negate)
            {
                top = top.Negated;
            }
            else
            {
                return false;
            }
        }

        result = top;
        return true;
    }

    [InlineArray(8)]
    private struct Room
    {
        private SmallFraction _first;
    }
}
