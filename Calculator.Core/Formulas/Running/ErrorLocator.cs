namespace Calculator.Core;

/// <summary>Tells an error where it happened, and where a wrong value came from, while the frames are open.</summary>
internal readonly struct ErrorLocator(CallStack stack, SetValues values)
{
    // Errors can be caught and made again thousands of times, so a search for the source stops after this many.
    private const int MostSearched = 1_000;
    private const int MostLoopsNamed = 3;

    /// <summary>
    /// For an exception filter, which runs before any frame is closed. It gives false, so the error flies on.
    /// <paramref name="entry"/> is the outermost frame that the error is about to leave.
    /// </summary>
    public bool Passes(CalculatorException error, int entry)
    {
        Calculation.Current.Owe(Cost.Unwinding);
        if (error.Culprit is Value culprit && (OriginOf(culprit) ?? OtherSide()) is { } sentence)
            error.Append(sentence);
        error.Culprit = null;
        if (!error.IsPastLoops)
            NoteItems(error, entry);

        var frame = stack[entry];
        if (frame.Program.Scope.IsSet)
            LocateInSet(error, entry);
        else
            error.At(frame.Program.Source.Text, frame.RunningStep.Place);
        return false;
    }

    private static string TextOf(Operand operand, Frame frame) =>
        Quote.Short(operand.Text.In(frame.Program.Source.Text));

    private static bool IsOrHolds(Value value, Value part)
    {
        if (IsSame(value, part) && value.Small.Equals(part.Small))
            return true;
        var wasReadFromText = value.Kind == ValueKind.Text && part.Kind is ValueKind.Date or ValueKind.Number;
        if (wasReadFromText)
            return value.AsText().StartsWith(part.ToString(), StringComparison.Ordinal);
        if (value.Kind != ValueKind.List)
            return false;
        var searched = value.Items[..Math.Min(value.Items.Length, MostSearched)];
        return searched.ToArray().Any(item => IsSame(item, part));
    }

    private static bool IsSame(Value a, Value b) => a.Kind == b.Kind && a.Content == b.Content;

    /// <summary>Names the items that the innermost formula with an open loop is at.</summary>
    private void NoteItems(CalculatorException error, int entry)
    {
        // A limit, or a mistake in the formula itself, would have come at any item.
        error.IsPastLoops = error.Kind == ErrorKind.Limit || stack.Innermost.RunningStep.Code == Code.Fail;
        for (var depth = stack.Depth - 1; depth >= entry && !error.IsPastLoops; depth--)
        {
            var frame = stack[depth];
            var items = ItemsOfOpenLoops(frame);
            if (items.Count > 0)
                error.Append($"This is at {string.Join(", ", items.TakeLast(MostLoopsNamed))}.");

            // A member's value does not depend on the item that first needed it.
            error.IsPastLoops = items.Count > 0 || frame.Program.Member is { HasCell: true };
        }
    }

    private List<string> ItemsOfOpenLoops(Frame frame)
    {
        var program = frame.Program;
        Calculation.Current.Owe((long)Cost.Step * program.Findings.Loops.Count);
        List<string> items = [];
        foreach (var loop in program.Findings.Loops)
        {
            var next = program.Steps[loop.Next];
            var running = frame.Next - 1;
            if (running <= loop.Next || running >= next.Target)
                continue;
            var position = stack.Slots[frame.Start + next.Result + LoopSlots.Position];
            items.Add($"item {position} of {Quote.Short(loop.List.In(program.Source.Text))}");
        }

        return items;
    }

    /// <summary>The innermost formula gets the blame, and those that were waiting for it fail too.</summary>
    private void LocateInSet(CalculatorException error, int entry)
    {
        for (var depth = stack.Depth - 1; depth >= entry; depth--)
        {
            var frame = stack[depth];
            if (frame.Program.Member is not { } member)
                continue;
            if (error.FormulaName is null)
                error.At(frame.Program.Source.Text, frame.RunningStep.Place, member.Name);
            if (depth > entry && member.HasCell)
                values.NoteFailure(member, error);
        }
    }

    /// <summary>Says what a wrong value came from, followed back through parameters to the caller.</summary>
    private string? OriginOf(Value culprit)
    {
        var depth = stack.Depth - 1;
        var operand = OperandHolding(culprit);
        while (operand is { } parameter && WasPassedIn(parameter, depth))
        {
            depth--;
            operand = stack[depth].RunningStep.Site!.Arguments[parameter.Index];
        }

        if (InputHolding(culprit, stack[depth].Program.Scope) is { } input)
            return $"It comes from the input {Names.Written(input.Name)}.";
        return operand is { IsConstant: false } origin ? $"It comes from {TextOf(origin, stack[depth])}." : null;
    }

    private Operand? OperandHolding(Value culprit)
    {
        var frame = stack.Innermost;
        var step = frame.RunningStep;
        foreach (var operand in step.Site?.Arguments ?? [step.A, step.B])
        {
            if (!operand.IsConstant && operand.Text != default && IsOrHolds(stack.Read(frame, operand), culprit))
                return operand;
        }

        return null;
    }

    private bool WasPassedIn(Operand operand, int depth)
    {
        var isParameter = !operand.IsConstant && operand.Index < stack[depth].Program.ParameterCount;
        return isParameter && depth > 0 && stack[depth - 1].RunningStep.Code == Code.CallDefinition;
    }

    // A formula of a set may only have handed an input on. Text, lists and records can be recognised.
    private Member? InputHolding(Value culprit, Scope scope)
    {
        if (scope.Members is null || culprit.Content is null)
            return null;
        foreach (var member in scope.Members.Values.Take(MostSearched))
        {
            if (member.IsInput && values.CellOf(member).Content == culprit.Content)
                return member;
        }

        return null;
    }

    // In country == "DE" with a number for the country, it is not the written text that is wrong.
    private string? OtherSide()
    {
        var frame = stack.Innermost;
        var step = frame.RunningStep;
        var side = step.A.IsConstant ? step.B : step.A;
        if (side.IsConstant || !(step.Compares || step.Code is Code.In or Code.Case))
            return null;
        return $"It is compared with {TextOf(side, frame)}, which is {stack.Read(frame, side).Description}.";
    }
}
