namespace Calculator.Core;

/// <summary>Finds a <see cref="Formula"/>'s mistaken names without running it, in branches not taken too.</summary>
internal static class NameCheck
{
    public static void RequireKnown(CompiledFormula formula, Scope scope)
    {
        foreach (ref readonly var step in formula.Code.AsSpan())
        {
            if (step.Code is OpCode.Last or OpCode.Slot)
                throw Fail.UnknownName(step.Place.In(formula.Source), "Only a calculator has a memory. Pass the value as a parameter.").At(formula.Source, step.Place);
        }

        if (formula is not { Literals: null, Calls: null } && FreeNames(formula, scope) is [var (name, place), ..])
            throw scope.UnknownName(name, formula.Parameters).At(formula.Source, place);
    }

    /// <summary>The names that neither a parameter nor a call such as <c>plot</c> gives a value. Checks each call on the way.</summary>
    public static List<(string Name, Place Place)> FreeNames(CompiledFormula formula, Scope scope)
    {
        List<(string, Place)> free = [];
        var boundUntil = new Dictionary<string, int>(Names.Comparer);
        for (var i = 0; i < formula.Code.Length; i++)
        {
            var step = formula.Code[i];
            if (step.Code == OpCode.Variable && formula.Literals![step.Operand].AsText() is var name && i >= boundUntil.GetValueOrDefault(name))
                free.Add((name, step.Place));
            var call = step.Code == OpCode.Enter ? formula.Calls![step.Operand] : null;

            // In plot(x(x + 1), 0, 1), what looks like a call is a product.
            if (call is null || i < boundUntil.GetValueOrDefault(call.Name))
                continue;
            if (!Try.Get(() => scope.Operation(call), out var operation, out var error))
                throw error.At(formula.Source, step.Place);
            if (operation.Variable is { } variable)
                boundUntil[variable] = Math.Max(call.End, boundUntil.GetValueOrDefault(variable));
        }

        return free;
    }

    public static string[] UsedParameters(CompiledFormula formula) =>
        [.. formula.Code.Where(step => step.Code == OpCode.Parameter).Select(step => step.Operand).Distinct().Order().Select(i => formula.Parameters[i])];
}
