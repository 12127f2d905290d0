using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization.Metadata;
using Calculator.Rules.HostTypes;

namespace Calculator.Rules;

public sealed partial class RuleSet
{
    /// <summary>Checks a host's types against the rules, and works out once how to go from the one to the other.</summary>
    /// <typeparam name="TInput">Has a property for each input that is needed and has no default.</typeparam>
    /// <typeparam name="TResult">Each of its properties names a rule.</typeparam>
    /// <exception cref="CalculatorException">They do not fit. The message lists all that is wrong.</exception>
    [RequiresUnreferencedCode(Value.NeedsReflection)]
    [RequiresDynamicCode(Value.NeedsReflection)]
    public TypedRules<TInput, TResult> For<TInput, TResult>() => For<TInput, TResult>(HostContracts.ByReflection(), HostContracts.ByReflection());

    /// <summary>The same for Native AOT, with the types described by a generated serializer context.</summary>
    public TypedRules<TInput, TResult> For<TInput, TResult>(JsonTypeInfo<TInput> input, JsonTypeInfo<TResult> result) =>
        For<TInput, TResult>(HostContracts.Around(input), HostContracts.Around(result));

    private TypedRules<TInput, TResult> For<TInput, TResult>(HostContracts ofInput, HostContracts ofResult)
    {
        lock (_kinds)
            return Misfits.Checked(Plan, $"{Misfits.NameOf(typeof(TInput))} and {Misfits.NameOf(typeof(TResult))}");

        TypedRules<TInput, TResult> Plan(Misfits misfits)
        {
            var result = new ResultMaker(File, _kinds, ofResult.Of(typeof(TResult)), ofResult, misfits);
            var input = new CaseMaker(ofInput.Of(typeof(TInput)), new InputUses(File, _kinds, result.Positions), ofInput, misfits);
            return new TypedRules<TInput, TResult>(this, input, result);
        }
    }
}
