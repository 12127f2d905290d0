namespace Calculator.Core;

/// <summary>Finds a formula's arguments in a dictionary. What is supplied is used or refused.</summary>
internal sealed class NamedArguments
{
    private readonly int[] _positions;

    // Constants, and parameters in another letter case. A key spelled like one of these may have been meant for it.
    private readonly string[] _otherSpellings;

    public NamedArguments(Program program)
    {
        var parameters = program.Source.Parameters;
        var used = program.Findings.Names.ToHashSet(Names.Comparer);
        _positions = [.. Enumerable.Range(0, parameters.Length).Where(i => used.Contains(parameters[i]))];
        Needed = Array.ConvertAll(_positions, position => parameters[position]);
        _otherSpellings = [.. program.Findings.Names.Except(parameters)];
    }

    public string[] Needed { get; }

    public void Fill(Span<Value> values, IReadOnlyDictionary<string, Value> arguments)
    {
        for (var i = 0; i < Needed.Length; i++)
        {
            ref var value = ref values[_positions[i]];
            if (!arguments.TryGetValue(Needed[i], out value))
                value = Find(Needed[i], arguments) ?? throw Missing(Needed[i]);
        }

        foreach (var name in _otherSpellings)
        {
            if (Find(name, arguments) is not null && Names.IndexOf(name, Needed) < 0)
                throw TakenForConstant(name);
        }
    }

    private static CalculatorException Missing(string name) =>
        Fail.InvalidParams($"The formula needs a value for {Quote.Text(name)}.");

    private static CalculatorException TakenForConstant(string name)
    {
        var advice = $"List it among the parameters, or write it as [{name}].";
        return Fail.InvalidParams(
            $"A value is given for {Quote.Text(name)}, which the formula takes for the constant. {advice}");
    }

    private static Value? Find(string name, IReadOnlyDictionary<string, Value> arguments)
    {
        // A dictionary's own enumerator costs no allocation.
        var dictionary = arguments as Dictionary<string, Value> ?? new(arguments);
        Value? found = null;
        foreach (var (key, value) in dictionary)
        {
            if (!Names.Same(name, key))
                continue;
            if (found is not null)
                throw Names.GivenTwice(name);
            found = value;
        }

        return found;
    }
}
