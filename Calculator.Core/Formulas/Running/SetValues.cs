namespace Calculator.Core;

/// <summary>
/// The cells of the <see cref="FormulaSet"/> that is being evaluated. They are slots of the stack: first the record of
/// inputs, then one for each member. A cell is worked out in a frame of its own, so a long chain needs no recursion.
/// </summary>
internal sealed class SetValues(CallStack stack)
{
    /// <summary>An operation may evaluate another set, which takes this one's place until it is done.</summary>
    public Evaluation Current;

    public Span<Value> Cells => stack.Slots.AsSpan(Current.InputsSlot + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Value CellOf(Member member) => ref stack.Slots[Current.InputsSlot + 1 + member.Index];

    /// <summary>Whether the cell has its value, after looking for an input in the record.</summary>
    public bool TryFill(Member member)
    {
        // A null in a cell always has a name, which tells it from an empty cell.
        ref var cell = ref CellOf(member);
        if (cell.Kind != ValueKind.Nothing || cell.Content is not null)
            return true;
        if (!member.IsInput || stack.Slots[Current.InputsSlot].Collection is not { } inputs)
            return false;
        var position = inputs.Names!.IndexOf(member.Name);
        if (position < 0)
            position = LoosePosition(member, inputs.Names);
        if (position < 0)
            return false;

        inputs.Items[position].CopyTo(ref cell);
        if (cell.Kind == ValueKind.Nothing)
            cell = cell.Named(member.Name);
        return true;
    }

    /// <summary>Copies a cell to the step's result, or else enters the formula that will give it.</summary>
    public void Read(Frame frame, in Step step)
    {
        var member = step.Member!;
        if (TryFill(member))
        {
            CellOf(member).CopyTo(ref stack.ResultOf(frame, step));
            return;
        }

        if (Current.Failures?.GetValueOrDefault(member.Index) is { } failure)
            throw failure;
        var program = member.Program ?? throw Fail.MissingInput(member.Name);
        var inner = stack.Enter(program, frame.Start + step.Result);
        inner.Calls = 0;
    }

    /// <summary>A formula that failed is not tried again, should an operation catch the error.</summary>
    public void NoteFailure(Member member, CalculatorException error)
    {
        Current.Failures ??= [];
        Current.Failures[member.Index] = error;
    }

    public void Recall(Frame frame, in Step step)
    {
        if (Current.Calls?.Find(step.Member!, ParametersOf(frame)) is not { } known)
            return;
        stack.ResultOf(frame, step) = known;
        frame.Next = step.Target;
    }

    public void Remember(Frame frame, in Step step)
    {
        Current.Calls ??= new KnownCalls();
        Current.Calls.Add(step.Member!, ParametersOf(frame), stack.Read(frame, step.A));
    }

    public void Report(Frame frame, in Step step)
    {
        Calculation.Current.Spend(Cost.Call);
        var program = frame.Program;
        var kind = (FormulaEventKind)stack.Read(frame, step.B).Small.Numerator;
        var value = kind == FormulaEventKind.Begin ? Collection.Of(ParametersOf(frame)) : stack.Read(frame, step.A);
        if (program.Member is not { } member || Current.Listener is not { } listener)
            return;
        var shown = value.In(program.Scope.Options.Notation);
        var report = new FormulaEvent(kind, member.Index, stack.Depth, step.Place.Range, shown, step.Member?.Index);
        listener(report with { Term = program.Findings.Reported[step.Target] });
    }

    /// <summary>Tells of a failed argument of the innermost frame's call.</summary>
    public void ReportFailure(CalculatorException error, Term argument) =>
        ReportFromCall(FormulaEventKind.Failure, argument.Outer, Value.Nothing, error, argument);

    /// <summary>Passes on what the operation of that call has noted.</summary>
    public void ReportNote(Value value) =>
        ReportFromCall(FormulaEventKind.Note, stack.Innermost.RunningStep.Place, value, error: null, argument: null);

    private void ReportFromCall(FormulaEventKind kind, Place place, Value value, CalculatorException? error, Term? argument)
    {
        if (stack.Innermost.Program is not { Member: { } member, Scope.Options.Notation: var notation })
            return;
        var report = new FormulaEvent(kind, member.Index, stack.Depth, place.Range, value.In(notation), Used: null);
        Current.Listener?.Invoke(report with { Error = error, Term = stack.Innermost.RunningStep.Site?.Term, Argument = argument });
    }

    private static int LoosePosition(Member input, FieldNames fields)
    {
        var position = fields.LooseIndexOf(input.Name, claimed: input.Namesakes);
        if (position < 0 || input.Namesakes.Length == 1)
            return position;
        Calculation.Current.Spend((long)Cost.Call * input.Namesakes.Length);
        var withoutField = Array.FindAll(input.Namesakes, name => fields.IndexOf(name) < 0);
        if (withoutField is [var one, var another, ..])
            throw NameMatching.FitsTwo(fields.All[position], one, another);
        return position;
    }

    private Value[] ParametersOf(Frame frame) => stack.Slots[frame.Start..(frame.Start + frame.Program.ParameterCount)];

    /// <summary>One evaluation of a set.</summary>
    internal record struct Evaluation(int InputsSlot, Action<FormulaEvent>? Listener)
    {
        public Dictionary<int, CalculatorException>? Failures;
        public KnownCalls? Calls;
    }
}
