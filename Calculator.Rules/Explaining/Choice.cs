namespace Calculator.Rules;

/// <summary>Why an if, ifs or switch took a branch.</summary>
/// <param name="Branch">Where the branch stands.</param>
/// <param name="Test">The test that decided, or the subject of a switch. Null if every test failed.</param>
/// <param name="Holds">Whether the test held, or a case matched.</param>
/// <param name="IsSwitch">Whether the test is a subject.</param>
internal sealed record Choice(Range Branch, Range? Test, bool Holds, bool IsSwitch)
{
    /// <summary>Null for a choice that is not written as a call.</summary>
    public static Choice? Of(Range branch, Phrasing phrasing)
    {
        foreach (var call in phrasing.Calls)
        {
            var position = call.Arguments.FindIndex(argument => argument.Holds(branch));
            if (position < 0)
                continue;
            var name = phrasing.Formula[call.Name].ToLowerInvariant();
            var isAllOfIt = phrasing.Formula[call.Arguments[position]].Trim().Trim('(', ')')
                == phrasing.Formula[branch].Trim().Trim('(', ')');
            return isAllOfIt && position > 0 ? Of(branch, name, call.Arguments, position) : null;
        }

        return null;
    }

    private static Choice? Of(Range branch, string name, List<Range> arguments, int position) => name switch
    {
        "switch" => new(branch, arguments[0], Holds: int.IsEvenInteger(position), IsSwitch: true),
        "if" or "ifs" when int.IsOddInteger(position) => new(branch, arguments[position - 1], Holds: true, false),
        "if" or "ifs" => new(branch, position == 2 ? arguments[0] : default(Range?), Holds: false, IsSwitch: false),
        _ => null,
    };
}
