namespace Calculator.Core;

internal sealed partial class Evaluator
{
    /// <summary>For an exception filter, which still sees every frame: notes where the error is, and lets it fly on.</summary>
    private bool Locate(CalculatorException error, int entry)
    {
        Calculation.OweForUnwinding();
        if (error.Culprit is Value culprit && OriginOf(culprit, _depth - 1) is { } origin)
            error.Append($"It comes from {Quote.Short(origin)}.");
        error.Culprit = null;
        return error.Passes(_frames[entry].Program.Source.Text, RunningStep(_frames[entry]).Place);
    }

    private static Step RunningStep(Frame frame) => frame.Program.Steps[Math.Max(frame.Next - 1, 0)];

    /// <summary>The text that a wrong value came from, followed back through parameters to the caller.</summary>
    private string? OriginOf(Value culprit, int depth)
    {
        var step = RunningStep(_frames[depth]);
        var operands = step.Site?.Arguments.Select(argument => argument.Operand) ?? [step.A, step.B];
        var operand = operands.FirstOrDefault(each => each.Index >= 0 && each.Term != default && Holds(Read(_frames[depth], each), culprit));
        while (operand != default && operand.Index >= 0 && operand.Index < _frames[depth].Program.Source.Parameters.Length
            && depth > 0 && RunningStep(_frames[depth - 1]) is { Code: Code.CallDefinition } call)
        {
            (operand, depth) = (call.Site!.Arguments[operand.Index].Operand, depth - 1);
        }

        return operand == default || operand.Index < 0 ? null : operand.Term.In(_frames[depth].Program.Source.Text);
    }

    private static bool Holds(Value value, Value part) =>
        (value.Kind == part.Kind && value.Content == part.Content && value.Small.Equals(part.Small))
        || (value.Kind == ValueKind.Text && part.Kind is ValueKind.Date or ValueKind.Number && value.AsText().StartsWith(part.ToString(), StringComparison.Ordinal))
        || (value.Kind == ValueKind.List && value.Items[..Math.Min(value.Items.Length, 1000)].ToArray().Any(item => item.Kind == part.Kind && item.Content == part.Content));
}
