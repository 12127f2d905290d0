using System.Runtime.CompilerServices;

namespace Calculator.Core;

internal sealed partial class Evaluator
{
    /// <summary>
    /// Runs steps on everyday numbers and truth values, and the jumps, up to the first step that needs more. None of
    /// these allocates or fails. A frame pays for its steps when it is entered, and a loop for each round.
    /// </summary>
    private ref readonly Step RunQuickSteps(Frame frame)
    {
        var (steps, constants) = (frame.Program.Steps, frame.Program.Constants);
        var slots = _stack.AsSpan(frame.Start);
        for (var next = frame.Next; ;)
        {
            ref readonly var step = ref steps[next++];
            ref readonly var a = ref step.A.Index < 0 ? ref constants[~step.A.Index] : ref slots[step.A.Index];
            ref readonly var b = ref step.B.Index < 0 ? ref constants[~step.B.Index] : ref slots[step.B.Index];
            var areSmall = a.IsSmall & b.IsSmall;
            SmallFraction result;
            switch (step.Code)
            {
                case Code.Add when areSmall && SmallFraction.TryAdd(a.Small, b.Small, out result):
                case Code.Subtract when areSmall && SmallFraction.TryAdd(a.Small, b.Small.Negated, out result):
                case Code.Multiply when areSmall && SmallFraction.TryMultiply(a.Small, b.Small, out result):
                case Code.Divide when areSmall && b.Small.Numerator != 0 && SmallFraction.TryMultiply(a.Small, b.Small.Reciprocal, out result):
                case Code.Round when areSmall && SmallFraction.TryRound(a.Small, b.Small, out result):
                    break;
                case Code.Negate when a.IsSmall:
                    result = a.Small.Negated;
                    break;
                case Code.Min or Code.Max when areSmall:
                    result = SmallFraction.Compare(a.Small, b.Small) < 0 == (step.Code == Code.Min) ? a.Small : b.Small;
                    break;
                case Code.Move when a.IsSmall:
                    result = a.Small;
                    break;
                case Code.Move:
                    slots[step.Result] = a;
                    continue;
                case Code.Equal or Code.NotEqual or Code.Less or Code.LessOrEqual or Code.Greater or Code.GreaterOrEqual when areSmall:
                    slots[step.Result] = Holds(step.Code, SmallFraction.Compare(a.Small, b.Small));
                    continue;
                case Code.Jump:
                    next = step.Target;
                    continue;
                case Code.JumpUnless or Code.JumpIf when a.Kind == ValueKind.Truth:
                    next = a.Small.Numerator != 0 == (step.Code == Code.JumpIf) ? step.Target : next;
                    continue;
                case Code.JumpUnlessNull:
                    if (a.Kind != ValueKind.Nothing)
                    {
                        slots[step.Result] = a;
                        next = step.Target;
                    }

                    continue;
                case Code.Cell when CellOf(step.Member!).IsSmall:
                    result = CellOf(step.Member!).Small;
                    break;
                case Code.KeepCell:
                    CellOf(step.Member!) = a.Named(step.Member!.Name);
                    continue;
                case Code.Next:
                    frame.Next = next;
                    Calculation.Spend((long)Cost.Step * (step.Target - next + 1));
                    next = TryTakeItem(slots[step.Result..]) ? next : step.Target;
                    continue;
                default:
                    frame.Next = next;
                    return ref step;
            }

            slots[step.Result] = new Value(result);
        }
    }

    private static bool TryTakeItem(Span<Value> loop)
    {
        var items = loop[0].Items;
        var position = (int)loop[1].Small.Numerator;
        if (position == items.Length)
            return false;
        loop[1] = position + 1;
        loop[2] = items[position];
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(Code comparison, int order) =>
        order < 0 ? comparison is Code.Less or Code.LessOrEqual or Code.NotEqual
        : order > 0 ? comparison is Code.Greater or Code.GreaterOrEqual or Code.NotEqual
        : comparison is Code.Equal or Code.LessOrEqual or Code.GreaterOrEqual;
}
