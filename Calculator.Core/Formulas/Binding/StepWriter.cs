namespace Calculator.Core;

/// <summary>
/// The steps and constants of a program that is being bound, and the operands that wait to be used. Each of those owns
/// the slot that goes with its position, even a parameter or a constant, which is read where it is.
/// </summary>
internal sealed class StepWriter(int parameterCount)
{
    private readonly List<Step> _steps = [];
    private readonly List<Value> _constants = [];
    private readonly Stack<Operand> _operands = [];
    private int _slots = parameterCount + 1;

    /// <summary>The position that the next step will have.</summary>
    public int Count => _steps.Count;

    /// <summary>The slot of the next operand.</summary>
    public int NextSlot => parameterCount + _operands.Count;

    public Operand Latest => _operands.Peek();

    /// <summary>Adds a step that leaves no operand. Gives its position, for <see cref="LandHere"/>.</summary>
    public int Add(
        Code code, Place place, Operand a = default, Operand b = default, int target = 0, Member? member = null) =>
        Add(new Step(code, place, NextSlot, a, b, target, Member: member));

    public int Add(Step step)
    {
        _steps.Add(step);
        return _steps.Count - 1;
    }

    /// <summary>Adds a step whose result is the next operand, and the value of this term.</summary>
    public Operand Emit(
        Code code, Term term, Operand a = default, Operand b = default, CallSite? site = null, Member? member = null)
    {
        _steps.Add(new Step(code, term.Place, NextSlot, a, b, Site: site, Member: member));
        return Push(new Operand(NextSlot, term.Extent));
    }

    /// <summary>Makes an earlier jump go to the next step.</summary>
    public void LandHere(int jump) => _steps[jump] = _steps[jump] with { Target = Count };

    public Operand Constant(Value value, Place text = default)
    {
        _constants.Add(value);
        return Operand.ForConstant(_constants.Count - 1, text);
    }

    public Value ValueOf(Operand constant) => _constants[constant.ConstantIndex];

    public Operand Push(Operand operand)
    {
        _operands.Push(operand);
        _slots = Math.Max(_slots, NextSlot + 1);
        return operand;
    }

    public void PushConstant(Value value, Term term) => Push(Constant(value, term.Extent));

    public Operand Pop() => _operands.Pop();

    /// <summary>Takes the latest operands, and gives them in the order they were pushed.</summary>
    public Operand[] Pop(int count)
    {
        var taken = count == 0 ? [] : new Operand[count];
        for (var i = count - 1; i >= 0; i--)
            taken[i] = _operands.Pop();
        return taken;
    }

    /// <summary>Takes the latest operand, and puts its value where the branches of a choice meet.</summary>
    public Operand PopInto(int slot)
    {
        var operand = _operands.Pop();
        if (operand.Index != slot)
            Add(new Step(Code.Move, operand.Text, slot, operand));
        return operand with { Index = slot };
    }

    /// <summary>Replaces the operands from this slot on with one for the value that is in it.</summary>
    public Operand CollapseTo(int slot, Term term)
    {
        Pop(NextSlot - slot);
        return Push(new Operand(slot, term.Extent));
    }

    public Program ToProgram(in Source source, Scope scope, Findings findings)
    {
        // An estimate knows nothing of a size limit that is within the range of a double.
        if (scope.Options.MaxNumberDigits > Estimate.LargestPowerOfTen)
            MarkEstimates();
        return new Program(source, scope, [.. _steps], [.. _constants], _slots) { Findings = findings, Member = scope.FindMember(source.Name) };
    }

    private static bool CanBeEstimated(in Step step) =>
        step.Site?.Operation is { Estimated: not null } or { Estimation: not null }
        || step.Code is Code.Add or Code.Subtract or Code.Multiply or Code.Divide or Code.Power or Code.Pi or Code.E;

    // A value can only flow into a later step whose result is in the same slot or a lower one.
    private void MarkEstimates()
    {
        var lowestSettled = int.MaxValue;
        for (var i = _steps.Count - 1; i >= 0; i--)
        {
            var step = _steps[i];
            if (step.Result >= lowestSettled && CanBeEstimated(step))
                _steps[i] = step with { MaySettle = true };
            if (step.Compares || step.Site?.Operation is { Settles: true })
                lowestSettled = Math.Min(lowestSettled, step.Result);
        }
    }
}
