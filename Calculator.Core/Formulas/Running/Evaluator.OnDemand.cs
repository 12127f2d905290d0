namespace Calculator.Core;

internal sealed partial class Evaluator
{
    /// <summary>An on-demand argument's steps run in the frame of the formula that they stand in.</summary>
    private sealed class PendingCall(Program program, CallSite site, int variableSlot) : PendingArguments
    {
        public override int Count => site.Arguments.Length;

        public override Value Evaluate(int index, int frame)
        {
            Current.Enter(program, frame, site.Steps[index]);
            return Current.Complete();
        }

        public override string Source(int index) => QuotedText(index) ?? site.Arguments[index].Term.In(program.Source.Text);

        // The function may outlive the frame, so it has a copy of the slots below its variable.
        public override Func<Number, Value> Function(int index, int frame)
        {
            Current.Calculation.Spend((long)Cost.Item * variableSlot);
            var (outer, parameters) = (Current._stack[frame..(frame + variableSlot)], program.Source.Parameters);
            if (QuotedText(index) is { } text && program.Scope.Prepare(new Source(text, program.Source.DecimalComma, [site.Operation!.Variable!, .. parameters])) is var formula)
                return x => formula([x, .. outer.AsSpan(0, parameters.Length)]);
            return x =>
            {
                var evaluator = Current;
                evaluator.Calculation.Spend((long)Cost.Step * outer.Length);
                var start = evaluator.Enter(program, evaluator.Top, site.Steps[index]).Start;
                outer.CopyTo(evaluator._stack, start);
                evaluator._stack[start + variableSlot] = x;
                return evaluator.Complete();
            };
        }

        private string? QuotedText(int index) =>
            site.Arguments[index].Index is < 0 and var constant && program.Constants[~constant] is { Kind: ValueKind.Text } text ? text.AsText() : null;
    }
}
