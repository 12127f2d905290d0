namespace Calculator.Core;

/// <summary>
/// Runs programs. Each thread has one. Its frames are on a <see cref="CallStack"/>, so defined operations nest without
/// using the thread's own stack. Only an operation written in C# can come back in, and that checks the stack first.
/// </summary>
internal sealed class Evaluator
{
    // Names and fields are compared character by character.
    private const long CostPerCharacter = 3;

    [ThreadStatic]
    private static Evaluator? _current;

    private readonly MemoryMeter _memory;
    private readonly Estimator _estimator;

    private Evaluator()
    {
        SetValues = new SetValues(Stack);
        _memory = new MemoryMeter(Stack);
        _estimator = new Estimator(Stack, SetValues);
    }

    public static Evaluator Current => _current ??= new Evaluator();
    public Calculation Calculation { get; } = Calculation.Current;
    public CallStack Stack { get; } = new();

    /// <summary>The cells of the set that is being evaluated, if one is.</summary>
    public SetValues SetValues { get; }

    /// <summary>The program's value, right in every digit and printing as its scope's options say.</summary>
    public Value Settle(Calculation.Session session, Program program, ReadOnlySpan<Value> arguments, bool shown = true)
    {
        var job = new Job(this, program, arguments);
        var result = Refinement.Settle(session, arguments, job, static job => job.Run(), shown);
        return result.In(program.Scope.Options.Notation);
    }

    /// <summary>One attempt, at the precision that the calculation has now.</summary>
    public Value Run(Program program, ReadOnlySpan<Value> arguments)
    {
        Call(program, Stack.Top, arguments);
        return CompleteFrame();
    }

    /// <summary>The same for a program whose frame starts with the slots of a <see cref="SetValues"/>.</summary>
    public Value RunSet(Program program, Value inputs, Action<FormulaEvent>? listener)
    {
        listener?.Invoke(new FormulaEvent(FormulaEventKind.Start, 0, 0, default, default, null));
        _memory.AllowFor(inputs);
        var frame = Stack.Enter(program, Stack.Top);
        Stack.Slots.AsSpan(frame.Start..frame.End).Clear();
        Stack.Slots[frame.Start] = inputs;

        var outer = SetValues.Current;
        SetValues.Current = new SetValues.Evaluation(frame.Start, listener);
        try
        {
            return CompleteFrame();
        }
        finally
        {
            SetValues.Current = outer;
        }
    }

    /// <summary>Runs until the frame that was just entered returns.</summary>
    public Value CompleteFrame()
    {
        var entry = Stack.Depth - 1;
        try
        {
            return RunSteps(entry);
        }
        catch (CalculatorException error) when (new ErrorLocator(Stack, SetValues).Passes(error, entry))
        {
            throw;
        }
        finally
        {
            LeaveFrom(entry);
        }
    }

    /// <summary>The same for the frame of an on-demand argument, in a set that reports what happens.</summary>
    public Value CompleteReportedArgument(Term argument)
    {
        CalculatorException failure;
        try
        {
            return CompleteFrame();
        }
        catch (CalculatorException error) when (error.Kind != ErrorKind.Limit)
        {
            // Throwing from in here would pile up on the stack.
            failure = error;
        }

        SetValues.ReportFailure(failure, argument);
        throw failure;
    }

    private void LeaveFrom(int entry)
    {
        while (Stack.Depth > entry)
            Stack.Leave();
        if (entry > 0)
            return;
        Stack.Clear();
        _memory.Reset();
    }

    private void Call(Program program, int start, ReadOnlySpan<Value> arguments)
    {
        var isDefinition = program.Source.Name is not null;
        if (isDefinition && Stack.OpenCalls >= (long)Calculation.Options.MaxNesting * program.Scope.CallsPerRound)
            throw Calculation.TooDeep();
        Stack.Reserve(start + program.Slots);
        for (var i = 0; i < arguments.Length; i++)
        {
            if (arguments[i].IsSmall)
                arguments[i].CopyTo(ref Stack.Slots[start + i]);
            else
                Stack.Slots[start + i] = AsParameter(arguments[i], program, i);
        }

        var frame = Stack.Enter(program, start);
        if (isDefinition)
            frame.Calls++;
    }

    private Value AsParameter(in Value argument, Program program, int position)
    {
        // A defined operation that is sent "LAST" gets the number, even if it only hands it back.
        if (argument.Kind == ValueKind.Text && program.Source.Name is not null && program.Scope.HasMemory)
            return program.Scope.Recall(argument.AsText()) ?? argument;
        _memory.AllowFor(argument);
        return argument.Named(program.Source.Parameters[position]);
    }

    private Value RunSteps(int entry)
    {
        var stack = Stack;
        while (true)
        {
            var frame = stack.Innermost;
            frame.Next = QuickSteps.Run(frame.Program, frame.Next, stack.Slots.AsSpan(frame.Start), SetValues.Cells);
            ref readonly var step = ref frame.Program.Steps[frame.Next - 1];
            if (step.Code == Code.Cell)
            {
                SetValues.Read(frame, step);
            }
            else if (step.Code == Code.Return)
            {
                ref readonly var result = ref stack.Read(frame, step.A);
                if (stack.Depth == entry + 1)
                    return result;
                result.CopyTo(ref stack.Slots[frame.Start]);
                stack.Leave();
            }
            else if (!step.MaySettle || !_estimator.TrySettle(frame))
            {
                RunStep(frame, step);
            }
        }
    }

    // Calls may nest deeply, so the many temporaries of the other steps are kept out of this method.
    private void RunStep(Frame frame, in Step step)
    {
        switch (step.Code)
        {
            case Code.Call or Code.Round or Code.Min or Code.Max:
                var given = new Arguments(step.Site!.Operation!, frame.Program.Scope, LineUpArguments(frame, step));
                Keep(frame, step, given.Operation.Call(given, Calculation));
                break;
            case Code.CallOnDemand:
                var pending = step.Site!.Pending ??= new PendingCall(frame.Program, step.Site, step.Result);
                given = new Arguments(step.Site.Operation!, frame.Program.Scope, pending, frame.Start);
                Keep(frame, step, given.Operation.Call(given, Calculation));
                frame.Next = step.Target;
                break;
            case Code.CallDefinition:
                Call(step.Site!.Body!.Value, frame.Start + step.Result, LineUpArguments(frame, step));
                break;
            case Code.KeepCell:
                SetValues.CellOf(step.Member!) = Stack.Read(frame, step.A).Named(step.Member!.Name);
                break;
            case Code.Keep or Code.KeepIfExact:
                if (step.Code == Code.Keep || Stack.Read(frame, step.A).IsExact)
                    _memory.Keep(Stack.Read(frame, step.A), frame.Start + step.B.Index);
                break;
            case Code.Recall:
                SetValues.Recall(frame, step);
                break;
            case Code.Remember:
                SetValues.Remember(frame, step);
                break;
            case Code.Report:
                SetValues.Report(frame, step);
                break;
            case Code.JumpUnless or Code.JumpIf:
                JumpOnAnswer(frame, step);
                break;
            case Code.Collect:
                Collect(Stack.Read(frame, step.B).Collection!, Stack.Read(frame, step.A));
                break;
            default:
                Calculate(frame, step);
                break;
        }
    }

    /// <summary>For a test that is no plain truth value. An "and" or "or" that ends here gives a plain one.</summary>
    private void JumpOnAnswer(Frame frame, in Step step)
    {
        var holds = Stack.Read(frame, step.A).AsTruth();
        Stack.ResultOf(frame, step) = holds;
        if (step.JumpsOn(holds))
            frame.Next = step.Target;
    }

    /// <summary>Copies a call's arguments to the slots from its result on.</summary>
    private Span<Value> LineUpArguments(Frame frame, in Step step)
    {
        var arguments = step.Site!.Arguments;
        var slots = Stack.Slots.AsSpan(frame.Start + step.Result, arguments.Length);
        for (var i = 0; i < slots.Length; i++)
            Stack.Read(frame, arguments[i]).CopyTo(ref slots[i]);
        return slots;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Calculate(Frame frame, in Step step)
    {
        var a = Stack.Read(frame, step.A);
        var b = Stack.Read(frame, step.B);
        var scope = frame.Program.Scope;
        Calculation.Spend(CostOf(step));
        var result = step.Code switch
        {
            Code.Negate => Operators.Negate(a, scope),
            Code.Add => Operators.Apply(a, Arithmetic.Add, b, scope),
            Code.Subtract => Operators.Apply(a, Arithmetic.Subtract, b, scope),
            Code.Multiply => Operators.Apply(a, Arithmetic.Multiply, b, scope),
            Code.Divide => Operators.Apply(a, Arithmetic.Divide, b, scope),
            Code.Power => Operators.Apply(a, Arithmetic.Power, b, scope),
            Code.Equal => Comparisons.AreEqual(a, b, scope),
            Code.NotEqual => !Comparisons.AreEqual(a, b, scope),
            _ when step.Compares => step.Holds(Comparisons.Compare(a, b, scope)),
            Code.In => Comparisons.IsAmong(a, b, scope),
            Code.Case => Comparisons.MatchesCase(a, b, frame.Program.Constants[step.Target], scope),
            Code.Pi => Number.Pi,
            Code.E => Number.E,
            Code.Tau => Number.Tau,
            Code.Last => scope.Last(),
            Code.Slot => scope.Slot(Names.SlotNumber(a.AsText())),
            Code.Variable => scope.Variables[a.AsText()].Value.Named(a.AsText()).Admitted(),
            Code.Field => Fields.Read(a, b.AsText(), isOptional: false),
            Code.OptionalField => Fields.Read(a, b.AsText(), isOptional: true),
            Code.List => Collection.Of(LineUpArguments(frame, step).ToArray(), step.Site!.Fields),
            Code.Gather => Collection.Of([]),
            Code.For => StartLoop(frame.Start + step.Result, a, b.Collection),
            Code.NoTest => throw StandardOperations.NoTestHolds(),
            Code.NoCase => throw StandardOperations.NoCaseMatches(a),
            Code.Fail => throw frame.Program.Findings.Mistakes[step.Target].Describe(),

            // Only Not is left.
            _ => (Value)!a.AsTruth(),
        };
        Keep(frame, step, result);
    }

    private static long CostOf(in Step step) => step.Code == Code.List
        ? Cost.Call + ((long)Cost.Item * step.Site!.Arguments.Length)
        : Cost.Call + (CostPerCharacter * step.Place.Length);

    private void Keep(Frame frame, in Step step, in Value result)
    {
        result.CopyTo(ref Stack.ResultOf(frame, step));
        _memory.NoteMade(result);
    }

    private Value StartLoop(int firstSlot, in Value list, Collection? gathered)
    {
        var count = list.Items.Length;
        if (gathered is not null)
            _memory.Grow(gathered, count);
        Stack.Slots[firstSlot + LoopSlots.Position] = 0;
        return list;
    }

    private void Collect(Collection list, in Value item)
    {
        if (list.IsFull)
            _memory.Grow(list, (2 * list.Items.Length) + 4);
        list.Add(item);
        Calculation.Spend(Cost.Item);
        _memory.NoteMade(item);
    }

    /// <summary>What <see cref="Refinement"/> runs for each attempt. A lambda could not hold the arguments.</summary>
    private readonly ref struct Job(Evaluator evaluator, Program program, ReadOnlySpan<Value> arguments)
    {
        private readonly ReadOnlySpan<Value> _arguments = arguments;

        public Value Run() => evaluator.Run(program, _arguments);
    }
}
