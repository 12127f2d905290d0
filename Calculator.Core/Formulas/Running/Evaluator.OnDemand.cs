namespace Calculator.Core;

internal sealed partial class Evaluator
{
    /// <summary>An on-demand argument's steps run in the frame of the formula that they stand in.</summary>
    private sealed class PendingCall(Program program, Step call) : PendingArguments
    {
        public override int Count => call.Site!.Arguments.Length;

        public override Value Evaluate(int index, int frame)
        {
            var evaluator = Current;
            var entry = evaluator._depth;
            evaluator.Enter(program, frame, call.Site!.Steps[index]);
            return evaluator.Complete(entry);
        }

        public override string Source(int index) => QuotedText(index) ?? call.Site!.Arguments[index].Term.In(program.Source.Text);

        // The function may outlive the frame, so it has a copy of the slots below its variable.
        public override Func<Number, Value> Function(int index, int frame)
        {
            Current.Calculation.Spend((long)Cost.Item * call.Result);
            var outer = Current._stack[frame..(frame + call.Result)];
            if (QuotedText(index) is { } text)
            {
                var parameters = program.Source.Parameters;
                var formula = program.Scope.Prepare(new Source(text, program.Source.DecimalComma, [call.Site!.Operation!.Variable!, .. parameters]));
                return x => formula([x, .. outer.AsSpan(0, parameters.Length)]);
            }

            return x =>
            {
                var evaluator = Current;
                var (entry, start) = (evaluator._depth, evaluator.Top);
                evaluator.Calculation.Spend((long)Cost.Step * outer.Length);
                evaluator.Enter(program, start, call.Site!.Steps[index]);
                outer.CopyTo(evaluator._stack, start);
                evaluator._stack[start + call.Result] = x;
                return evaluator.Complete(entry);
            };
        }

        private string? QuotedText(int index) => call.Site!.Arguments[index].Index is < 0 and var constant && program.Constants[~constant] is { Kind: ValueKind.Text } text ? text.AsText() : null;
    }
}
