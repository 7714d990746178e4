namespace RailRisk;

/// <summary>Tables and charts of a distribution.</summary>
public static class DistributionViews
{
    private const int Points = 301;

    /// <summary>The mean, standard deviation and main percentiles, in the quantity's unit.</summary>
    public static Table ToTable(this Distribution distribution) =>
        Table
            .From([distribution], distribution.ToString())
            .Column("Mean", one => one.Mean)
            .Column("sd", one => one.StandardDeviation)
            .Column("5th percentile", one => one.Quantile(0.05))
            .Column("Median", one => one.Median)
            .Column("95th percentile", one => one.Quantile(0.95));

    /// <summary>The density; for a discrete distribution, the probability of each value.</summary>
    /// <param name="distribution">The distribution.</param>
    /// <param name="quantity">The title of the horizontal axis, with its unit.</param>
    public static Figure Chart(this Distribution distribution, string quantity = "Value")
    {
        string name = distribution.ToString();
        var figure = new Figure(quantity, "Probability density").WithYAxis(min: 0);
        return distribution switch
        {
            Fixed one => figure.WithYAxis("Probability").Points(name, [one.Value], [1.0]),
            Discrete { Values.Count: > 1000 } => distribution.CdfChart(quantity),
            Discrete discrete => figure
                .WithYAxis("Probability")
                .Points(name, discrete.Values, discrete.Probabilities),
            Histogram histogram => figure.Add(
                Bars.OverBins(name, histogram.Edges, histogram.Edges.Skip(1).Select(histogram.Density))
            ),
            _ => figure.Add(
                Curve.Of(name, Span(distribution), distribution.Density) with
                {
                    Style = CurveStyle.Area,
                }
            ),
        };
    }

    /// <summary>The probability of a value at or below each x.</summary>
    /// <param name="distribution">The distribution.</param>
    /// <param name="quantity">The title of the horizontal axis, with its unit.</param>
    public static Figure CdfChart(this Distribution distribution, string quantity = "Value") =>
        new Figure(quantity, "Probability at or below")
            .WithYAxis(min: 0, max: 1.02)
            .Add(
                Curve.Of(distribution.ToString(), Span(distribution), distribution.Cdf) with
                {
                    Style = distribution.IsDiscrete ? CurveStyle.StepsFrom : CurveStyle.Line,
                }
            );

    /// <summary>
    /// Even steps over all but the far tails. A long tail is cut sooner, or it would flatten the rest.
    /// </summary>
    private static double[] Span(Distribution distribution)
    {
        double reach = 6 * (distribution.Quantile(0.8) - distribution.Quantile(0.2));
        double median = distribution.Median;
        double End(double limit, double quantile)
        {
            bool isLimitNear = Math.Abs(limit - median) <= reach / 2 || reach == 0;
            return isLimitNear ? limit : Math.Clamp(quantile, median - reach, median + reach);
        }
        return Steps.Even(
            End(distribution.Minimum, distribution.Quantile(0.001)),
            End(distribution.Maximum, distribution.UpperQuantile(0.001)),
            Points
        );
    }
}
