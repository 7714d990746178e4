namespace RailRisk;

/// <summary>A verdict under other assumptions.</summary>
public static class RobustnessViews
{
    /// <summary>The risk and the zone under each alternative.</summary>
    public static Table ToTable(this Robustness robustness)
    {
        double baseline = robustness.Base.RiskIndex.Value;
        return Table
            .From(Rows(robustness), robustness.ToString())
            .Column("Assumption", row => row.Assumption)
            .Column(RiskViews.RiskIndex, row => row.Assessment.RiskIndex)
            .Column(
                "Times the study's",
                row => baseline > 0 ? row.Assessment.RiskIndex.Value / baseline : null,
                2
            )
            .Column("Zone", row => row.Assessment.Verdict.ZoneName)
            .Column("That is", row => row.Assessment.Verdict.Standing)
            .Note(
                $"Judged by: {robustness.Base.Study.Acceptance}. "
                    + "Each is changed alone, on the same random numbers; "
                    + "several together may weigh more."
            )
            .Warn(robustness.CodedWarnings);
    }

    /// <summary>How near the limit the risk lies under each alternative, marked by its zone.</summary>
    public static Figure Chart(this Robustness robustness)
    {
        RobustnessCase[] rows = Rows(robustness);
        static double Ratio(RobustnessCase row) =>
            row.Assessment.Verdict.Value / row.Assessment.Verdict.Limit;

        // A logarithmic axis has no 0, so a case with no risk stands at its left end.
        double[] ratios = [1, .. rows.Select(Ratio).Where(ratio => ratio > 0 && double.IsFinite(ratio))];
        double least = ratios.Min() / 3;
        Curve PointsOf(IGrouping<RiskZone, (int Index, RobustnessCase Item)> zone) =>
            Curve.Of(
                zone.First().Item.Assessment.Verdict.ZoneName,
                zone.Select(row => Math.Max(Ratio(row.Item), least)),
                zone.Select(row => (double)row.Index)
            ) with
            {
                Style = CurveStyle.Points,
                Pen = PenOf(zone.Key),
            };

        Figure figure = Figure
            .OfRows("Risk over its limit, where it comes nearest", [.. rows.Select(row => row.Assumption)])
            .WithXAxis(log: true, min: least / 1.2, max: 3 * ratios.Max())
            .Add(
                rows.Index()
                    .GroupBy(row => row.Item.Assessment.Verdict.Zone)
                    .OrderBy(zone => zone.Key)
                    .Select(PointsOf)
            )
            .MarkX(1, "limit");
        return figure with
        {
            Height = 150 + 28 * rows.Length,
            Source = ("Robustness of the verdict", () => robustness.ToTable()),
        };
    }

    private static int PenOf(RiskZone zone) =>
        zone switch
        {
            RiskZone.Acceptable => 2,
            RiskZone.Alarp => 0,
            _ => 1,
        };

    private static RobustnessCase[] Rows(Robustness robustness) =>
        [
            new("As studied", robustness.Base),
            .. robustness.Cases.Select(one => one with { Assumption = $"If {one.Assumption}" }),
        ];
}
