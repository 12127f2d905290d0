namespace Calculator.Core;

/// <summary>Finds a formula's arguments in a dictionary. What is supplied is used or refused, never passed over.</summary>
internal sealed class NamedArguments
{
    private readonly int[] _positions;

    // Constants, and parameters in another letter case. A key spelled like one of these may have been meant for it.
    private readonly string[] _otherSpellings;

    public NamedArguments(Program program)
    {
        var (parameters, used) = (program.Source.Parameters, program.Findings.Names.ToHashSet(Names.Comparer));
        _positions = [.. Enumerable.Range(0, parameters.Length).Where(position => used.Contains(parameters[position]))];
        Needed = Array.ConvertAll(_positions, position => parameters[position]);
        _otherSpellings = [.. program.Findings.Names.Except(parameters)];
    }

    public string[] Needed { get; }

    public void Fill(Span<Value> values, IReadOnlyDictionary<string, Value> arguments)
    {
        for (var i = 0; i < Needed.Length; i++)
        {
            if (!arguments.TryGetValue(Needed[i], out values[_positions[i]]))
                values[_positions[i]] = Find(Needed[i], arguments) ?? throw Fail.InvalidParams($"The formula needs a value for {Quote.Text(Needed[i])}.");
        }

        foreach (var name in _otherSpellings)
        {
            if (Find(name, arguments) is not null && Names.IndexOf(name, Needed) < 0)
                throw Fail.InvalidParams($"A value is given for {Quote.Text(name)}, which the formula takes for the constant. List it among the parameters, or write it as [{name}].");
        }
    }

    private static Value? Find(string name, IReadOnlyDictionary<string, Value> arguments)
    {
        // A dictionary's own enumerator costs no allocation.
        Value? found = null;
        foreach (var (key, value) in arguments as Dictionary<string, Value> ?? new(arguments))
        {
            if (Names.Same(name, key))
                found = found is null ? value : throw Names.GivenTwice(name);
        }

        return found;
    }
}
