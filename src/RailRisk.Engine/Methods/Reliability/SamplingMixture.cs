namespace RailRisk;

/// <summary>
/// The density that importance sampling draws from: normals around the ways to fail. A tenth stays at the
/// origin, so that no weight exceeds ten.
/// </summary>
internal sealed class SamplingMixture
{
    private const double ShareAtOrigin = 0.1;

    private readonly Component[] components;
    private readonly Shares shares;

    private SamplingMixture(int dimensions, IEnumerable<(Component Component, double Share)> others)
    {
        (Component Component, double Share)[] all =
        [
            (new(new double[dimensions], null), ShareAtOrigin),
            .. others,
        ];
        components = Array.ConvertAll(all, one => one.Component);
        shares = new(Array.ConvertAll(all, one => one.Share));
    }

    /// <summary>The share of samples that are drawn as plain Monte Carlo would.</summary>
    public double PlainShare => shares.Each[0];

    /// <summary>Unit normals on the design points, each as often as FORM finds it likely.</summary>
    public static SamplingMixture Around(int dimensions, IReadOnlyList<SurfacePoint> points) =>
        new(dimensions, OnPoints(points, 1 - ShareAtOrigin));

    /// <summary>
    /// Adds normals fitted to failures that were sampled, since with many inputs most failures can lie far
    /// from any design point.
    /// </summary>
    public static SamplingMixture Fitted(
        int dimensions,
        IReadOnlyList<SurfacePoint> points,
        IReadOnlyList<double[]> failures
    )
    {
        const double FittedShare = 0.6;
        const int FewestToFit = 50;
        SurfacePoint? NearestTo(double[] failure) =>
            points.MinBy(point => Vectors.Distance(point.Scores, failure));

        // One normal spans them all, for a surface with no distinct ways to fail.
        IEnumerable<double[][]> byPoint = failures.GroupBy(NearestTo).Select(group => group.ToArray());
        double[][][] clouds =
        [
            [.. failures],
            .. byPoint.Where(cloud => cloud.Length >= Math.Max(FewestToFit, 2 * dimensions)),
        ];
        double total = clouds.Sum(cloud => cloud.Length);
        IEnumerable<(Component, double)> fitted = clouds.Select(cloud =>
            (Component.FittedTo(cloud), FittedShare * cloud.Length / total)
        );
        return new(dimensions, OnPoints(points, 1 - ShareAtOrigin - FittedShare).Concat(fitted));
    }

    /// <summary>Turns a point of standard normal scores into one of the mixture.</summary>
    public void Move(Span<double> point, double pick)
    {
        Component component = components[shares.Find(pick, 1 - pick)];
        for (int axis = 0; axis < point.Length; axis++)
        {
            point[axis] = component.Centre[axis] + (component.Spreads?[axis] ?? 1) * point[axis];
        }
    }

    /// <summary>The mixture's density over that of the standard normal.</summary>
    public double DensityRatio(ReadOnlySpan<double> point)
    {
        double ratio = 0;
        for (int index = 0; index < components.Length; index++)
        {
            ratio += shares.Each[index] * Math.Exp(components[index].LogDensityRatio(point));
        }

        return ratio;
    }

    private static IEnumerable<(Component, double)> OnPoints(IReadOnlyList<SurfacePoint> points, double share)
    {
        double total = points.Sum(point => point.Tail);
        return points.Select(point => (new Component(point.Scores, null), share * point.Tail / total));
    }

    /// <summary>
    /// A statistic of each axis. Its noise would add up over many axes, so one that differs from their median
    /// by no more than noise explains is drawn to the median (Breiman's garrote).
    /// </summary>
    private static double[] Denoised(double[][] cloud, Func<Moments, double> statistic)
    {
        const double SquaredErrors = 4;
        double[] Of(IEnumerable<double[]> points) =>
            [
                .. Enumerable
                    .Range(0, cloud[0].Length)
                    .Select(axis => statistic(Moments.Of(points.Select(point => point[axis]).ToArray()))),
            ];

        // Neighbours in the cloud come from different runs, so its two halves show the noise.
        double[] even = Of(cloud.Where((_, index) => index % 2 == 0));
        double[] odd = Of(cloud.Where((_, index) => index % 2 == 1));
        double noiseVariance = even.Zip(odd, (one, other) => (one - other) * (one - other) / 4).Average();

        double[] values = Of(cloud);
        double median = values.Order().ElementAt(values.Length / 2);
        double Drawn(double value)
        {
            double deviation = value - median;
            bool isNoise = deviation * deviation <= SquaredErrors * noiseVariance;
            return isNoise ? median : value - SquaredErrors * noiseVariance / deviation;
        }

        return Array.ConvertAll(values, Drawn);
    }

    /// <summary>A normal with independent axes, whose standard deviations are 1 if none are given.</summary>
    private sealed record Component(double[] Centre, double[]? Spreads)
    {
        /// <summary>Below a variance of a half, the weights would have no finite variance.</summary>
        private const double LeastVariance = 0.6;

        private readonly double halfSquare = Vectors.Dot(Centre, Centre) / 2;
        private readonly double logSpreads = Spreads?.Sum(Math.Log) ?? 0;

        public static Component FittedTo(double[][] cloud)
        {
            if (cloud.Length < 4)
            {
                return new(cloud[0], null);
            }

            double[] variances = Denoised(cloud, axis => axis.Variance);
            double[] spreads = Array.ConvertAll(variances, variance =>
                Math.Sqrt(Math.Max(variance, LeastVariance))
            );
            return new(Denoised(cloud, axis => axis.Mean), spreads);
        }

        public double LogDensityRatio(ReadOnlySpan<double> point)
        {
            if (Spreads is null)
            {
                return Vectors.Dot(Centre, point) - halfSquare;
            }

            double squares = 0;
            for (int axis = 0; axis < point.Length; axis++)
            {
                double score = (point[axis] - Centre[axis]) / Spreads[axis];
                squares += point[axis] * point[axis] - score * score;
            }

            return squares / 2 - logSpreads;
        }
    }
}
