namespace Calculator.Core;

/// <summary>An on-demand argument's steps run in the frame of the formula that they stand in.</summary>
internal sealed class PendingCall(Program program, CallSite site, int variableSlot) : PendingArguments
{
    public override int Count => site.Arguments.Length;

    public override Value Evaluate(int index, int frame)
    {
        var evaluator = Evaluator.Current;
        evaluator.Stack.Enter(program, frame, site.Steps[index]);
        return program.Scope.Reports && site.Term is { } call
            ? evaluator.CompleteReportedArgument(call.Parts[index])
            : evaluator.CompleteFrame();
    }

    public override string Source(int index) =>
        QuotedText(index) ?? site.Arguments[index].Text.In(program.Source.Text);

    // The function may outlive the frame, so it has a copy of the slots below its variable.
    public override Func<Number, Value> Function(int index, int frame)
    {
        var outer = SlotsBelowVariable(frame);
        if (QuotedText(index) is not { } text)
            return x => EvaluateAt(x, index, outer);

        var (names, values) = NamesAround(outer);
        var formula = Prepare(text, [site.Operation!.Variable!, .. names]);
        return x => formula([x, .. values]);
    }

    public override Value EvaluateText(string formula, int frame)
    {
        var (names, values) = NamesAround(SlotsBelowVariable(frame));
        return Prepare(formula, names)(values);
    }

    private Func<ReadOnlySpan<Value>, Value> Prepare(string formula, string[] parameters) =>
        program.Scope.Prepare(new Source(formula, program.Source.DecimalComma, parameters));

    private Value[] SlotsBelowVariable(int frame)
    {
        Calculation.Current.Spend((long)Cost.Item * variableSlot);
        return Evaluator.Current.Stack.Slots[frame..(frame + variableSlot)];
    }

    /// <summary>The variables and parameters that have a value where the call stands, innermost first.</summary>
    private (string[] Names, Value[] Values) NamesAround(Value[] slots)
    {
        List<string> names = [];
        List<Value> values = [];
        for (var local = site.Outer; local is not null; local = local.Outer)
        {
            if (local.BelongsToCall && slots[local.Slot].Kind == ValueKind.Nothing)
                continue;
            names.Add(local.Name);
            values.Add(slots[local.Slot]);
        }

        return ([.. names, .. program.Source.Parameters], [.. values, .. slots.AsSpan(0, program.ParameterCount)]);
    }

    private Value EvaluateAt(Number x, int index, Value[] outer)
    {
        var evaluator = Evaluator.Current;
        var stack = evaluator.Stack;
        evaluator.Calculation.Spend((long)Cost.Step * outer.Length);
        var frame = stack.Enter(program, stack.Top, site.Steps[index]);
        outer.CopyTo(stack.Slots, frame.Start);
        stack.Slots[frame.Start + variableSlot] = x;
        return evaluator.CompleteFrame();
    }

    private string? QuotedText(int index)
    {
        var argument = site.Arguments[index];
        if (!argument.IsConstant)
            return null;
        var value = program.Constants[argument.ConstantIndex];
        return value.Kind == ValueKind.Text ? value.AsText() : null;
    }
}
