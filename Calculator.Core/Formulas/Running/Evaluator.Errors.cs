namespace Calculator.Core;

internal sealed partial class Evaluator
{
    /// <summary>For an exception filter, which still sees every frame: notes where the error is, and lets it fly on.</summary>
    private bool Locate(CalculatorException error, int entry)
    {
        Calculation.OweForUnwinding();
        if (error.Culprit is Value culprit && (OriginOf(culprit, _depth - 1) ?? OtherSide(_frames[_depth - 1])) is { } sentence)
            error.Append(sentence);
        error.Culprit = null;
        if (_frames[entry].Program.Scope.Members is null)
            return error.Passes(_frames[entry].Program.Source.Text, RunningStep(_frames[entry]).Place);
        LocateInSet(error, entry);
        return false;
    }

    private static Step RunningStep(Frame frame) => frame.Program.Steps[Math.Max(frame.Next - 1, 0)];

    /// <summary>Says what a wrong value came from, followed back through parameters to the caller.</summary>
    private string? OriginOf(Value culprit, int depth)
    {
        var step = RunningStep(_frames[depth]);
        var operands = step.Site?.Arguments ?? [step.A, step.B];
        var operand = operands.FirstOrDefault(each => each.Index >= 0 && each.Term != default && IsOrContains(Read(_frames[depth], each), culprit));
        while (operand != default && operand.Index >= 0 && operand.Index < _frames[depth].Program.Source.Parameters.Length
            && depth > 0 && RunningStep(_frames[depth - 1]) is { Code: Code.CallDefinition } call)
        {
            (operand, depth) = (call.Site!.Arguments[operand.Index], depth - 1);
        }

        var origin = operand == default || operand.Index < 0 ? null : operand.Term.In(_frames[depth].Program.Source.Text);

        // A formula of a set may only have handed an input on. Text, lists and records can be recognised.
        var input = _frames[depth].Program.Scope.Members?.Values.Take(1000)
            .FirstOrDefault(member => member.IsInput && culprit.Content is not null && CellOf(member).Content == culprit.Content);
        return input is not null ? $"It comes from the input {Names.Written(input.Name)}." : origin is null ? null : $"It comes from {Quote.Short(origin)}.";
    }

    // In country == "DE" with a number for the country, it is not the written text that is wrong.
    private string? OtherSide(Frame frame) =>
        RunningStep(frame) is var step && (step.Compares || step.Code == Code.In) && (step.A.Index < 0 ? step.B : step.A) is { Index: >= 0 } side
            ? $"It is compared with {Quote.Short(side.Term.In(frame.Program.Source.Text))}, which is {Read(frame, side).Description}."
            : null;

    private static bool IsOrContains(Value value, Value part) =>
        (value.Kind == part.Kind && value.Content == part.Content && value.Small.Equals(part.Small))
        || (value.Kind == ValueKind.Text && part.Kind is ValueKind.Date or ValueKind.Number && value.AsText().StartsWith(part.ToString(), StringComparison.Ordinal))
        || (value.Kind == ValueKind.List && value.Items[..Math.Min(value.Items.Length, 1000)].ToArray().Any(item => item.Kind == part.Kind && item.Content == part.Content));
}
