using System.Diagnostics;

namespace RailRisk;

/// <summary>Monte Carlo simulation of any model.</summary>
public static class Simulation
{
    /// <summary>Estimates the probability that the model's margin is below zero.</summary>
    /// <param name="model">The model.</param>
    /// <param name="samples">The number of samples, from 1 to 1e12.</param>
    /// <param name="seed">Picks the random numbers; the same seed gives the same result.</param>
    /// <param name="method">How samples are spread over the inputs.</param>
    public static SimulationResult Simulate(
        this Model model,
        long samples = SimulationOptions.DefaultSamples,
        long seed = SimulationOptions.DefaultSeed,
        SamplingMethod method = SamplingMethod.MonteCarlo
    ) =>
        model.Simulate(
            new SimulationOptions
            {
                Samples = samples,
                Seed = seed,
                Method = method,
            }
        );

    /// <summary>
    /// Estimates the probability that the model's margin is below zero, with every setting at hand.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="options">Samples, seed, method, replications, target precision and threads.</param>
    /// <param name="progress">
    /// Hears the finished share, from 0 to 1. A notebook shows a bar without it.
    /// </param>
    /// <param name="cancellationToken">
    /// Stops the run with an <see cref="OperationCanceledException"/>.
    /// </param>
    public static SimulationResult Simulate(
        this Model model,
        SimulationOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Run(model, options, progress, cancellationToken).Result;

    internal static (SimulationResult Result, SimulationRun Run) Run(
        Model model,
        SimulationOptions options,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        int random = model.RandomPositions.Length;
        if (random > 0 && model.Costly?.BudgetFor(random) is { } budget && options.SampleLimit > budget)
        {
            throw new InvalidInputException(
                $"This model is costly, with a budget of {budget} runs, "
                    + $"and {Wording.Count(options.SampleLimit)} samples are asked for. "
                    + "Simulate its surrogate: model.Surrogate().ToModel().Simulate()."
            );
        }

        long start = Stopwatch.GetTimestamp();
        using var monitor = new WorkMonitor("Simulating", progress, cancellationToken);
        SimulationRun run = SimulationRun.Execute(model, options, monitor.Advance, KeptSamples.MostSamples);
        return (new(model, options, run, start), run);
    }
}
