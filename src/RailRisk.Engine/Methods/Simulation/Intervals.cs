namespace RailRisk;

/// <summary>95 % intervals from independent replications.</summary>
internal static class Intervals
{
    /// <summary>With fewer events than this, the spread between replications is too rough a guide.</summary>
    public const int FewEvents = 50;

    /// <summary>The exact interval of Clopper and Pearson (1934), which also holds with no events.</summary>
    public static Estimate Binomial(long events, long samples)
    {
        const double Tail = Estimate.TailProbability;
        long others = samples - events;
        double share = (double)events / samples;

        // With no events the usual formula would claim no error at all, so half an event stands in
        // (Jeffreys).
        double smoothed = events == 0 || others == 0 ? (events + 0.5) / (samples + 1) : share;
        double standardError = Math.Sqrt(smoothed * (1 - smoothed) / samples);
        double lower = events == 0 ? 0 : IncompleteBeta.Inverse(events, others + 1, Tail, 1 - Tail).X;
        double upper = others == 0 ? 1 : IncompleteBeta.Inverse(events + 1, others, 1 - Tail, Tail).X;
        return new(share, standardError, lower, upper);
    }

    public static Estimate Proportion(
        SamplingMethod method,
        IReadOnlyList<(long Events, long Samples)> replications
    )
    {
        long events = replications.Sum(run => run.Events);
        long samples = replications.Sum(run => run.Samples);
        if (method == SamplingMethod.MonteCarlo || Math.Min(events, samples - events) < FewEvents)
        {
            return Binomial(events, samples);
        }

        // Evenly spread samples can give every replication the same count and still miss by a fraction of a
        // sample each. That goes unseen with probability 2.5 % at a total of ln(40) samples, so the interval
        // is never narrower.
        Estimate spread = FromSpread(
            (double)events / samples,
            [.. replications.Select(run => (double)run.Events / run.Samples)]
        );
        double halfWidth = double.Hypot(
            spread.Upper - spread.Value,
            -Math.Log(Estimate.TailProbability) / samples
        );
        return new(
            spread.Value,
            Math.Max(spread.StandardError, 1.0 / samples),
            Math.Max(spread.Value - halfWidth, 0),
            Math.Min(spread.Value + halfWidth, 1)
        );
    }

    public static Estimate Mean(SamplingMethod method, IReadOnlyList<Moments> replications)
    {
        Moments all = replications.Aggregate((left, right) => left + right);
        return method == SamplingMethod.MonteCarlo || replications.Count == 1
            ? Estimate.Symmetric(all.Mean, Math.Sqrt(all.Variance / all.Count), Math.Max(all.Count - 1, 1))
            : FromSpread(all.Mean, [.. replications.Select(run => run.Mean)]);
    }

    /// <summary>The mean of independent values, with Student's interval.</summary>
    public static Estimate MeanOf(double[] values) => FromSpread(values.Average(), values);

    /// <summary>Student's interval around a value, from the spread of its independent replicates.</summary>
    public static Estimate FromSpread(double value, double[] replicates) =>
        Estimate.Symmetric(
            value,
            Math.Sqrt(Moments.Of(replicates).Variance / replicates.Length),
            replicates.Length - 1
        );
}
