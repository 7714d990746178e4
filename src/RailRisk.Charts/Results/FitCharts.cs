namespace RailRisk;

/// <summary>
/// Charts of data, fits and accident rates. Where a chart takes a count, it shows that many of the best fits.
/// </summary>
public static class FitCharts
{
    private const int Usual = 4;
    private const int MostPoints = 400;

    private static readonly double[] PaperShares =
    [
        0.0001,
        0.001,
        0.01,
        0.05,
        0.2,
        0.5,
        0.8,
        0.95,
        0.99,
        0.999,
        0.9999,
    ];

    /// <summary>
    /// The histogram, as a density so that bins of unequal width compare. An open bin is drawn as wide as its
    /// neighbour.
    /// </summary>
    public static Figure Chart(this Observations data) => Histogram(data, data.Bins);

    /// <summary>The fitted densities over the histogram.</summary>
    public static Figure Chart(this Fits fits, int count = Usual) =>
        Densities(fits.Data, fits.Bins, Best(fits, count));

    /// <summary>The fitted density over the histogram.</summary>
    public static Figure Chart(this Fit fit) => Densities(fit.Data, fit.Data.Bins, [fit]);

    /// <summary>The fitted minus the observed percentage in each bin.</summary>
    public static Figure ErrorChart(this Fits fits, int count = Usual)
    {
        double[] centres = Centres(DrawnEdges(fits.Bins));
        Curve ErrorsOf(Fit fit) =>
            Curve.Of(fit.Name, centres, fit.BinErrors.Select(error => 100 * error)) with
            {
                Style = CurveStyle.LineAndPoints,
            };
        return new Figure(fits.Data.Name, "Fitted minus observed (percentage points)")
            .MarkY(0)
            .Add(Best(fits, count).Select(ErrorsOf));
    }

    /// <summary>The fitted distribution functions over the data's own.</summary>
    public static Figure CdfChart(this Fits fits, int count = Usual)
    {
        Points masses = ObservedShares.Masses(fits.Data);
        var shares = new Shares(masses.Weights);
        var steps = Thin([
            .. masses
                .Values.Select((value, i) => (value, Share: shares.Before(i + 1)))
                .Where(step => double.IsFinite(step.value)),
        ]);
        double[] edges = DrawnEdges(fits.Bins);
        var observed = Curve.Of("data", steps.Select(step => step.value), steps.Select(step => step.Share));
        return new Figure(fits.Data.Name, "Probability at or below")
            .Add(
                observed with
                {
                    Pen = Look.Neutral,
                    Style =
                        fits.Data.Kind == ObservationKind.Binned ? CurveStyle.Points : CurveStyle.StepsFrom,
                }
            )
            .Add(
                Best(fits, count)
                    .Select(fit =>
                        Curve.Of(fit.Name, Steps.Even(edges[0], edges[^1], 200), fit.Distribution.Cdf)
                    )
            );
    }

    /// <summary>
    /// Observed against fitted quantiles. It shows the tails: points above the diagonal are larger than the
    /// fit expects.
    /// </summary>
    public static Figure QuantileChart(this Fits fits, int count = Usual) =>
        AgainstDiagonal(
            fits,
            count,
            $"{fits.Data.Name}, fitted",
            $"{fits.Data.Name}, observed",
            (fit, value, share) => (fit.Distribution.Quantile(share), value)
        );

    /// <summary>Observed against fitted probabilities. It shows the middle of the distribution.</summary>
    public static Figure ProbabilityChart(this Fits fits, int count = Usual) =>
        AgainstDiagonal(fits, count, "Fitted probability", "Observed probability", (fit, value, share) =>
            (fit.Distribution.Cdf(value), share)
        );

    /// <summary>
    /// The data on the family's probability paper, where that family is a straight line. A gamma fit uses
    /// lognormal paper.
    /// </summary>
    public static Figure PaperChart(this Fit fit)
    {
        FamilyForm form = fit.Estimation.Form;
        Func<double, double> paper = form.Paper ?? StandardNormal.Quantile;
        var points = Thin([
            .. ObservedShares.PlottingPositions(fit.Data).Where(point => point.Value > 0 || !form.IsPositive),
        ]);
        double[] values = [.. points.Select(point => point.Value)];

        var shares = new ChartAxis("Probability at or below (%)")
        {
            Ticks = [.. PaperShares.Select(share => (paper(share), Wording.Rounded(100 * share)))],
        };
        Curve observed = Curve.Of("data", values, points.Select(point => paper(point.Share)));
        Curve fitted = Curve.Of(fit.Name, values, value => paper(fit.Distribution.Cdf(value)));
        return new Figure(fit.Data.Name, "") { Y = shares }
            .WithXAxis(log: form.IsPositive)
            .Add(observed with { Style = CurveStyle.Points, Pen = Look.Neutral }, fitted);
    }

    /// <summary>Each period's rate with its exact interval, and the pooled rate.</summary>
    public static Figure Chart(this AccidentRecord record) =>
        new Figure("Year", $"Accidents per {record.ExposureUnit}")
            .WithYAxis(min: 0)
            .Points(
                "Rate",
                record.Periods.Select(period => period.Year),
                record.Periods.Select(period => period.Rate)
            )
            .MarkY(record.Rate.Value, "pooled");

    private static Fit[] Best(Fits fits, int count) =>
        [.. fits.Ranked.Take((int)Require.Between(count, 1, 100))];

    private static double[] DrawnEdges(IReadOnlyList<Bin> bins)
    {
        double[] edges = [bins[0].Lower, .. bins.Select(bin => bin.Upper)];
        double[] widths =
        [
            .. bins.Where(bin => !bin.IsOpen).Select(bin => bin.Upper - bin.Lower).DefaultIfEmpty(1),
        ];
        edges[0] = double.IsFinite(edges[0]) ? edges[0] : edges[1] - widths[0];
        edges[^1] = double.IsFinite(edges[^1]) ? edges[^1] : edges[^2] + widths[^1];
        return edges;
    }

    private static double[] Centres(double[] edges) =>
        [.. edges.Zip(edges.Skip(1), (from, to) => (from + to) / 2)];

    private static Figure Histogram(Observations data, IReadOnlyList<Bin> bins)
    {
        double[] edges = DrawnEdges(bins);
        double[] centres = Centres(edges);
        double[] densities = [.. bins.Select((bin, i) => bin.Count / data.Count / (edges[i + 1] - edges[i]))];
        IEnumerable<int> openBins = Enumerable
            .Range(0, bins.Count)
            .Where(i => bins[i].IsOpen && bins[i].Count > 0);
        return new Figure(data.Name, "Probability density")
            .Add(Bars.OverBins("data", edges, densities) with { Pen = Look.Neutral })
            .Add(openBins.Select(i => new Caption(centres[i], densities[i], "open", Anchor.Bottom)));
    }

    private static Figure Densities(Observations data, IReadOnlyList<Bin> bins, Fit[] fits)
    {
        double[] edges = DrawnEdges(bins);
        double[] values = Steps.Even(edges[0], edges[^1], 250);
        return Histogram(data, bins)
            .Add(fits.Select(fit => Curve.Of(fit.Name, values, fit.Distribution.Density)));
    }

    private static Figure AgainstDiagonal(
        Fits fits,
        int count,
        string xTitle,
        string yTitle,
        Func<Fit, double, double, (double X, double Y)> place
    )
    {
        var positions = Thin(ObservedShares.PlottingPositions(fits.Data));
        Curve[] curves =
        [
            .. Best(fits, count)
                .Select(fit =>
                {
                    var points = positions.Select(point => place(fit, point.Value, point.Share)).ToArray();
                    return Curve.Of(
                        fit.Name,
                        points.Select(point => point.X),
                        points.Select(point => point.Y)
                    ) with
                    {
                        Style = CurveStyle.Points,
                    };
                }),
        ];
        double[] ends = [curves[0].Y.DefaultIfEmpty().Min(), curves[0].Y.DefaultIfEmpty().Max()];
        return new Figure(xTitle, yTitle)
            .Add(curves)
            .Add(new Curve("perfect fit", ends, ends) { Pen = Look.Neutral, Width = 1 });
    }

    /// <summary>Keeps the ends whole, as the tails are what these charts are for.</summary>
    private static T[] Thin<T>(T[] points)
    {
        const int WholeAtEachEnd = 40;
        if (points.Length <= MostPoints)
        {
            return points;
        }

        int stride = points.Length / (MostPoints - 2 * WholeAtEachEnd) + 1;
        bool IsKept(int i) => i < WholeAtEachEnd || i >= points.Length - WholeAtEachEnd || i % stride == 0;
        return [.. points.Where((_, i) => IsKept(i))];
    }
}
