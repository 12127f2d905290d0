namespace Calculator.Core;

// A set's formulas are worked out when first read, each in a frame of its own, so a chain of any length needs no recursion.
internal sealed partial class Evaluator
{
    private Sheet _sheet;

    /// <summary>Runs a program whose first slot is the record of inputs, with a cell for each member of its set after that.</summary>
    public Value RunSet(Program program, Value inputs, Action<FormulaEvent>? report)
    {
        report?.Invoke(new FormulaEvent(FormulaEventKind.Start, 0, 0, default, default, null));
        var (record, outer, frame) = (Allowed(inputs), _sheet, Enter(program, Top));
        _stack.AsSpan(frame.Start..frame.End).Clear();
        _stack[frame.Start] = record;
        _sheet = new Sheet(frame.Start, report);
        try
        {
            return Complete();
        }
        finally
        {
            _sheet = outer;
        }
    }

    private ref Value CellOf(Member member) => ref _stack[_sheet.Start + 1 + member.Index];

    /// <summary>Whether the cell has its value, after looking for an input in the record.</summary>
    private bool TryFill(Member member)
    {
        // A null in a cell always has a name, which tells it from an empty cell.
        ref var cell = ref CellOf(member);
        if (cell.Kind != ValueKind.Nothing || cell.Content is not null)
            return true;
        if (!member.IsInput || _stack[_sheet.Start].Collection is not { } inputs || inputs.Names!.IndexOf(member.Name) is not (>= 0 and var place))
            return false;
        Copy(inputs.Items[place], ref cell);
        if (cell.Kind == ValueKind.Nothing)
            cell = cell.Named(member.Name);
        return true;
    }

    private void ReadCell(Frame frame, in Step step)
    {
        var member = step.Member!;
        if (TryFill(member))
            Copy(CellOf(member), ref _stack[frame.Start + step.Result]);
        else if (_sheet.Failures?.GetValueOrDefault(member.Index) is { } failure)
            throw failure;
        else
            Enter(member.Program ?? throw Fail.InvalidParams($"The input {Quote.Text(member.Name)} is missing."), frame.Start + step.Result).Calls = 0;
    }

    private void Report(Frame frame, in Step step)
    {
        var (program, kind) = (frame.Program, (FormulaEventKind)(int)Read(frame, step.B));
        Calculation.Spend(Cost.Call);
        var value = kind == FormulaEventKind.Begin ? Collection.Of(_stack[frame.Start..(frame.Start + program.Source.Parameters.Length)]) : Read(frame, step.A);
        if (program.Scope.FindMember(program.Source.Name) is { } member)
            _sheet.Report?.Invoke(new FormulaEvent(kind, member.Index, _depth, step.Place.Start..step.Place.End, value.In(program.Scope.Options.Notation), step.Member?.Index));
    }

    /// <summary>The innermost formula gets the blame. Those that fail with it are not tried again, should an operation catch the error.</summary>
    private void LocateInSet(CalculatorException error, int entry)
    {
        for (var depth = _depth - 1; depth >= entry; depth--)
        {
            var source = _frames[depth].Program.Source;
            if (_frames[depth].Program.Scope.FindMember(source.Name) is not { } member)
                continue;
            if (error.FormulaName is null)
                error.At(source.Text, RunningStep(_frames[depth]).Place, member.Name);
            if (depth > entry && member.HasCell)
                (_sheet.Failures ??= [])[member.Index] = error;
        }
    }

    /// <summary>One evaluation of a set. It starts at the slot that holds the inputs.</summary>
    private record struct Sheet(int Start, Action<FormulaEvent>? Report, Dictionary<int, CalculatorException>? Failures = null);
}
