using CsCheck;

namespace Calculator.Specs;

/// <summary>Runs a law on the same cases every time. CsCheck's own seed fixes only the first case.</summary>
public static class Seeded
{
    public static void Check<T>(this Gen<T> generator, int cases, Action<T> law)
    {
        var random = new PCG(1, 2026);
        for (var i = 0; i < cases; i++)
        {
            var seed = random.ToString();
            var sample = generator.Generate(random, null, out _);
            try
            {
                law(sample);
            }
            catch (Exception)
            {
                // From the failing case, CsCheck looks for a smaller one to report.
                generator.Sample(law, seed: seed, iter: 1000, threads: 1);
                throw;
            }
        }
    }
}
