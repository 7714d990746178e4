namespace RailRisk;

/// <summary>Tables and charts of a risk and its verdicts.</summary>
public static class RiskViews
{
    internal const string RiskIndex = "Risk index (deaths a year)";

    /// <summary>The F-N curve, over a criterion's zones if one is given.</summary>
    public static Figure Chart(this Risk risk, RiskCriterion? criterion = null) =>
        new[] { risk }.Chart(criterion);

    /// <summary>Several F-N curves, over a criterion's zones if one is given.</summary>
    public static Figure Chart(this IEnumerable<Risk> risks, RiskCriterion? criterion = null) =>
        FnChart(
            [
                .. risks.Select(
                    (risk, index) => Steps(risk.Name.Length > 0 ? risk.Name : $"Case {index + 1}", risk.Curve)
                ),
            ],
            criterion
        );

    /// <summary>The points of the curve.</summary>
    public static Table ToTable(this FnCurve curve) =>
        Table
            .From(curve.Points)
            .Column("Deaths, N", point => point.Deaths)
            .Column("Frequency of N or more (per year)", point => point.Frequency);

    /// <summary>The parts of a risk index.</summary>
    public static Table ToTable(this IEnumerable<Contribution> contributions) =>
        Table
            .From(contributions)
            .Column("Part", part => part.Name)
            .Column(TreeViews.Frequency, part => part.Frequency, 3)
            .Column(RiskIndex, part => part.RiskIndex, 3)
            .Column("Share (%)", part => Math.Round(100 * part.Share, 1));

    /// <summary>The twelve largest parts of a risk index, as bars.</summary>
    public static Figure Chart(this IEnumerable<Contribution> contributions)
    {
        Contribution[] largest = [.. contributions.Where(part => part.Share > 0).Take(12)];
        string[] names = [.. largest.Select(part => part.Name)];
        return Figure
            .OfRows("Share of the risk index (%)", names)
            .Add(Bars.InRows("Share", names, largest.Select(part => 100 * part.Share)));
    }

    /// <summary>Verdicts side by side, with the source of each criterion.</summary>
    public static Table ToTable(this IEnumerable<Verdict> verdicts)
    {
        Verdict[] all = [.. verdicts];
        return all.Aggregate(
            Table
                .From(all)
                .Column("Criterion", one => one.Criterion.Name)
                .Column("Zone", one => one.ZoneName)
                .Column("Governing N", one => one.GoverningDeaths)
                .Column("Value (per year)", one => one.Value, 3)
                .Column("Limit (per year)", one => one.Limit, 3)
                .Column("Margin", one => one.Value > 0 ? one.Margin : null, 3)
                .Column("Source checked", one => one.Criterion.IsChecked ? "yes" : "no")
                .Note("The margin is the limit over the value; below 1, the limit is passed."),
            (table, one) => table.Note($"{one.Criterion.Name}: {one.Criterion.Source}")
        );
    }

    internal static string Standing(RiskCriterion criterion) =>
        $"{criterion.Source} {(criterion.IsChecked ? "Checked" : "Not checked")} against the original.";

    internal static Curve Steps(string name, FnCurve curve) =>
        Curve.Of(
            name,
            curve.Points.Select(point => point.Deaths),
            curve.Points.Select(point => point.Frequency)
        ) with
        {
            Style = CurveStyle.StepsUpTo,
        };

    internal static Figure FnChart(Curve[] curves, RiskCriterion? criterion)
    {
        const double MostDecades = 9;
        FnLine[] lines = criterion is FnCriterion drawn ? [.. drawn.Upper, .. drawn.Lower] : [];
        double[] frequencies =
        [
            .. curves
                .SelectMany(curve => curve.Y.Concat(curve.Band?.Upper ?? []))
                .Where(value => value > 0)
                .Concat(lines.Where(line => line.Slope < 0).Select(line => line.Frequency))
                .DefaultIfEmpty(1e-6),
        ];
        double top = Math.Ceiling(Math.Log10(frequencies.Max()) + 0.3);
        double bottom = Math.Pow(
            10,
            Math.Clamp(Math.Floor(Math.Log10(frequencies.Min()) - 0.3), top - MostDecades, top - 3)
        );
        double right =
            2
            * curves
                .SelectMany(curve =>
                    curve.X.Where((_, index) => (curve.Band?.Upper ?? curve.Y)[index] >= bottom)
                )
                .Concat(lines.SelectMany(line => new[] { line.Deaths, line.UpTo }))
                .Where(double.IsFinite)
                .Append(50)
                .Max();
        Figure figure = new Figure("Deaths, N", "Frequency of N or more (per year)") { Height = 480 }
            .WithXAxis(min: 1, max: right, log: true)
            .WithYAxis(min: bottom, max: Math.Pow(10, top), log: true);
        return (criterion is FnCriterion zones ? Zones(figure, zones, right) : figure).Add(
            curves.Select(curve =>
                curve with
                {
                    Name = curve.X.Length > 0 ? curve.Name : $"{curve.Name}: no deaths",
                    EndsInDrop = true,
                }
            )
        );
    }

    private static Figure Zones(Figure figure, FnCriterion criterion, double right)
    {
        // Far past the axes, so that the zones still fill the chart when a user widens it.
        const double Ceiling = 1e4;
        const double Floor = 1e-30;
        const double Far = 1e6;
        const int Red = 1;
        const int Green = 2;
        const int Amber = 4;
        FnLine[] lines = [.. criterion.Upper.Concat(criterion.Lower).Where(line => line.UpTo > line.Deaths)];
        double[] deaths =
        [
            .. lines
                .SelectMany(line => new[] { line.Deaths, Math.Min(line.UpTo, Far) })
                .SelectMany(edge => new[] { edge * (1 - 1e-6), edge, edge * (1 + 1e-6) })
                .Where(edge => lines.Any(line => edge >= line.Deaths && edge <= line.UpTo))
                .Distinct()
                .Order(),
        ];
        double[] upper =
        [
            .. deaths.Select(at => Math.Min(FnCriterion.LimitAt(criterion.Upper, at), Ceiling)),
        ];
        double[] lower =
        [
            .. deaths.Zip(upper, (at, limit) => Math.Min(FnCriterion.LimitAt(criterion.Lower, at), limit)),
        ];
        Curve Zone(string name, int pen, double grey, IEnumerable<double> above, IEnumerable<double> below) =>
            new(name, [.. deaths, .. deaths.Reverse()], [.. above, .. below.Reverse()])
            {
                Style = CurveStyle.Zone,
                Pen = pen,
                Grey = grey,
                InLegend = false,
            };
        Curve Limit(double[] at) =>
            new("", deaths, at)
            {
                Pen = Look.Neutral,
                Width = 1.2,
                InLegend = false,
            };
        if (lines.Length > 0)
        {
            Caption[] labels =
            [
                new(
                    right / 1.1,
                    figure.Y.Max!.Value / 1.2,
                    $"Intolerable ({criterion.Name})",
                    "right",
                    "top"
                ),
                new(1.1 * deaths[0], upper[0] / 3, lower[0] < upper[0] ? "ALARP" : "", "left", "top"),
                new(1.1 * deaths[0], 1.2 * figure.Y.Min!.Value, "Acceptable", "left", "bottom"),
            ];
            figure = figure
                .Add(
                    Zone("Intolerable", Red, 0.16, upper.Select(_ => Ceiling), upper),
                    Zone("ALARP", Amber, 0.06, upper, lower),
                    Zone("Acceptable", Green, 0, lower, lower.Select(_ => Floor)),
                    Limit(upper),
                    Limit(lower)
                )
                .Add(labels.Where(label => label.Text.Length > 0));
        }

        FnLine[] points = [.. criterion.Upper.Where(line => line.UpTo == line.Deaths)];
        return points.Length == 0
            ? figure
            : figure.Add(
                Curve.Of(
                    $"Limit: {criterion.Name}",
                    points.Select(point => point.Deaths),
                    points.Select(point => point.Frequency)
                ) with
                {
                    Style = CurveStyle.Points,
                    Pen = Look.Neutral,
                }
            );
    }
}
