namespace Calculator.Core;

internal sealed partial class Evaluator
{
    // Too few to need a work budget or cancellation.
    private const int FewSteps = 256;
    private const int FewSlots = 12;

    /// <summary>
    /// Most formulas need only quick steps. They run in the thread's own stack, with no calculation begun. False if a step
    /// needs more, and then nothing has happened.
    /// </summary>
    public static bool TryRunQuickly(Program program, ReadOnlySpan<Value> arguments, out Value result)
    {
        result = default;
        if (program.Slots > FewSlots || program.Steps.Length > FewSteps)
            return false;
        var room = default(InlineArray12<Value>);
        Span<Value> slots = room;
        for (var i = 0; i < arguments.Length; i++)
        {
            if (!arguments[i].IsSmall)
                return false;
            slots[i] = new Value(arguments[i].Small);
        }

        ref readonly var last = ref program.Steps[RunQuickSteps(program, 0, slots, cells: []) - 1];
        ref readonly var value = ref last.A.Index < 0 ? ref program.Constants[~last.A.Index] : ref slots[last.A.Index];
        if (last.Code != Code.Return || value.Content is not null)
            return false;
        result = new Value(value.Kind, null, value.Small, program.Scope.Options.Notation);
        return true;
    }

    /// <summary>
    /// Runs steps on everyday numbers and truth values, and the jumps, up to the first step that needs more. Gives the
    /// index after that step. None of these allocates. A frame pays for its steps when it is entered, and a loop for each round.
    /// </summary>
    private static int RunQuickSteps(Program program, int next, Span<Value> slots, Span<Value> cells)
    {
        var (steps, constants) = (program.Steps, program.Constants);
        while (true)
        {
            ref readonly var step = ref steps[next++];
            ref readonly var a = ref step.A.Index < 0 ? ref constants[~step.A.Index] : ref slots[step.A.Index];
            ref readonly var b = ref step.B.Index < 0 ? ref constants[~step.B.Index] : ref slots[step.B.Index];
            SmallFraction result;
            switch (step.Code)
            {
                case Code.Add when a.IsSmall && b.IsSmall:
                    result = a.Small + b.Small;
                    break;
                case Code.Subtract when a.IsSmall && b.IsSmall:
                    result = a.Small - b.Small;
                    break;
                case Code.Multiply when a.IsSmall && b.IsSmall:
                    result = a.Small * b.Small;
                    break;
                case Code.Divide when a.IsSmall && b.IsSmall:
                    result = a.Small / b.Small;
                    break;
                case Code.Power when a.IsSmall && b.IsSmall:
                    result = SmallFraction.Power(a.Small, b.Small);
                    break;
                case Code.Round when a.IsSmall && b.IsSmall:
                    result = SmallFraction.Round(a.Small, b.Small);
                    break;
                case Code.Min or Code.Max when a.IsSmall && b.IsSmall:
                    result = SmallFraction.Compare(a.Small, b.Small) < 0 == (step.Code == Code.Min) ? a.Small : b.Small;
                    break;
                case Code.Negate when a.IsSmall:
                    result = a.Small.Negated;
                    break;
                case Code.Cell when cells[step.Member!.Index].IsSmall:
                    result = cells[step.Member.Index].Small;
                    break;
                case Code.KeepCell when a.IsSmall:
                    cells[step.Member!.Index] = new Value(a.Small);
                    continue;
                case Code.Equal or Code.NotEqual or Code.Less or Code.LessOrEqual or Code.Greater or Code.GreaterOrEqual when a.IsSmall && b.IsSmall:
                    slots[step.Result] = Holds(step.Code, SmallFraction.Compare(a.Small, b.Small));
                    continue;
                case Code.JumpUnless or Code.JumpIf when a.Kind == ValueKind.Truth:
                    next = a.Small.Numerator != 0 == (step.Code == Code.JumpIf) ? step.Target : next;
                    continue;
                case Code.Move or Code.JumpUnlessNull:
                    Copy(a, ref slots[step.Result]);
                    next = step.Code == Code.Move || a.Kind == ValueKind.Nothing ? next : step.Target;
                    continue;
                case Code.Jump:
                    next = step.Target;
                    continue;
                case Code.Field:
                    result = Fields.ReadSmall(a, b);
                    break;
                case Code.Next:
                    Calculation.Current.Spend((long)Cost.Step * (step.Target - next + 1));
                    next = TryTakeItem(slots[step.Result..]) ? next : step.Target;
                    continue;
                default:
                    return next;
            }

            if (!result.Fits)
                return next;
            slots[step.Result] = new Value(result);
        }
    }

    // Storing a reference is slower than storing none.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(in Value value, ref Value slot)
    {
        if (value.IsSmall)
            slot = new Value(value.Small);
        else
            slot = value;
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
