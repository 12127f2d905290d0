using Reqnroll.Bindings;
using Reqnroll.Infrastructure;
using Reqnroll.Plugins;
using Reqnroll.Tracing;
using Reqnroll.UnitTestProvider;

[assembly: RuntimePlugin(typeof(Calculator.Specs.PlainFailures))]

namespace Calculator.Specs;

/// <summary>Makes a failed step say its file, its line and what went wrong, with no stack trace and no log of the steps that passed.</summary>
public sealed class PlainFailures : IRuntimePlugin
{
    public void Initialize(RuntimePluginEvents runtimePluginEvents, RuntimePluginParameters runtimePluginParameters, UnitTestProviderConfiguration unitTestProviderConfiguration)
    {
        runtimePluginEvents.CustomizeGlobalDependencies += (_, global) =>
        {
            global.ObjectContainer.RegisterTypeAs<Invoker, IAsyncBindingInvoker>();

            // Asked for this late, it comes after NUnit's own listener and takes its place.
            runtimePluginEvents.CustomizeTestThreadDependencies += (_, thread) => thread.ObjectContainer.RegisterTypeAs<Silence, ITraceListener>();
            runtimePluginEvents.CustomizeScenarioDependencies += (_, scenario) => scenario.ObjectContainer.RegisterTypeAs<Silence, ITraceListener>();
        };
    }

    private sealed class Invoker(BindingInvoker plain) : IAsyncBindingInvoker
    {
        public async Task<object> InvokeBindingAsync(IBinding binding, IContextManager contextManager, object[] arguments, ITestTracer testTracer, DurationHolder durationHolder)
        {
            try
            {
                return await plain.InvokeBindingAsync(binding, contextManager, arguments, testTracer, durationHolder);
            }
            catch (Exception error) when (error is ShouldAssertException or CalculatorException or ExampleFailedException && contextManager.ScenarioContext is { } scenario
                && scenario.TryGetValue(out Place place))
            {
                throw new ExampleFailedException(place.Describe(binding is IStepDefinitionBinding ? contextManager.StepContext.StepInfo : null, error.Message));
            }
        }
    }

    private sealed class Silence : ITraceListener
    {
        public void WriteTestOutput(string message)
        {
        }

        public void WriteToolOutput(string message)
        {
        }
    }
}
