namespace RailRisk;

/// <summary>
/// Samples from unit normals centred on the design points. A tenth stays at the origin, so that no weight
/// exceeds ten.
/// </summary>
internal static class ImportanceSampler
{
    private const double ShareAtOrigin = 0.1;
    private const int SamplesPerJob = 2048;
    private const int FewestEffective = 30;

    public static ReliabilityResult Run(FormResult form, long samples, long seed)
    {
        if (!form.Converged)
        {
            throw new InvalidInputException(
                "Importance sampling needs a design point, "
                    + "and the search for one did not converge. Use SubsetSimulation, which needs none."
            );
        }

        // With failing medians, survival is the rare event.
        bool countsFailures = form.Beta >= 0;
        double[][] centres =
        [
            new double[form.Space.Dimensions],
            .. form.Surface.Select(point => point.Scores),
        ];
        double[] tails = [.. form.Surface.Select(point => Reliability.Probability(Math.Abs(point.Beta)))];
        var shares = new Shares([
            ShareAtOrigin,
            .. tails.Select(tail => (1 - ShareAtOrigin) * tail / tails.Sum()),
        ]);
        RandomStream stream = RandomStream.FromSeed(seed);

        // Weights are in units of the first tail, or their squares would underflow.
        using var monitor = new WorkMonitor("Importance sampling", null, default);
        Moments weights = monitor
            .Map((int)((samples + SamplesPerJob - 1) / SamplesPerJob), null, job =>
                Moments.Of(
                    Weights(
                        form.Space,
                        centres,
                        shares,
                        stream.Branch(job),
                        (int)Math.Min(SamplesPerJob, samples - (long)job * SamplesPerJob),
                        countsFailures,
                        tails[0]
                    )
                )
            )
            .Aggregate((left, right) => left + right);
        Estimate rare =
            weights.Sum > 0
                ? Estimate.Symmetric(weights.Mean, Math.Sqrt(weights.Variance / samples)).Scaled(tails[0])
                : Intervals.Binomial(0, (long)(ShareAtOrigin * samples));
        double effective =
            weights.Sum > 0 ? weights.Sum * weights.Sum / (weights.Squares + weights.Sum * weights.Mean) : 0;
        return new(
            "Importance sampling",
            form.Space,
            countsFailures ? rare : new(1 - rare.Value, rare.StandardError, 1 - rare.Upper, 1 - rare.Lower),
            seed,
            effective < FewestEffective
                ? new(
                    WarningCode.NotConverged,
                    $"The estimate rests on only about {effective:F0} samples, "
                        + "so it and its interval are not reliable. "
                        + "Use more samples, or SubsetSimulation."
                )
                : null
        );
    }

    private static double[] Weights(
        StandardSpace space,
        double[][] centres,
        Shares shares,
        RandomStream stream,
        int count,
        bool countsFailures,
        double unit
    )
    {
        int size = space.Dimensions;
        double[] points = stream.Branch(0).Normals(count * size);
        double[] offsets = [.. centres.Select(centre => Vectors.Dot(centre, centre) / 2)];
        for (int row = 0; row < count; row++)
        {
            double pick = stream.Branch(1).Uniform(row);
            double[] centre = centres[shares.Find(pick, 1 - pick)];
            for (int axis = 0; axis < size; axis++)
            {
                points[row * size + axis] += centre[axis];
            }
        }

        double[] weights = space.Margins(points);
        for (int row = 0; row < count; row++)
        {
            double ratio = 0;
            for (int i = 0; i < centres.Length; i++)
            {
                ratio +=
                    shares.Each[i]
                    * Math.Exp(Vectors.Dot(centres[i], points.AsSpan(row * size, size)) - offsets[i]);
            }

            weights[row] = weights[row] < 0 == countsFailures ? 1 / (ratio * unit) : 0;
        }

        return weights;
    }
}
