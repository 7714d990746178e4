namespace RailRisk;

/// <summary>Draws F-N curves on logarithmic axes, over the zones of a criterion.</summary>
internal static class FnChart
{
    private const double MostDecades = 9;
    private const double FewestDecades = 3;

    /// <summary>More are the frames of sliders, of which only one shows at a time.</summary>
    private const int MostCurvesAvoided = 8;

    // Far past the axes, so that the zones still fill the chart when a user widens it.
    private const double Ceiling = 1e4;
    private const double Floor = 1e-30;
    private const double FarthestDeaths = 1e6;

    // Pens.
    private const int Red = 1;
    private const int Green = 2;
    private const int Amber = 4;

    public static Curve Steps(string name, FnCurve curve) =>
        Curve.Of(
            name,
            curve.Points.Select(point => point.Deaths),
            curve.Points.Select(point => point.Frequency)
        ) with
        {
            Style = CurveStyle.StepsUpTo,
        };

    /// <summary>Axes with room for the curves, and the zones.</summary>
    public static Figure Backdrop(Curve[] curves, RiskCriterion? criterion)
    {
        var limits = criterion as FnCriterion;
        Figure figure = Axes(curves, limits is null ? [] : [.. limits.Upper, .. limits.Lower]);
        return limits is null ? figure : WithLimitPoints(WithZones(figure, limits, curves), limits);
    }

    public static Figure Of(Curve[] curves, RiskCriterion? criterion)
    {
        static Curve Drawn(Curve curve) =>
            curve with
            {
                Name = curve.X.Length > 0 ? curve.Name : $"{curve.Name}: no deaths",
                EndsInDrop = true,
            };
        return Backdrop(curves, criterion).Add(curves.Select(Drawn));
    }

    /// <summary>
    /// Whole decades of frequency around the curves and the lines, and twice the greatest N that shows.
    /// </summary>
    private static Figure Axes(Curve[] curves, FnLine[] lines)
    {
        IEnumerable<double> onCurves = curves
            .SelectMany(curve => curve.Y.Concat(curve.Band?.Upper ?? []))
            .Where(frequency => frequency > 0);
        IEnumerable<double> onLines = lines.Where(line => line.Slope < 0).Select(line => line.Frequency);
        double[] frequencies = [.. onCurves.Concat(onLines).DefaultIfEmpty(1e-6)];
        double topDecade = Math.Ceiling(Math.Log10(frequencies.Max()) + 0.3);
        double lowestDecade = Math.Floor(Math.Log10(frequencies.Min()) - 0.3);
        double bottom = Math.Pow(
            10,
            Math.Clamp(lowestDecade, topDecade - MostDecades, topDecade - FewestDecades)
        );

        IEnumerable<double> Visible(Curve curve) =>
            curve.X.Where((_, point) => (curve.Band?.Upper ?? curve.Y)[point] >= bottom);
        double[] deaths =
        [
            50,
            .. curves.SelectMany(Visible),
            .. lines.SelectMany(line => new[] { line.Deaths, line.UpTo }),
        ];
        double right = 2 * deaths.Where(double.IsFinite).Max();
        return new Figure("Deaths, N", "Frequency of N or more (per year)") { Height = 480 }
            .WithXAxis(min: 1, max: right, log: true)
            .WithYAxis(min: bottom, max: Math.Pow(10, topDecade), log: true);
    }

    private static Figure WithZones(Figure figure, FnCriterion criterion, Curve[] curves)
    {
        double[] deaths = Corners([
            .. criterion.Upper.Concat(criterion.Lower).Where(line => line.UpTo > line.Deaths),
        ]);
        if (deaths.Length == 0)
        {
            return figure;
        }

        double[] upper =
        [
            .. deaths.Select(at => Math.Min(FnCriterion.LimitAt(criterion.Upper, at), Ceiling)),
        ];
        double[] lower =
        [
            .. deaths.Zip(upper, (at, limit) => Math.Min(FnCriterion.LimitAt(criterion.Lower, at), limit)),
        ];
        var placer = new ZoneLabels(figure, curves.Length <= MostCurvesAvoided ? curves : []);
        double Upper(double at) => FnCriterion.LimitAt(criterion.Upper, at);
        double Lower(double at) => Math.Min(FnCriterion.LimitAt(criterion.Lower, at), Upper(at));
        (double, double) Within(double at, double low, double high) =>
            at < deaths[0] || at > deaths[^1] ? (1, 0) : (low, high);
        string intolerable = $"Intolerable ({criterion.Name})";
        Caption? above = placer.Place(intolerable, at => Within(at, Upper(at), Ceiling), wish: (1, 1));
        Caption? between = placer.Place("ALARP", at => Within(at, Lower(at), Upper(at)), wish: (0, 0.75));
        Caption? below = placer.Place("Acceptable", at => Within(at, Floor, Lower(at)), wish: (0, 0));

        // A zone that has no room for its name is named in the legend.
        Curve Zone(string name, Caption? label, int pen, double grey, double[] top, double[] bottom) =>
            new(name, [.. deaths, .. deaths.Reverse()], [.. top, .. bottom.Reverse()])
            {
                Style = CurveStyle.Zone,
                Pen = pen,
                Grey = grey,
                InLegend =
                    label is null
                    && top.Zip(bottom).Any(edge => edge.First > Math.Max(edge.Second, figure.Y.Min!.Value)),
            };
        Curve Limit(double[] frequencies) =>
            new("", deaths, frequencies)
            {
                Pen = Look.Neutral,
                Width = 1.2,
                InLegend = false,
            };

        return figure
            .Add(Zone(intolerable, above, Red, grey: 0.16, [.. upper.Select(_ => Ceiling)], upper))
            .Add(Zone("ALARP", between, Amber, grey: 0.06, upper, lower))
            .Add(Zone("Acceptable", below, Green, grey: 0, lower, [.. lower.Select(_ => Floor)]))
            .Add(Limit(upper), Limit(lower))
            .Add(new[] { above, between, below }.OfType<Mark>());
    }

    /// <summary>The N at each end of a line, and just beside it, where a limit may jump.</summary>
    private static double[] Corners(FnLine[] lines)
    {
        IEnumerable<double> ends = lines.SelectMany(line =>
            new[] { line.Deaths, Math.Min(line.UpTo, FarthestDeaths) }
        );
        IEnumerable<double> beside = ends.SelectMany(end =>
            new[] { end * (1 - 1e-6), end, end * (1 + 1e-6) }
        );
        return [.. beside.Where(deaths => lines.Any(line => line.Covers(deaths))).Distinct().Order()];
    }

    private static Figure WithLimitPoints(Figure figure, FnCriterion criterion)
    {
        FnLine[] points = [.. criterion.Upper.Where(line => line.UpTo == line.Deaths)];
        Curve limit = Curve.Of(
            $"Limit: {criterion.Name}",
            points.Select(point => point.Deaths),
            points.Select(point => point.Frequency)
        );
        return points.Length == 0
            ? figure
            : figure.Add(limit with { Style = CurveStyle.Points, Pen = Look.Neutral });
    }
}
