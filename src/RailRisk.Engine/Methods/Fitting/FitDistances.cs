namespace RailRisk;

/// <summary>How far the data's distribution function S lies from a fitted one F.</summary>
/// <param name="Gap">Kolmogorov and Smirnov's greatest |S - F|.</param>
/// <param name="ScaledGap">That times the root of n.</param>
/// <param name="AndersonDarling">n times the integral of (S - F)^2 / (F (1 - F)) dF.</param>
internal readonly record struct FitDistances(double Gap, double ScaledGap, double AndersonDarling)
{
    /// <summary>For exact or binned data.</summary>
    public static FitDistances Of(Distribution distribution, Observations data)
    {
        var (gap, integral) =
            data.Kind == ObservationKind.Binned
                ? AtEdges(distribution, data.Ranges, data.Count)
                : AtPoints(distribution, data.Points, data.Count);
        return new(gap, gap * Math.Sqrt(data.Count), data.Count * integral);
    }

    [MethodImpl(Lanes.Hot)]
    private static (double Gap, double Integral) AtPoints(
        Distribution distribution,
        Points points,
        double count
    )
    {
        // A value at the very end of the range would make the statistic infinite.
        double Log(double share) => Math.Log(share > 0 ? share : 0.1 / count);

        double before = 0;
        double gap = 0;
        double integral = 0;
        for (int i = 0; i < points.Count; i++)
        {
            var (fitted, fittedAbove) = distribution.Tails(points.Values[i]);
            double after = before + points.Weights[i] / count;
            gap = Math.Max(gap, Math.Max(after - fitted, fitted - before));

            double lowerTail = (after + before) * Log(fitted);
            double upperTail = (2 - after - before) * Log(fittedAbove);
            integral -= (after - before) * (1 + lowerTail + upperTail);
            before = after;
        }

        return (gap, integral);
    }

    /// <summary>Each inner edge weighs half the probability of the two bins beside it.</summary>
    private static (double Gap, double Integral) AtEdges(
        Distribution distribution,
        IReadOnlyList<Bin> bins,
        double count
    )
    {
        double observed = 0;
        double gap = 0;
        double integral = 0;
        for (int i = 0; i < bins.Count; i++)
        {
            var (fitted, fittedAbove) = distribution.Tails(bins[i].Upper);
            observed += bins[i].Count / count;
            gap = Math.Max(gap, Math.Abs(observed - fitted));
            if (i + 1 < bins.Count && fitted * fittedAbove > 0)
            {
                double weight = distribution.ProbabilityBetween(bins[i].Lower, bins[i + 1].Upper) / 2;
                integral += weight * Elementary.Square(observed - fitted) / (fitted * fittedAbove);
            }
        }

        return (gap, integral);
    }
}
