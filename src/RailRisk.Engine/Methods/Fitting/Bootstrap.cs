namespace RailRisk;

/// <summary>
/// Simulates data sets and fits each again. Tables of p-values assume known parameters, and after a fit they
/// reject far too seldom.
/// </summary>
internal static class Bootstrap
{
    /// <summary>
    /// The scaled statistics no longer depend on the size beyond this, so larger data cost no more.
    /// </summary>
    private const int LargestSimulated = 2000;

    /// <summary>With fewer, no p-value can reach 0.05.</summary>
    private const int FewestSimulated = 19;

    /// <summary>The two tests, and how many simulated data sets could not be fitted.</summary>
    public static (TestResult? KolmogorovSmirnov, TestResult? AndersonDarling, int Lost) Tests(Fit fit)
    {
        Func<RandomStream, Observations> simulate =
            fit.Data.Kind == ObservationKind.Binned ? BinnedSimulator(fit) : ExactSimulator(fit);
        FitDistances observed = FitDistances.Of(fit.Distribution, fit.Data);
        FitDistances[] simulated = Refit(fit, simulate, (sample, at) =>
            FitDistances.Of(fit.Estimation.Distribution(at), sample)
        );
        int lost = fit.Estimation.Options.Resamples - simulated.Length;
        if (simulated.Length < Math.Max(lost, FewestSimulated))
        {
            return (null, null, lost);
        }

        double PValue(Func<FitDistances, double> statistic)
        {
            // A tie counts as being as large, whichever way rounding went.
            int asLarge = simulated.Count(one => statistic(one) >= statistic(observed) * (1 - 1e-9));
            return (asLarge + 1.0) / (simulated.Length + 1);
        }

        var kolmogorovSmirnov = new TestResult(observed.Gap, PValue(one => one.ScaledGap));
        var andersonDarling = new TestResult(observed.AndersonDarling, PValue(one => one.AndersonDarling));
        return (kolmogorovSmirnov, andersonDarling, lost);
    }

    /// <summary>
    /// From resamples of the data themselves, for methods that have no likelihood to take a curvature from.
    /// </summary>
    public static Symmetric2 Covariance(Fit fit)
    {
        Observations data = fit.Data;
        double[] weights = [.. data.Points.Weights, .. data.Ranges.Select(range => range.Count)];
        Observations Resample(RandomStream stream)
        {
            double[] counts = Multinomial.Draw(Math.Ceiling(data.Count), weights, stream);
            Points exact = Points.Of(data.Points.Values.Zip(counts));
            return data.With(
                exact,
                data.Ranges.Select((range, i) => range with { Count = counts[data.Points.Count + i] })
            );
        }

        var steps = Refit(fit, Resample, (_, at) => fit.Placement.StepTo(at));
        if (steps.Length < 2)
        {
            return new(double.NaN, 0, double.NaN);
        }

        return new(
            steps.Average(step => step.AlongCentre * step.AlongCentre),
            steps.Average(step => step.AlongCentre * step.AlongSpread),
            steps.Average(step => step.AlongSpread * step.AlongSpread)
        );
    }

    /// <summary>A measure of each simulated data set that can be fitted.</summary>
    private static T[] Refit<T>(
        Fit fit,
        Func<RandomStream, Observations> simulate,
        Func<Observations, Placement, T> measure
    )
        where T : struct
    {
        RandomStream stream = RandomStream.FromSeed(fit.Estimation.Options.Seed);
        T? Measured(int index)
        {
            Observations sample = simulate(stream.Branch(index));
            return fit.Estimation.TryEstimate(sample, fit.Placement) is { } at ? measure(sample, at) : null;
        }

        return [.. Cores.Map(fit.Estimation.Options.Resamples, null, Measured).OfType<T>()];
    }

    private static Func<RandomStream, Observations> BinnedSimulator(Fit fit)
    {
        double[] withTails =
        [
            double.NegativeInfinity,
            .. fit.Data.Ranges.Select(bin => bin.Lower),
            fit.Data.Ranges[^1].Upper,
            double.PositiveInfinity,
        ];
        double[] edges = [.. withTails.Distinct()];
        double[] shares = [.. edges.Zip(edges.Skip(1), fit.Distribution.ProbabilityBetween)];
        return stream =>
        {
            double[] counts = Multinomial.Draw(fit.Data.Count, shares, stream);
            return fit.Data.With(
                Points.None,
                counts.Select((count, bin) => new Bin(edges[bin], edges[bin + 1], count))
            );
        };
    }

    /// <summary>
    /// Rounds as the data were rounded, or their ties alone would count against the family.
    /// </summary>
    private static Func<RandomStream, Observations> ExactSimulator(Fit fit)
    {
        int size = (int)Math.Min(fit.Data.Count, LargestSimulated);
        double step = fit.Data.Points.Resolution * Math.Sqrt(fit.Data.Count / size);
        double origin = fit.Data.Points.Values[0];
        double Rounded(double value)
        {
            double rounded = origin + step * Math.Round((value - origin) / step);
            bool isPossible =
                rounded > fit.Distribution.Minimum + step / 4 && rounded < fit.Distribution.Maximum;
            return isPossible ? rounded : value;
        }

        return stream =>
        {
            double[] values = new double[Lanes.RoundUp(size)];
            stream.Fill(values, 0);
            fit.Distribution.AllQuantiles(values);
            IEnumerable<double> drawn = values.Take(size);
            return Observations.Exact(step > 0 ? drawn.Select(Rounded) : drawn);
        };
    }
}
