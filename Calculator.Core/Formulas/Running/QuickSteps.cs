namespace Calculator.Core;

/// <summary>
/// Runs the steps that work on everyday numbers and truth values, and the jumps. None of these allocates or fails.
/// A frame pays for its steps when it is entered, and a loop for each round.
/// </summary>
internal static class QuickSteps
{
    // Too few to need a work budget or cancellation.
    private const int FewSteps = 256;
    private const int FewSlots = 12;

    /// <summary>
    /// Most formulas need only quick steps. They run in the thread's own stack, with no calculation begun. False if a
    /// step needs more, and then nothing has happened.
    /// </summary>
    public static bool TryRunWhole(Program program, ReadOnlySpan<Value> arguments, out Value result)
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

        var next = Run(program, next: 0, slots, cells: []);
        ref readonly var last = ref program.Steps[next - 1];
        ref readonly var value = ref Read(last.A, program.Constants, slots);
        if (last.Code != Code.Return || value.Content is not null)
            return false;
        result = new Value(value.Kind, null, value.Small, program.Scope.Options.Notation);
        return true;
    }

    /// <summary>Runs up to the first step that needs more, and gives the position after that one.</summary>
    public static int Run(Program program, int next, Span<Value> slots, Span<Value> cells)
    {
        var steps = program.Steps;
        var constants = program.Constants;
        while (true)
        {
            ref readonly var step = ref steps[next++];
            ref readonly var a = ref Read(step.A, constants, slots);
            ref readonly var b = ref Read(step.B, constants, slots);

            // A case that gives a number breaks, so that it is checked and stored below. The others continue.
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
                case Code.Min when a.IsSmall && b.IsSmall:
                    result = SmallFraction.Compare(a.Small, b.Small) < 0 ? a.Small : b.Small;
                    break;
                case Code.Max when a.IsSmall && b.IsSmall:
                    result = SmallFraction.Compare(a.Small, b.Small) < 0 ? b.Small : a.Small;
                    break;
                case Code.Negate when a.IsSmall:
                    result = a.Small.Negated;
                    break;
                case Code.Field when Fields.TryCopySmall(a, b, ref slots[step.Result]):
                    continue;
                case Code.Cell when cells[step.Member!.Index].IsSmall:
                    cells[step.Member.Index].CopyTo(ref slots[step.Result]);
                    continue;
                case Code.KeepCell when a.IsSmall:
                    a.CopyTo(ref cells[step.Member!.Index]);
                    continue;
                case Code.Equal or Code.NotEqual or Code.Less or Code.LessOrEqual or Code.Greater or Code.GreaterOrEqual
                    when a.IsSmall && b.IsSmall:
                    slots[step.Result] = step.Holds(SmallFraction.Compare(a.Small, b.Small));
                    continue;
                case Code.Move:
                    a.CopyTo(ref slots[step.Result]);
                    continue;
                case Code.Jump:
                    next = step.Target;
                    continue;

                // One with content is a YesOrNo, which must not become the result of an "and".
                case Code.JumpUnless or Code.JumpIf when a.Kind == ValueKind.Truth && a.Content is null:
                    if (step.JumpsOn(a.Small.Numerator != 0))
                        next = step.Target;
                    continue;
                case Code.Keep or Code.KeepIfExact when a.Content is null:
                    a.CopyTo(ref slots[step.B.Index]);
                    continue;
                case Code.JumpUnlessNull or Code.Reuse:
                    a.CopyTo(ref slots[step.Result]);
                    if (a.Kind != ValueKind.Nothing)
                        next = step.Target;
                    continue;
                case Code.Next:
                    var stepsInLoop = step.Target - next + 1;
                    Calculation.Current.Spend((long)Cost.Step * stepsInLoop);
                    if (!TryTakeItem(slots[step.Result..]))
                        next = step.Target;
                    continue;
                default:
                    return next;
            }

            if (!result.Fits)
                return next;
            slots[step.Result] = new Value(result);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref readonly Value Read(in Operand operand, Value[] constants, Span<Value> slots) =>
        ref operand.IsConstant ? ref constants[operand.ConstantIndex] : ref slots[operand.Index];

    private static bool TryTakeItem(Span<Value> loop)
    {
        var items = loop[LoopSlots.List].Items;
        var position = (int)loop[LoopSlots.Position].Small.Numerator;
        if (position == items.Length)
            return false;
        loop[LoopSlots.Position] = position + 1;
        loop[LoopSlots.Item] = items[position];
        return true;
    }
}
