namespace Calculator.Core;

/// <summary>What sort of mistake a <see cref="CalculatorException"/> reports.</summary>
public enum ErrorKind
{
    /// <summary>The text is not a formula.</summary>
    Syntax,

    /// <summary>People read the text in two ways. The message shows how to write each.</summary>
    Ambiguous,

    /// <summary>There is no operation of that name.</summary>
    UnknownOperation,

    /// <summary>There is no variable, parameter or constant of that name.</summary>
    UnknownName,

    /// <summary>The arguments are too few, too many or of the wrong kind.</summary>
    InvalidParams,

    /// <summary>The name being defined is malformed, reserved or already taken.</summary>
    InvalidDefinition,

    /// <summary><c>LAST</c> or a slot holds nothing.</summary>
    EmptyMemory,

    /// <summary>A divisor is zero.</summary>
    DivisionByZero,

    /// <summary>There is no real value, as for <c>sqrt(-4)</c>.</summary>
    Undefined,

    /// <summary>The calculation went past a limit, which the message names.</summary>
    Limit,

    /// <summary>An operation written in C# threw. The cause is the inner exception.</summary>
    OperationFailed,

    /// <summary>A team's rules have turned the case down. The message is their own words, and nothing else.</summary>
    Refused,
}
