using Calculator.Rules.Model;

namespace Calculator.Rules.Blame;

/// <summary>Says whether a case's inputs are to blame for an error, and if so lists all that is wrong with them.</summary>
internal sealed class InputProblems(RuleFile file, Needs needs, Value inputs)
{
    public const int Most = 100;

    private readonly OrderedDictionary<string, InputProblem> _found = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The first has the error's own message.</summary>
    public IReadOnlyList<InputProblem> Behind(CalculatorException error, int[] asked)
    {
        if (inputs.Kind is not (ValueKind.Record or ValueKind.Nothing))
            return [new InputProblem("", error.Message)];

        // Each step may meet a name that fits two fields, and the first may also stop at a rule that a line names.
        Try.Get(() => file.InputCheck.Of(inputs, NoteBrokenLine, CancellationToken.None), out _, out var stop);
        var hasDoubtfulName = stop is { FormulaName: null, Kind: ErrorKind.InvalidParams };
        if (_found.Count == 0)
            hasDoubtfulName |= !Try.Get(() => NoteUnmet(needs.At(error)), out _, out _);
        if (_found.Count == 0 && (error.Kind == ErrorKind.Refused || hasDoubtfulName))
            _found[""] = new InputProblem("", error.Message);
        if (_found.Count == 0)
            return [];

        _found.SetAt(0, _found.GetAt(0).Value with { Message = error.Message });
        Try.Get(() => NoteUnmet(needs.Certain(asked)), out _, out _);
        return [.. _found.Values];
    }

    private bool NoteBrokenLine(string path, CalculatorException fault) => Note(new InputProblem(path, fault.Message));

    private bool NoteUnmet(List<Need> all) => all.SelectMany(need => need.UnmetIn(inputs)).All(Note);

    /// <summary>False once the list is full.</summary>
    private bool Note(InputProblem problem)
    {
        if (_found.Count < Most)
            _found.TryAdd(problem.Path, problem);
        return _found.Count < Most;
    }
}
