namespace RailRisk;

/// <summary>An estimate by importance sampling.</summary>
/// <param name="Probability">Of failure.</param>
/// <param name="EffectiveSamples">How many samples of equal weight it is worth, by Kish's formula.</param>
internal sealed record WeightedEstimate(Estimate Probability, double EffectiveSamples)
{
    private const int FewestEffective = 30;

    public bool IsReliable => EffectiveSamples >= FewestEffective;
}

/// <summary>Samples from a mixture, and weights each sample back.</summary>
/// <param name="space">The model.</param>
/// <param name="mixture">Where to sample.</param>
/// <param name="countsFailures">False where survival is the rare event.</param>
/// <param name="unit">
/// A guess at the rare probability. Weights are in units of it, or their squares would underflow.
/// </param>
internal sealed class ImportanceSampler(
    StandardSpace space,
    SamplingMixture mixture,
    bool countsFailures,
    double unit
)
{
    private const int SamplesPerJob = 2048;

    public WeightedEstimate Run(long samples, RandomStream stream)
    {
        int jobs = (int)((samples + SamplesPerJob - 1) / SamplesPerJob);
        int CountIn(int job) => (int)Math.Min(SamplesPerJob, samples - (long)job * SamplesPerJob);
        using var monitor = new WorkMonitor("Importance sampling", null, default);
        Moments[] parts = monitor.Map(jobs, null, job =>
            Moments.Of(Weights(stream.Branch(job), CountIn(job)))
        );
        Moments weights = parts.Aggregate((left, right) => left + right);
        if (!(weights.Sum > 0))
        {
            return new(
                OfFailing(Intervals.Binomial(0, (long)(mixture.PlainShare * samples))),
                EffectiveSamples: 0
            );
        }

        Estimate rare = Estimate.Symmetric(weights.Mean, Math.Sqrt(weights.Variance / samples)).Scaled(unit);
        double sumOfSquares = weights.Squares + weights.Sum * weights.Mean;
        return new(OfFailing(rare), EffectiveSamples: weights.Sum * weights.Sum / sumOfSquares);
    }

    private Estimate OfFailing(Estimate rare) =>
        countsFailures ? rare : new(1 - rare.Value, rare.StandardError, 1 - rare.Upper, 1 - rare.Lower);

    private double[] Weights(RandomStream stream, int count)
    {
        int size = space.Dimensions;
        double[] points = stream.Branch(0).Normals(count * size);
        for (int row = 0; row < count; row++)
        {
            mixture.Move(points.AsSpan(row * size, size), pick: stream.Branch(1).Uniform(row));
        }

        double[] margins = space.Margins(points);
        double[] weights = new double[count];
        for (int row = 0; row < count; row++)
        {
            bool fails = margins[row] < 0;
            weights[row] =
                fails == countsFailures
                    ? 1 / (mixture.DensityRatio(points.AsSpan(row * size, size)) * unit)
                    : 0;
        }

        return weights;
    }
}
