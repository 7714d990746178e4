namespace RailRisk;

/// <summary>Tables and charts of a risk and its verdicts.</summary>
public static class RiskViews
{
    internal const string RiskIndex = "Risk index (deaths a year)";

    /// <summary>The F-N curve, over a criterion's zones if one is given.</summary>
    public static Figure Chart(this Risk risk, RiskCriterion? criterion = null) =>
        new[] { risk }.Chart(criterion);

    /// <summary>Several F-N curves, over a criterion's zones if one is given.</summary>
    public static Figure Chart(this IEnumerable<Risk> risks, RiskCriterion? criterion = null)
    {
        static Curve CurveOf(Risk risk, int index) =>
            FnChart.Steps(risk.Name.Length > 0 ? risk.Name : $"Case {index + 1}", risk.Curve);
        return FnChart.Of([.. risks.Select(CurveOf)], criterion);
    }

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
        return Table
            .From(all)
            .Column("Criterion", one => one.Criterion.Name)
            .Column("Zone", one => one.ZoneName)
            .Column("Governing N", one => one.GoverningDeaths)
            .Column("Value (per year)", one => one.Value, 3)
            .Column("Limit (per year)", one => one.Limit, 3)
            .Column("That is", one => one.Value > 0 ? one.Standing : "")
            .Column("Source checked", one => one.Criterion.IsChecked ? "yes" : "no")
            .WithNotes(all.Select(one => $"{one.Criterion.Name}: {one.Criterion.Source}"));
    }

    internal static string Standing(RiskCriterion criterion) =>
        $"{criterion.Source} {(criterion.IsChecked ? "Checked" : "Not checked")} against the original.";
}
