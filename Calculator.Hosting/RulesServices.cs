using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Calculator.Hosting;

/// <summary>Adds a rule file to a host's services.</summary>
public static class RulesServices
{
    private const string NeedsReflection = "Reads the types by reflection. Under Native AOT, pass their JsonTypeInfo.";

    /// <summary>
    /// Adds a <see cref="LiveRules{TInput, TResult}"/>. Rules that do not load or fit stop the host at its start. While it runs,
    /// changed files are taken up within a few seconds. A change that does not load or fit is logged, and the old rules stay.
    /// </summary>
    /// <param name="services">The host's.</param>
    /// <param name="path">The rule file, from the host's content root.</param>
    /// <param name="options">Digits, decimal mark and limits.</param>
    /// <param name="operations">Your own, beside the standard and the business operations.</param>
    /// <exception cref="InvalidOperationException">There are already rules for these two types.</exception>
    [RequiresUnreferencedCode(NeedsReflection)]
    [RequiresDynamicCode(NeedsReflection)]
    public static IServiceCollection AddRules<TInput, TResult>(
        this IServiceCollection services, string path, CalculatorOptions? options = null, IEnumerable<Operation>? operations = null) =>
        Add(services, path, options, operations, rules => rules.For<TInput, TResult>());

    /// <summary>The same for Native AOT, with the types described by a generated serializer context.</summary>
    public static IServiceCollection AddRules<TInput, TResult>(
        this IServiceCollection services,
        string path,
        JsonTypeInfo<TInput> input,
        JsonTypeInfo<TResult> result,
        CalculatorOptions? options = null,
        IEnumerable<Operation>? operations = null) =>
        Add(services, path, options, operations, rules => rules.For(input, result));

    private static IServiceCollection Add<TInput, TResult>(
        IServiceCollection services, string path, CalculatorOptions? options, IEnumerable<Operation>? operations, Func<RuleSet, TypedRules<TInput, TResult>> fit)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (services.Any(service => service.ServiceType == typeof(LiveRules<TInput, TResult>)))
            throw new InvalidOperationException($"There are already rules for {typeof(TInput).Name} and {typeof(TResult).Name}. Give \"{path}\" a type of its own.");

        Operation[] own = [.. operations ?? []];
        services.AddSingleton(Watcher);
        services.AddSingleton(provider => provider.GetRequiredService<RulesWatcher<TInput, TResult>>().Live);
        return services.AddHostedService(provider => provider.GetRequiredService<RulesWatcher<TInput, TResult>>());

        RulesWatcher<TInput, TResult> Watcher(IServiceProvider provider)
        {
            var file = Path.GetFullPath(Path.Combine(provider.GetService<IHostEnvironment>()?.ContentRootPath ?? "", path));
            var log = provider.GetService<ILoggerFactory>()?.CreateLogger("Calculator.Hosting") ?? NullLogger.Instance;
            return new RulesWatcher<TInput, TResult>(file, onAsked => fit(RuleSet.LoadTelling(file, options, own, onAsked)), log);
        }
    }
}
