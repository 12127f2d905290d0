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

    public static bool TryRun(ReadOnlySpan<Instruction> code, ReadOnlySpan<Value> parameters, out SmallFraction result)
    {
        result = default;
        if (code.Length > MostSteps)
            return false;

        var room = default(Room);
        Span<SmallFraction> below = room;
        var depth = 0;
        var top = default(SmallFraction);
        foreach (ref readonly var step in code)
        {
            if (step.Code is OpCode.Small or OpCode.Parameter)
            {
                if (depth == below.Length)
                    return false;
                below[depth++] = top;
                top = step.Small;
                if (step.Code == OpCode.Parameter && (parameters.IsEmpty || !parameters[step.Operand].TryGetSmall(out top)))
                    return false;
            }
            else if (step.Code is OpCode.Negate)
            {
                top = top.Negated;
            }
            else if (!TryApply(step.Code, below[Math.Max(--depth, 0)], top, out top))
            {
                return false;
            }
        }

        result = top;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryApply(OpCode code, SmallFraction left, SmallFraction right, out SmallFraction result)
    {
        if (code is OpCode.Add or OpCode.Subtract)
            return SmallFraction.TryAdd(left, code is OpCode.Add ? right : right.Negated, out result);
        if (code is OpCode.Multiply || (code is OpCode.Divide && right.Numerator != 0))
            return SmallFraction.TryMultiply(left, code is OpCode.Multiply ? right : right.Reciprocal, out result);
        result = default;
        return false;
    }

    [InlineArray(8)]
    private struct Room
    {
        private SmallFraction _first;
    }
}
