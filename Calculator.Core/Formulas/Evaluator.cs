using System.Runtime.CompilerServices;

namespace Calculator.Core;

/// <summary>
/// Runs a formula's steps in a loop. Only calls recurse, and <see cref="Operation"/> checks the stack before each.
/// </summary>
internal static class Evaluator
{
    // With more values than this waiting on the stack, or calls open, large numbers pay for the memory they hold.
    private const int FreeDepth = 32;

    /// <summary>The formula's value, right in every digit and printing as the scope's options say.</summary>
    public static Value Settle(Calculation.Session session, CompiledFormula formula, Scope scope, ReadOnlySpan<Value> parameters) =>
        Refinement.Settle(session, new Job(formula, scope, parameters), static job => Run(job.Formula, job.Scope, job.Parameters)).In(scope.Options.Notation);

    public static Value Run(CompiledFormula formula, Scope scope, ReadOnlySpan<Value> parameters) =>
        Run(formula, 0, formula.Code.Length, scope, parameters);

    public static Value RunDefinition(CompiledFormula body, Scope scope, ReadOnlySpan<Value> arguments)
    {
        var calculation = Calculation.Current;
        calculation.EnterCall();
        try
        {
            return Run(body, scope, Recalled(arguments, scope));
        }
        finally
        {
            calculation.LeaveCall();
        }
    }

    public static Value Run(CompiledFormula formula, int from, int to, Scope scope, ReadOnlySpan<Value> parameters)
    {
        var calculation = Calculation.Current;
        var room = default(FirstValues);
        var stack = new PooledList<Value>(room);
        var index = from;
        try
        {
            while (index < to)
            {
                // Looking up a name takes as long as the name is.
                ref readonly var step = ref formula.Code[index];
                calculation.Spend(Cost.Instruction + (3L * (step.Place.End - step.Place.Start)));
                int? jump = null;
                if (step.Code < OpCode.And)
                    Compute(step, formula, scope, parameters, ref stack);
                else
                    jump = Branch(step, formula, scope, parameters, ref stack);
                if (stack.Count + calculation.Depth > FreeDepth && step.Code is (>= OpCode.Pi and < OpCode.And) or OpCode.Call)
                    calculation.Hold(stack.Last.Bytes);
                index = jump ?? (index + 1);
            }
        }
        catch (CalculatorException error) when (calculation.OweForUnwinding() && error.Passes(formula.Source, formula.Code[index].Place))
        {
        }

        var result = stack.Last;
        stack.Release();
        return result;
    }

    // Apart from the loop, so that its many temporaries are not on the stack while calls nest.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Compute(in Instruction step, CompiledFormula formula, Scope scope, ReadOnlySpan<Value> parameters, ref PooledList<Value> stack)
    {
        if (step.Code == OpCode.Small)
        {
            stack.Add(new Number(step.Small));
        }
        else if (step.Code == OpCode.Parameter)
        {
            stack.Add(parameters[step.Operand]);
        }
        else if (step.Code < OpCode.Negate)
        {
            stack.Add(Load(step, formula, scope));
            Calculation.Current.Attempt.UsedKept |= step.Code < OpCode.Pi && stack.Last.Kind == ValueKind.Number && !stack.Last.AsNumber().IsExact;
        }
        else if (step.Code < OpCode.Add)
        {
            stack.Last = Unary(step.Code, stack.Last, scope);
        }
        else
        {
            ref var right = ref stack.Last;
            stack.Drop(1);
            ref var left = ref stack.Last;
            if (left.TryGetSmall(out var a) && right.TryGetSmall(out var b) && QuickArithmetic.TryApply(step.Code, a, b, out var quick))
                left = new Number(quick);
            else
                left = Binary(step.Code, left, right, scope);
        }
    }

    /// <summary>Gives the index to jump to, if any.</summary>
    private static int? Branch(in Instruction step, CompiledFormula formula, Scope scope, ReadOnlySpan<Value> parameters, ref PooledList<Value> stack)
    {
        if (step.Code is OpCode.And or OpCode.Or)
        {
            if (stack.Last.AsTruth() == (step.Code == OpCode.Or))
                return step.Operand;
            stack.Drop(1);
            return null;
        }

        var call = formula.Calls![step.Operand];
        var operation = scope.Operation(call);
        var count = call.Arguments.Count;
        if (step.Code == OpCode.Call)
        {
            var result = operation.Call(new Arguments(operation, scope, stack.Items[^count..]));
            stack.Drop(count);
            stack.Add(result);
        }
        else if (operation.DefersArguments)
        {
            stack.Add(operation.Call(new Arguments(operation, scope, parameters, count, call)));
            return call.End + 1;
        }

        return null;
    }

    private static Value Load(in Instruction step, CompiledFormula formula, Scope scope) => step.Code switch
    {
        OpCode.Literal => formula.Literals![step.Operand],
        OpCode.Variable => scope.Variable(formula.Literals![step.Operand].AsText(), formula.Parameters),
        OpCode.Last => scope.Last(),
        OpCode.Slot => scope.Slot(step.Operand),
        OpCode.Pi => Number.Pi,
        OpCode.Tau => Number.Tau,
        _ => Number.E,
    };

    private static Value Unary(OpCode code, in Value value, Scope scope)
    {
        if (code is OpCode.Not or OpCode.RequireTruth)
            return value.AsTruth() == (code == OpCode.RequireTruth);
        var x = scope.ToNumber(value);
        return code switch
        {
            OpCode.Negate => -x,
            OpCode.Percent => x / 100,
            OpCode.Factorial => WholeNumbers.Factorial(x),
            OpCode.Degrees => Number.Radians(x),
            OpCode.Sqrt => Number.Sqrt(x),
            _ => x,
        };
    }

    private static Value Binary(OpCode code, in Value left, in Value right, Scope scope)
    {
        if (code is OpCode.Equal or OpCode.NotEqual && left.Kind == right.Kind)
        {
            Calculation.Current.Spend(left.Bytes / 8);
            return left.Equals(right) == (code == OpCode.Equal);
        }

        Number a = scope.ToNumber(left), b = scope.ToNumber(right);
        if (code >= OpCode.Equal)
            return Holds(code, a.CompareTo(b));
        return code switch
        {
            OpCode.Add => a + b,
            OpCode.Subtract => a - b,
            OpCode.Multiply => a * b,
            OpCode.Divide => a / b,
            OpCode.AddPercent => a * (1 + b),
            OpCode.SubtractPercent => a * (1 - b),
            OpCode.Mod => Number.Mod(a, b),
            _ => Number.Pow(a, b),
        };
    }

    private static bool Holds(OpCode comparison, int order) => comparison switch
    {
        OpCode.Equal => order == 0,
        OpCode.NotEqual => order != 0,
        OpCode.Less => order < 0,
        OpCode.LessOrEqual => order <= 0,
        OpCode.Greater => order > 0,
        _ => order >= 0,
    };

    // A defined operation that is sent "LAST" gets the number, even if it only hands it back.
    private static ReadOnlySpan<Value> Recalled(ReadOnlySpan<Value> arguments, Scope scope)
    {
        Value[]? recalled = null;
        for (var i = 0; i < arguments.Length; i++)
        {
            if (arguments[i].Kind == ValueKind.Text && scope.Recall(arguments[i].AsText()) is { } number)
                (recalled ??= [.. arguments])[i] = number;
        }

        return recalled ?? arguments;
    }

    private readonly ref struct Job(CompiledFormula formula, Scope scope, ReadOnlySpan<Value> parameters)
    {
        public CompiledFormula Formula { get; } = formula;

        public Scope Scope { get; } = scope;

        public ReadOnlySpan<Value> Parameters { get; } = parameters;
    }

    [InlineArray(4)]
    private struct FirstValues
    {
        private Value _first;
    }
}
