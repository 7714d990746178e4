namespace RailRisk;

/// <summary>Simulates data sets and fits each again. Tables of p-values assume known parameters, and after a fit they reject far too seldom.</summary>
internal static class Bootstrap
{
    /// <summary>The scaled statistics no longer depend on the size beyond this, so larger data cost no more.</summary>
    private const int LargestSimulated = 2000;

    public static (TestResult? KolmogorovSmirnov, TestResult? AndersonDarling, int Lost) Tests(Fit fit)
    {
        Observations data = fit.Data;
        Func<RandomStream, Observations> simulate =
            data.Kind == ObservationKind.Binned ? BinnedSimulator(fit) : ExactSimulator(fit);
        var observed = Distances(fit.Distribution, data);
        var simulated = Refit(fit, simulate, (sample, at) =>
            Distances(fit.Estimation.Distribution(at), sample)
        );
        int lost = fit.Estimation.Options.Resamples - simulated.Length;
        double PValue(int asLarge) => (asLarge + 1.0) / (simulated.Length + 1);
        return simulated.Length < Math.Max(lost, 19)
            ? (null, null, lost)
            : (
                new(
                    observed.Gap,
                    PValue(simulated.Count(one => one.ScaledGap >= observed.ScaledGap * (1 - 1e-9)))
                ),
                new(
                    observed.AndersonDarling,
                    PValue(
                        simulated.Count(one => one.AndersonDarling >= observed.AndersonDarling * (1 - 1e-9))
                    )
                ),
                lost
            );
    }

    /// <summary>From resamples of the data themselves, for methods that have no likelihood to take a curvature from.</summary>
    public static Symmetric2 Covariance(Fit fit)
    {
        Observations data = fit.Data;
        double[] weights = [.. data.Points.Weights, .. data.Ranges.Select(range => range.Count)];
        Observations Resample(RandomStream stream)
        {
            double[] counts = Multinomial.Draw(Math.Ceiling(data.Count), weights, stream);
            return data.With(
                Points.Of(data.Points.Values.Zip(counts)),
                data.Ranges.Select((range, i) => range with { Count = counts[data.Points.Count + i] })
            );
        }

        var steps = Refit(fit, Resample, (_, at) =>
            (
                First: (at.Centre - fit.Placement.Centre) / fit.Placement.Spread,
                Second: Math.Log(at.Spread / fit.Placement.Spread)
            )
        );
        return steps.Length < 2
            ? new(double.NaN, 0, double.NaN)
            : new(
                steps.Average(step => step.First * step.First),
                steps.Average(step => step.First * step.Second),
                steps.Average(step => step.Second * step.Second)
            );
    }

    private static T[] Refit<T>(
        Fit fit,
        Func<RandomStream, Observations> simulate,
        Func<Observations, Placement, T> measure
    )
        where T : struct
    {
        RandomStream stream = RandomStream.FromSeed(fit.Estimation.Options.Seed);
        return
        [
            .. Cores
                .Map(fit.Estimation.Options.Resamples, null, index =>
                {
                    Observations sample = simulate(stream.Branch(index));
                    return fit.Estimation.TryEstimate(sample, fit.Placement) is { } at
                        ? measure(sample, at)
                        : (T?)null;
                })
                .OfType<T>(),
        ];
    }

    private static Func<RandomStream, Observations> BinnedSimulator(Fit fit)
    {
        double[] edges =
        [
            .. fit
                .Data.Ranges.Select(bin => bin.Lower)
                .Append(fit.Data.Ranges[^1].Upper)
                .Prepend(double.NegativeInfinity)
                .Append(double.PositiveInfinity)
                .Distinct(),
        ];
        double[] shares = [.. edges.Zip(edges.Skip(1), fit.Distribution.ProbabilityBetween)];
        return stream =>
            fit.Data.With(
                Points.None,
                Multinomial
                    .Draw(fit.Data.Count, shares, stream)
                    .Select((count, bin) => new Bin(edges[bin], edges[bin + 1], count))
            );
    }

    /// <summary>Rounds as the data were rounded, or their ties alone would count against the family.</summary>
    private static Func<RandomStream, Observations> ExactSimulator(Fit fit)
    {
        int size = (int)Math.Min(fit.Data.Count, LargestSimulated);
        double step = fit.Data.Points.Resolution * Math.Sqrt(fit.Data.Count / size);
        double origin = fit.Data.Points.Values[0];
        return stream =>
        {
            double[] values = new double[Lanes.RoundUp(size)];
            stream.Fill(values, 0);
            fit.Distribution.AllQuantiles(values);
            return Observations.Exact(
                values
                    .Take(size)
                    .Select(value =>
                        step > 0
                        && origin + step * Math.Round((value - origin) / step) is var rounded
                        && rounded > fit.Distribution.Minimum + step / 4
                        && rounded < fit.Distribution.Maximum
                            ? rounded
                            : value
                    )
            );
        };
    }

    /// <summary>For bins, the gaps are taken at their edges.</summary>
    [MethodImpl(Lanes.Hot)]
    private static (double Gap, double ScaledGap, double AndersonDarling) Distances(
        Distribution distribution,
        Observations data
    )
    {
        double n = data.Count;
        double below = 0;
        double gap = 0;
        double sum = 0;
        for (int i = 0; i < data.Points.Count; i++)
        {
            var (lower, upper) = distribution.Tails(data.Points.Values[i]);
            double above = below + data.Points.Weights[i] / n;
            gap = Math.Max(gap, Math.Max(above - lower, lower - below));

            // A value at the very end of the range would make the statistic infinite.
            double Log(double share) => Math.Log(share > 0 ? share : 0.1 / n);
            sum -= (above - below) * (1 + (above + below) * Log(lower) + (2 - above - below) * Log(upper));
            below = above;
        }

        for (int i = 0; i < data.Ranges.Count; i++)
        {
            Bin bin = data.Ranges[i];
            var (lower, upper) = distribution.Tails(bin.Upper);
            below += bin.Count / n;
            gap = Math.Max(gap, Math.Abs(below - lower));
            double weight =
                distribution.ProbabilityBetween(
                    bin.Lower,
                    i + 1 < data.Ranges.Count ? data.Ranges[i + 1].Upper : bin.Upper
                ) / 2;
            sum +=
                i + 1 < data.Ranges.Count && lower * upper > 0 && double.IsFinite(bin.Upper)
                    ? weight * Elementary.Square(below - lower) / (lower * upper)
                    : 0;
        }

        return (gap, gap * Math.Sqrt(n), n * sum);
    }
}
