namespace RailRisk;

/// <summary>An estimate by subset simulation.</summary>
/// <param name="Probability">Of failure.</param>
/// <param name="ReachedFailure">
/// Whether every run did. If not, only the upper end of the interval holds.
/// </param>
/// <param name="Failures">Some failing points, in standard normal scores, spread as failures are.</param>
internal sealed record SubsetEstimate(
    Estimate Probability,
    bool ReachedFailure,
    IReadOnlyList<double[]> Failures
);

/// <summary>Au and Beck's subset simulation. The interval comes from independent runs.</summary>
internal static class SubsetSampler
{
    private const int Runs = 10;

    public static SubsetEstimate Run(StandardSpace space, int samplesPerLevel, RandomStream stream)
    {
        int chains = samplesPerLevel / Runs / SubsetRun.ChainLength;
        Require.Between(
            (long)chains * SubsetRun.ChainLength * space.Dimensions,
            1,
            50_000_000,
            "A tenth of samplesPerLevel, times the random inputs,"
        );
        using var monitor = new WorkMonitor("Subset simulation", null, default);
        SubsetRun.Outcome[] runs = monitor.Map(Runs, null, run =>
            new SubsetRun(space, chains, stream.Branch(run)).Descend(monitor)
        );
        Estimate spread = Intervals.MeanOf([.. runs.Select(run => run.Probability)]);

        // The runs take turns, so that the first few failures speak for them all.
        double[][] failures =
        [
            .. runs.SelectMany(run => run.Failures.Index()).OrderBy(one => one.Index).Select(one => one.Item),
        ];
        if (runs.Any(run => run.Bound is not null))
        {
            double bound = runs.Max(run => run.Bound ?? run.Probability);
            return new(
                spread with
                {
                    Lower = 0,
                    Upper = Math.Max(bound, spread.Upper),
                },
                ReachedFailure: false,
                failures
            );
        }

        // The runs' results are skewed, like a product of many factors.
        Estimate probability =
            spread.StandardError > 0
                ? Estimate.Positive(spread.Value, spread.StandardError, Runs - 1)
                : Intervals.Binomial((long)(spread.Value * samplesPerLevel), samplesPerLevel);
        return new(probability, ReachedFailure: true, failures);
    }
}
