namespace Calculator.Core;

/// <summary>One call in a formula, bound to its operation; or, with none, the items of a list or record.</summary>
internal sealed record CallSite(Operation? Operation, Operand[] Arguments)
{
    /// <summary>In a set, where it stands in the tree.</summary>
    public CallTerm? Term { get; init; }

    /// <summary>For an operation defined in text. It is compiled when first needed, since it may call itself.</summary>
    public Lazy<Program>? Body { get; init; }

    /// <summary>For a record, the names of its fields.</summary>
    public FieldNames? Fields { get; init; }

    /// <summary>For an on-demand operation: the steps that work each argument out.</summary>
    public Range[] Steps { get; init; } = [];

    /// <summary>
    /// The innermost variable that is open around it. An argument in quotes may name it, or any further out.
    /// </summary>
    public Local? Outer { get; init; }

    /// <summary>How it gets those arguments. The evaluator sets it on first use.</summary>
    public PendingArguments? Pending { get; set; }
}
