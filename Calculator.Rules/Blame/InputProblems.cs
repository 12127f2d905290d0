using Calculator.Rules.Model;

namespace Calculator.Rules.Blame;

/// <summary>Says whether a case's inputs are to blame for an error, and if so lists all that is wrong with them.</summary>
internal sealed class InputProblems(RuleFile file, Needs needs, Value inputs)
{
    public const int Most = 100;

    private readonly OrderedDictionary<string, InputProblem> _found = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The first is the one that the error is about.</summary>
    public IReadOnlyList<InputProblem> Behind(CalculatorException error, int[] asked)
    {
        var isRecord = inputs.Kind is ValueKind.Record or ValueKind.Nothing;
        var isReadable = isRecord && NoteBrokenLines() && (_found.Count > 0 || NoteUnmet(needs.At(error)));
        if (_found.Count == 0 && (!isReadable || error.Kind == ErrorKind.Refused))
            Note(new InputProblem("", error.Message));

        // Other flaws in the case must not put the blame for the rules' own fault on the caller.
        if (_found.Count > 0 && isReadable)
            NoteUnmet(needs.Certain(asked));
        return [.. _found.Values];
    }

    /// <summary>False if a name fits two fields. A rule that a line names may fail too, and that is no such fault.</summary>
    private bool NoteBrokenLines() =>
        Try.Get(() => file.InputCheck.Of(inputs, (path, fault) => Note(new(path, fault.Message)), CancellationToken.None), out _, out var stop)
        || stop is not { FormulaName: null, Kind: ErrorKind.InvalidParams };

    /// <summary>False if a name fits two fields.</summary>
    private bool NoteUnmet(List<Need> all) => Try.Get(() => all.SelectMany(need => need.UnmetIn(inputs)).All(Note), out _, out _);

    /// <summary>False once the list is full.</summary>
    private bool Note(InputProblem problem)
    {
        if (_found.Count < Most)
            _found.TryAdd(problem.Path, problem);
        return _found.Count < Most;
    }
}
