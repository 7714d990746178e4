namespace RailRisk;

/// <summary>
/// Au and Beck's subset simulation, with Papaioannou's adaptive conditional sampling. The interval comes from
/// independent runs.
/// </summary>
internal static class SubsetSampler
{
    private const int Runs = 10;
    private const int ChainLength = 10;
    private const int MostLevels = 20;
    private const double BestAcceptance = 0.44;

    public static ReliabilityResult Run(StandardSpace space, int samplesPerLevel, long seed)
    {
        int chains = samplesPerLevel / Runs / ChainLength;
        Require.Between(
            (long)chains * ChainLength * space.Dimensions,
            1,
            50_000_000,
            "A tenth of samplesPerLevel, times the random inputs,"
        );
        RandomStream stream = RandomStream.FromSeed(seed);
        using var monitor = new WorkMonitor("Subset simulation", null, default);
        var runs = monitor.Map(Runs, null, run => Descend(space, chains, stream.Branch(run), monitor));
        double[] values = [.. runs.Select(run => run.Probability)];
        Estimate spread = Intervals.MeanOf(values);
        if (runs.Any(run => run.Bound is not null))
        {
            double bound = runs.Max(run => run.Bound ?? run.Probability);
            return new(
                "Subset simulation",
                space,
                spread with
                {
                    Lower = 0,
                    Upper = Math.Max(bound, spread.Upper),
                },
                seed,
                new(
                    WarningCode.NotConverged,
                    "Subset simulation did not reach failure: the margin stopped falling, "
                        + $"or {MostLevels} levels were not enough. "
                        + "Read only the upper end of the interval."
                )
            );
        }

        // The runs' results are skewed, like a product of many factors.
        return new(
            "Subset simulation",
            space,
            spread.StandardError > 0
                ? Estimate.Positive(spread.Value, spread.StandardError, Runs - 1)
                : Intervals.Binomial((long)(spread.Value * samplesPerLevel), samplesPerLevel),
            seed,
            null
        );
    }

    /// <summary>A run that does not reach failure gives a bound as well.</summary>
    private static (double Probability, double? Bound) Descend(
        StandardSpace space,
        int chains,
        RandomStream stream,
        WorkMonitor monitor
    )
    {
        int size = space.Dimensions;
        int count = chains * ChainLength;
        double[] points = stream.Branch(0).Normals(count * size);
        double[] margins = space.Margins(points);
        double reached = 1;
        double stride = 0.6;
        for (int level = 1; ; level++)
        {
            monitor.Advance(0);
            int failures = margins.Count(margin => margin < 0);
            double[] sorted = [.. margins.Order()];

            // With ties at the threshold, the next level takes only what lies below them, or else all of
            // them.
            double threshold = sorted[chains] > sorted[0] ? Math.BitDecrement(sorted[chains]) : sorted[0];
            int[] seeds = [.. Enumerable.Range(0, count).Where(row => margins[row] <= threshold)];
            if (
                failures >= chains
                || (failures > 0 && threshold < 0)
                || level == MostLevels
                || seeds.Length == count
            )
            {
                return (
                    reached * failures / count,
                    failures > 0 ? null : reached * Intervals.Binomial(0, chains).Upper
                );
            }

            reached *= (double)seeds.Length / count;
            RandomStream random = stream.Branch(level);
            int[] starts =
            [
                .. Enumerable
                    .Range(0, chains)
                    .Select(chain =>
                        seeds[(int)((chain + random.Branch(0).Uniform(0)) * seeds.Length / chains)]
                    ),
            ];
            double[] state = [.. starts.SelectMany(row => points.AsSpan(row * size, size).ToArray())];
            double[] stateMargins = [.. starts.Select(row => margins[row])];
            for (int step = 0; step < ChainLength; step++)
            {
                if (step > 0)
                {
                    double accepted = Advance(
                        space,
                        state,
                        stateMargins,
                        threshold,
                        stride,
                        random.Branch(step)
                    );
                    stride = Math.Min(1, stride * Math.Exp((accepted - BestAcceptance) / Math.Sqrt(step)));
                }

                state.CopyTo(points, step * chains * size);
                stateMargins.CopyTo(margins, step * chains);
            }
        }
    }

    /// <summary>
    /// Moves every chain one step, in a way that keeps the scores standard normal. Gives the share that
    /// moved.
    /// </summary>
    private static double Advance(
        StandardSpace space,
        double[] state,
        double[] margins,
        double threshold,
        double stride,
        RandomStream random
    )
    {
        double[] trial = random.Normals(state.Length);
        double memory = Math.Sqrt(1 - stride * stride);
        for (int i = 0; i < trial.Length; i++)
        {
            trial[i] = memory * state[i] + stride * trial[i];
        }

        int accepted = 0;
        foreach (var (chain, margin) in space.Margins(trial).Index().Where(one => one.Item <= threshold))
        {
            Array.Copy(trial, chain * space.Dimensions, state, chain * space.Dimensions, space.Dimensions);
            margins[chain] = margin;
            accepted = accepted + 1;
        }

        return (double)accepted / margins.Length;
    }
}
