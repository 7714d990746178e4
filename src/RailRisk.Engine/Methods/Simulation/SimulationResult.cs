namespace RailRisk;

/// <summary>What a simulation of a model found, and all that is needed to get it again.</summary>
public sealed record SimulationResult : IHasWarnings
{
    internal SimulationResult(Model model, SimulationOptions options, SimulationRun run, long startTimestamp)
    {
        Model = model;
        Options = options;
        Samples = run.Samples;
        FailureProbability = run.FailureProbability;
        Failures = run.Tallies.Sum(tally => tally.Failures);
        Replications = run
            .Tallies.Select(tally =>
                run.IsExact ? FailureProbability : Intervals.Binomial(tally.Failures, tally.Count)
            )
            .Freeze();
        Convergence = run.Convergence.Freeze();
        Converged = !run.MissedTarget;

        FrozenList<double>[] columns = run.Kept.Columns(run.Tallies);
        int[] random = model.RandomPositions;
        KeptInputs = random
            .Select((position, column) => (model.Inputs[position], (IReadOnlyList<double>)columns[column]))
            .Freeze();
        Outputs = model
            .Outputs.Select(
                (output, index) =>
                {
                    Moments moments = run.Tallies.Aggregate(default(Moments), (sum, tally) =>
                        sum + tally.Outputs[index]
                    );
                    return new SampledQuantity(
                        output,
                        run.Mean(index),
                        run.IsExact ? 0 : Math.Sqrt(moments.Variance),
                        columns[random.Length + index]
                    );
                }
            )
            .Freeze();
        CodedWarnings = model.Warnings().Concat(run.IsExact ? [] : SamplingWarnings()).Freeze();
        Elapsed = System.Diagnostics.Stopwatch.GetElapsedTime(startTimestamp);
    }

    /// <summary>The model that was simulated.</summary>
    public Model Model { get; }

    /// <summary>The seed, the method and the other settings of the run.</summary>
    public SimulationOptions Options { get; }

    /// <summary>
    /// The samples used. It is 1 when no input is random, because the answer is then exact.
    /// </summary>
    public long Samples { get; }

    /// <summary>The samples whose margin was below zero.</summary>
    public long Failures { get; }

    /// <summary>The probability that the margin is below zero, as a fraction.</summary>
    public Estimate FailureProbability { get; }

    /// <summary>The distribution of the model's function.</summary>
    public SampledQuantity Margin => Outputs[0];

    /// <summary>The failure probability in each independent replication, with a binomial interval.</summary>
    public IReadOnlyList<Estimate> Replications { get; }

    /// <summary>The failure probability at each doubling of the samples.</summary>
    public IReadOnlyList<ConvergencePoint> Convergence { get; }

    /// <summary>False if a target precision was asked for and the samples ran out first.</summary>
    public bool Converged { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    /// <summary>The time that the computation took.</summary>
    public TimeSpan Elapsed { get; }

    internal IReadOnlyList<SampledQuantity> Outputs { get; }

    internal IReadOnlyList<(Input Input, IReadOnlyList<double> Values)> KeptInputs { get; }

    /// <summary>The failure probability and its interval.</summary>
    public override string ToString() =>
        string.Join(' ', [$"{Model.ResponseName} {Convergence[^1].Estimate}.", .. Warnings]);

    private IEnumerable<Warning> SamplingWarnings()
    {
        string samples = Wording.Count(Samples, "sample");
        if (!Converged)
        {
            string error = Wording.Rounded(Convergence[^1].Estimate.StandardError, 2);
            yield return new(
                WarningCode.PrecisionNotReached,
                "The target precision was not reached: "
                    + $"the standard error is {error} after {samples}. Allow more samples."
            );
        }

        // Choi, Lee and Kim (2023) ask for at least 10 / p samples, that is ten failures.
        if (Failures < 10 && Model.CanFail)
        {
            yield return new(
                WarningCode.TooFewFailures,
                $"{Wording.Count(Failures)} of {samples} failed, "
                    + "too few to give the probability well. "
                    + "Read the upper end of the interval, or use more samples."
            );
        }
    }
}
