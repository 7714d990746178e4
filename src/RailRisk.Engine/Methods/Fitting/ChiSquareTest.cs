namespace RailRisk;

/// <summary>Pearson's test of a fitted family.</summary>
internal static class ChiSquareTest
{
    /// <summary>In a bin, for the statistic to follow its distribution.</summary>
    public const double FewestExpected = 5;

    public static TestResult? Of(Fit fit)
    {
        Observations data = fit.Data;
        Bin[] given =
            data.Kind == ObservationKind.Binned
                ? [.. data.Ranges]
                : [.. Binning.Count(data, EquallyLikelyEdges(fit))];

        // The outer bins take in the tails, so that the expected counts sum to n.
        given[0] = given[0] with { Lower = double.NegativeInfinity };
        given[^1] = given[^1] with { Upper = double.PositiveInfinity };
        List<Bin> pooled = Pool(given, bin =>
            data.Count * fit.Distribution.ProbabilityBetween(bin.Lower, bin.Upper)
        );
        int freedom = pooled.Count - 1 - fit.Estimation.Form.Parameters.Length;
        if (freedom < 1)
        {
            return null;
        }

        // Those degrees of freedom hold only for maximum likelihood on the very bins tested (Chernoff and
        // Lehmann).
        bool areTheFittedBins = data.Kind == ObservationKind.Binned && pooled.Count == given.Length;
        bool isLikeliest = fit.Estimation.Options.Method == FitMethod.MaximumLikelihood;
        if (
            (areTheFittedBins && isLikeliest ? fit.Distribution : FittedTo(pooled, fit))
            is not { } distribution
        )
        {
            return null;
        }

        double Expected(Bin bin) => data.Count * distribution.ProbabilityBetween(bin.Lower, bin.Upper);
        return TestResult.OfChiSquare(Statistic(pooled.Select(bin => (bin.Count, Expected(bin)))), freedom);
    }

    public static double Statistic(IEnumerable<(double Observed, double Expected)> counts) =>
        counts.Sum(count => Elementary.Square(count.Observed - count.Expected) / count.Expected);

    /// <summary>About 2 n^0.4 bins, with edges midway between the steps of rounded data.</summary>
    private static double[] EquallyLikelyEdges(Fit fit)
    {
        Points points = fit.Data.Points;
        double usual = 2 * Math.Pow(points.Total, 0.4);
        double mostThatFill = points.Total / (FewestExpected + 1);
        int count = (int)Math.Clamp(Math.Min(usual, mostThatFill), 2, 200);

        double step = points.Resolution;
        double origin = points.Values[0] + step / 2;
        double BetweenSteps(double edge) =>
            step > 0 ? origin + step * Math.Round((edge - origin) / step) : edge;
        IEnumerable<double> inner = Enumerable
            .Range(1, count - 1)
            .Select(edge => fit.Distribution.Quantile((double)edge / count));
        return [double.NegativeInfinity, .. inner.Select(BetweenSteps).Distinct(), double.PositiveInfinity];
    }

    /// <summary>
    /// The same family by maximum likelihood on these bins; null if it cannot be fitted to them.
    /// </summary>
    private static Distribution? FittedTo(List<Bin> bins, Fit fit)
    {
        FitOptions options = fit.Estimation.Options with { Method = FitMethod.MaximumLikelihood };
        Estimation estimation = fit.Estimation with { Options = options };
        Observations binned = Observations.Binned(
            [bins[0].Lower, .. bins.Select(bin => bin.Upper)],
            bins.Select(bin => bin.Count)
        );
        return estimation.TryEstimate(binned, fit.Placement) is { } placement
            ? estimation.Distribution(placement)
            : null;
    }

    private static List<Bin> Pool(Bin[] bins, Func<Bin, double> expected)
    {
        List<Bin> pooled = [bins[0]];
        void Join(Bin next) => pooled[^1] = new(pooled[^1].Lower, next.Upper, pooled[^1].Count + next.Count);
        foreach (Bin bin in bins.Skip(1))
        {
            // A new bin starts only when both the last one and all that is left expect enough.
            if (
                expected(pooled[^1]) < FewestExpected
                || expected(bin with { Upper = double.PositiveInfinity }) < FewestExpected
            )
            {
                Join(bin);
            }
            else
            {
                pooled.Add(bin);
            }
        }

        return pooled;
    }
}
