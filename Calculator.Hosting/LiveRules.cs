namespace Calculator.Hosting;

/// <summary>The latest version of a rule file that has loaded and fits its types. Thread-safe.</summary>
/// <typeparam name="TInput">Has a property for each input.</typeparam>
/// <typeparam name="TResult">Has a property for each rule that is wanted.</typeparam>
public sealed class LiveRules<TInput, TResult>
{
    private volatile TypedRules<TInput, TResult> _current;

    internal LiveRules(TypedRules<TInput, TResult> first) => _current = first;

    /// <summary>The version in use. Read it once for a request that makes several calls, so that all of them see the same.</summary>
    public TypedRules<TInput, TResult> Current { get => _current; internal set => _current = value; }

    /// <inheritdoc cref="TypedRules{TInput, TResult}.Evaluate"/>
    public TResult Evaluate(TInput input, CancellationToken cancellationToken = default) => Current.Evaluate(input, cancellationToken);

    /// <inheritdoc cref="TypedRules{TInput, TResult}.Explain(TInput, CancellationToken)"/>
    public IReadOnlyList<Working> Explain(TInput input, CancellationToken cancellationToken = default) => Current.Explain(input, cancellationToken);

    /// <inheritdoc cref="TypedRules{TInput, TResult}.Explain(string, TInput, CancellationToken)"/>
    public Working Explain(string rule, TInput input, CancellationToken cancellationToken = default) => Current.Explain(rule, input, cancellationToken);
}
