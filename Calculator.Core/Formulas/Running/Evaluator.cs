namespace Calculator.Core;

/// <summary>
/// Runs programs. Each thread has one, with one stack of values that holds every frame, so a defined operation nests without
/// using the thread's own stack. Only an operation written in C# can come back in, and <see cref="Operation"/> checks that stack first.
/// </summary>
internal sealed partial class Evaluator
{
    [ThreadStatic]
    private static Evaluator? _current;

    private Value[] _stack = new Value[FirstSlots];
    private Frame[] _frames = [];
    private int _depth;

    public static Evaluator Current => _current ??= new Evaluator();
    public Calculation Calculation { get; } = Calculation.Current;

    /// <summary>The first slot that nothing is using.</summary>
    private int Top => _depth == 0 ? 0 : _frames[_depth - 1].End;

    /// <summary>The program's value, right in every digit and printing as its scope's options say.</summary>
    public Value Settle(Calculation.Session session, Program program, ReadOnlySpan<Value> arguments, bool shown = true) =>
        Refinement.Settle(session, arguments, new Job(this, program, arguments), static job => job.Run(), shown).In(program.Scope.Options.Notation);

    public Value Run(Program program, ReadOnlySpan<Value> arguments)
    {
        Call(program, Top, arguments);
        return Complete();
    }

    private void Call(Program program, int start, ReadOnlySpan<Value> arguments)
    {
        var isDefinition = program.Source.Name is not null;
        if (isDefinition && _depth > 0 && _frames[_depth - 1].Calls >= Calculation.Options.MaxNesting)
            throw Calculation.TooDeep();
        Reserve(start + program.Slots);
        for (var i = 0; i < arguments.Length; i++)
        {
            // A defined operation that is sent "LAST" gets the number, even if it only hands it back.
            ref readonly var argument = ref arguments[i];
            if (argument.IsSmall)
                Copy(argument, ref _stack[start + i]);
            else if (isDefinition && argument.Kind == ValueKind.Text && program.Scope.HasMemory)
                _stack[start + i] = program.Scope.Recall(argument.AsText()) ?? argument;
            else
                _stack[start + i] = Allowed(argument.Named(program.Source.Parameters[i]));
        }

        Enter(program, start).Calls += isDefinition ? 1 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Frame Enter(Program program, int start, Range? steps = null)
    {
        var (first, count) = steps?.GetOffsetAndLength(program.Steps.Length) ?? (0, program.Steps.Length);
        Calculation.Spend(Cost.Call + ((long)Cost.Step * (count + program.Source.Parameters.Length)));
        Reserve(start + program.Slots);
        var frame = _frames[_depth];
        frame.Program = program;
        frame.Start = start;
        frame.End = start + program.Slots;
        frame.Next = first;
        frame.Calls = _depth == 0 ? 0 : _frames[_depth - 1].Calls;
        _depth++;
        return frame;
    }

    /// <summary>Runs until the frame that was just entered returns.</summary>
    private Value Complete()
    {
        var entry = _depth - 1;
        try
        {
            return RunSteps(entry);
        }
        catch (CalculatorException error) when (Locate(error, entry))
        {
            throw;
        }
        finally
        {
            Leave(entry);
        }
    }

    private Value RunSteps(int entry)
    {
        while (true)
        {
            var frame = _frames[_depth - 1];
            frame.Next = RunQuickSteps(frame.Program, frame.Next, _stack.AsSpan(frame.Start), _stack.AsSpan(_sheet.Start + 1));
            ref readonly var step = ref frame.Program.Steps[frame.Next - 1];
            if (step.Code == Code.Cell)
                ReadCell(frame, step);
            else if (step.Code == Code.Return && _depth == entry + 1)
                return Read(frame, step.A);
            else if (step.Code == Code.Return)
                Return(frame, step);
            else if (!step.MaySettle || !TrySettle(frame))
                RunStep(frame, step);
        }
    }

    // A frame starts at the slot that its caller wants the result in.
    private void Return(Frame frame, in Step step)
    {
        Copy(Read(frame, step.A), ref _stack[frame.Start]);
        frame.Program = null!;
        _depth--;
    }

    // Calls may nest deeply, so the many temporaries of the other steps are kept out of this method.
    private void RunStep(Frame frame, in Step step)
    {
        switch (step.Code)
        {
            case Code.Call or Code.Round or Code.Min or Code.Max:
                Keep(frame, step, step.Site!.Operation!.Call(new Arguments(step.Site.Operation, frame.Program.Scope, Gather(frame, step)), Calculation));
                break;
            case Code.CallOnDemand:
                var pending = step.Site!.Pending ??= new PendingCall(frame.Program, step.Site, step.Result);
                Keep(frame, step, step.Site.Operation!.Call(new Arguments(step.Site.Operation, frame.Program.Scope, pending, frame.Start), Calculation));
                frame.Next = step.Target;
                break;
            case Code.CallDefinition:
                Call(step.Site!.Body!.Value, frame.Start + step.Result, Gather(frame, step));
                break;
            case Code.KeepCell:
                CellOf(step.Member!) = Read(frame, step.A).Named(step.Member!.Name);
                break;
            case Code.Report:
                Report(frame, step);
                break;
            case Code.Collect:
                Collect(Read(frame, step.B).Collection!, Read(frame, step.A));
                break;
            default:
                Calculate(frame, step);
                break;
        }
    }

    /// <summary>Lines a call's arguments up in the slots from its result on.</summary>
    private Span<Value> Gather(Frame frame, in Step step)
    {
        var arguments = step.Site!.Arguments;
        var slots = _stack.AsSpan(frame.Start + step.Result, arguments.Length);
        for (var i = 0; i < slots.Length; i++)
            Copy(Read(frame, arguments[i]), ref slots[i]);
        return slots;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Calculate(Frame frame, in Step step)
    {
        Value a = Read(frame, step.A), b = Read(frame, step.B);
        var scope = frame.Program.Scope;
        Calculation.Spend(Cost.Call + (step.Code == Code.List ? (long)Cost.Item * step.Site!.Arguments.Length : 3L * (step.Place.End - step.Place.Start)));
        Keep(frame, step, step.Code switch
        {
            Code.Negate => Operators.Negate(a, scope),
            Code.Add => Operators.Apply(a, Arithmetic.Add, b, scope),
            Code.Subtract => Operators.Apply(a, Arithmetic.Subtract, b, scope),
            Code.Multiply => Operators.Apply(a, Arithmetic.Multiply, b, scope),
            Code.Divide => Operators.Apply(a, Arithmetic.Divide, b, scope),
            Code.Power => Operators.Apply(a, Arithmetic.Power, b, scope),
            Code.Equal or Code.NotEqual => Comparisons.AreEqual(a, b, scope) == (step.Code == Code.Equal),
            Code.Less or Code.LessOrEqual or Code.Greater or Code.GreaterOrEqual => Holds(step.Code, Comparisons.Compare(a, b, scope)),
            Code.In => Comparisons.IsAmong(a, b, scope),
            Code.Pi => Number.Pi,
            Code.E => Number.E,
            Code.Tau => Number.Tau,
            Code.Last => scope.Last(),
            Code.Slot => scope.Slot(Names.SlotNumber(a.AsText())),
            Code.Variable => scope.Variables[a.AsText()].Value.Named(a.AsText()).Admitted(),
            Code.Field or Code.OptionalField => Fields.Read(a, b.AsText(), isOptional: step.Code == Code.OptionalField),
            Code.List => Collection.Of(Gather(frame, step).ToArray()),
            Code.Gather => Collection.Of([]),
            Code.For => StartLoop(frame.Start + step.Result, a, b.Collection),
            Code.NoTest => throw StandardOperations.NoTestHolds(),
            Code.NoCase => throw StandardOperations.NoCaseMatches(a),
            Code.Fail => throw frame.Program.Findings.Mistakes[step.Target].Describe(),

            // Not, or a jump whose test is no truth value.
            _ => !a.AsTruth(),
        });
    }

    private Value StartLoop(int slot, in Value list, Collection? gathered)
    {
        var count = list.Items.Length;
        if (gathered is not null)
            Grow(gathered, count);
        _stack[slot + 1] = 0;
        return list;
    }

    private ref readonly Value Read(Frame frame, Operand operand) => ref operand.Index < 0 ? ref frame.Program.Constants[~operand.Index] : ref _stack[frame.Start + operand.Index];

    private sealed class Frame
    {
        public Program Program = null!;
        public int Start, End; // Its slots in the stack.
        public int Next;       // The step after the one that is running.
        public int Calls;      // How many calls to defined operations are open.
    }

    private readonly ref struct Job(Evaluator evaluator, Program program, ReadOnlySpan<Value> arguments)
    {
        private readonly ReadOnlySpan<Value> _arguments = arguments;

        public Value Run() => evaluator.Run(program, _arguments);
    }
}
