namespace RailRisk;

/// <summary>Tables and charts for deciding on a design.</summary>
public static class DecisionViews
{
    /// <summary>The spread of the risk index, and the probability of meeting the criterion.</summary>
    public static Table ToTable(this RiskBands bands) =>
        SimulationViews
            .Statistics(bands.RiskIndex, bands.ToString())
            .Note(
                $"It is acceptable with probability {bands.ProbabilityOfAcceptable.ToPercent()}. Seed {bands.Nominal.Seed}."
            )
            .Note(
                $"Each draw has the same {bands.Nominal.Samples} evacuations of each incident, which give {bands.Nominal.RiskIndex} with the inputs at their means."
            )
            .Warn(bands.Warnings);

    /// <summary>The median F-N curve, in a band from the 5th to the 95th percentile.</summary>
    public static Figure Chart(this RiskBands bands)
    {
        double[] deaths =
        [
            .. Steps.Geometric(1, Math.Max(bands.MostDeaths, 2), 200).Select(Math.Floor).Distinct(),
        ];
        Estimate[][] levels = [.. deaths.Select(count => bands.Frequency(count).Quantiles(0.05, 0.5, 0.95))];
        double[] Level(int index) => [.. levels.Select(level => level[index].Value)];
        Curve nominal = RiskViews.Steps("Inputs at their means", bands.Nominal.Risk.Curve);
        return RiskViews.FnChart(
            [
                nominal with
                {
                    Name = "Median, and 5th to 95th percentile",
                    X = deaths,
                    Y = Level(1),
                    Band = (Level(0), Level(2)),
                },
                nominal,
            ],
            bands.Nominal.Study.Acceptance
        );
    }

    /// <summary>Which unknown matters most. A bar to the left lowers the risk as its input grows.</summary>
    public static Figure RankingChart(this RiskBands bands)
    {
        string[] names = [.. bands.Ranking.Select(one => one.Name)];
        return Figure
            .OfRows("Standardised rank regression coefficient", names)
            .Add(Bars.InRows("Coefficient", names, bands.Ranking.Select(one => one.Coefficient)))
            .MarkX(0);
    }

    /// <summary>What each option removes and costs.</summary>
    public static Table ToTable(this DesignComparison comparison)
    {
        Appraisal terms = comparison.Appraisal;
        return Table
            .From(
                comparison.Results,
                $"Against a risk index of {comparison.Base.RiskIndex} deaths a year, which is {comparison.Base.Verdict.ZoneName}"
            )
            .Column("Option", row => row.Option.Name)
            .Column("Zone", row => row.Assessment.Verdict.ZoneName)
            .PercentColumn("Risk removed", row =>
                comparison.Base.RiskIndex.Value > 0
                    ? row.RiskRemoved.Scaled(1 / comparison.Base.RiskIndex.Value)
                    : null
            )
            .Column("Present cost", row => row.PresentCost, 3)
            .Column("Cost per life saved", row => row.CostPerLife)
            .Column("Practicable", row => row.IsPracticable switch
                {
                    true => "yes",
                    false => "no",
                    null => "too close",
                })
            .Column("On the frontier", row => row.IsOnFrontier ? "yes" : "no")
            .Note(
                $"Money is in {terms.Currency}, discounted at {Wording.Percent(terms.DiscountRate)} over {terms.Years} years, as are lives."
            )
            .Note(
                $"An option is reasonably practicable up to {Wording.Rounded(terms.DisproportionFactor)} times {Wording.Rounded(terms.ValueOfLife)} a life. Seed {comparison.Base.Seed}."
            )
            .Warn(
                comparison.Base.Verdict.IsMet
                    ? []
                    : ["The base design is intolerable, so it must be improved whatever that costs."]
            )
            .Warn(comparison.Base.Warnings)
            .Warn(
                comparison.Results.SelectMany(row =>
                    row.Assessment.Warnings.Except(comparison.Base.Warnings)
                        .Select(warning => $"{row.Option.Name}: {warning}")
                )
            );
    }

    /// <summary>Risk against cost, with the frontier of options that no other beats.</summary>
    public static Figure Chart(this DesignComparison comparison)
    {
        (string Name, double Cost, Estimate Risk, bool IsOnFrontier)[] places =
        [
            ("Base", 0, comparison.Base.RiskIndex, true),
            .. comparison
                .Results.OrderBy(row => row.PresentCost)
                .Select(row =>
                    (row.Option.Name, row.PresentCost, row.Assessment.RiskIndex, row.IsOnFrontier)
                ),
        ];
        var frontier = Array.FindAll(places, place => place.IsOnFrontier);
        return new Figure($"Present cost ({comparison.Appraisal.Currency})", RiskViews.RiskIndex)
            .WithYAxis(min: 0)
            .Add(
                Curve.Of(
                    "Frontier",
                    frontier.Select(place => place.Cost),
                    frontier.Select(place => place.Risk.Value)
                ) with
                {
                    Pen = Look.Neutral,
                    Style = CurveStyle.StepsFrom,
                }
            )
            .Add(
                places.Select(place =>
                    Curve.Of(place.Name, [place.Cost], [place.Risk]) with
                    {
                        Style = CurveStyle.Points,
                    }
                )
            );
    }

    /// <summary>Every spacing tried, with the rules that ask for it.</summary>
    public static Table ToTable(this ExitSearch search) =>
        Table
            .From(search.Trials, search.ToString())
            .Column("Spacing (m)", trial => trial.Spacing, 3)
            .Column("Exits", trial => trial.Assessment.Study.Tunnel.WaysOut().Length - 2)
            .Column(RiskViews.RiskIndex, trial => trial.Assessment.RiskIndex)
            .Column("Zone", trial => trial.Assessment.Verdict.ZoneName)
            .Column("Margin", trial => trial.Assessment.Verdict.Margin, 3)
            .Column("Widest allowed by", trial => string.Join("; ", trial.Rules))
            .Note(
                $"Judged by: {search.Trials[0].Assessment.Study.Acceptance}. The spacings of NFPA 130 are not checked against its text."
            )
            .Warn(search.Warnings);

    /// <summary>The risk index against the spacing.</summary>
    public static Figure Chart(this ExitSearch search)
    {
        Figure figure = new Figure("Exit spacing (m)", RiskViews.RiskIndex)
            .WithXAxis(log: true)
            .WithYAxis(min: 0)
            .Add(
                Curve.Of(
                    "Assessed",
                    search.Trials.Select(trial => trial.Spacing),
                    search.Trials.Select(trial => trial.Assessment.RiskIndex)
                ) with
                {
                    Style = CurveStyle.LineAndPoints,
                }
            )
            .Add(
                search.Trials.SelectMany(trial =>
                    trial.Rules.Select(rule =>
                        Curve.Of(rule, [trial.Spacing], [trial.Assessment.RiskIndex.Value]) with
                        {
                            Style = CurveStyle.Points,
                        }
                    )
                )
            );
        return search.Spacing is { } spacing ? figure.MarkX(spacing, "widest") : figure;
    }

    /// <summary>Spehl's two verdicts side by side: on the structure, and on the people.</summary>
    public static Table Beside(this StructuralCheck structure, Assessment casualties)
    {
        Verdict verdict = casualties.Verdict;
        (string Subject, string Measure, Estimate Value, double Limit, string Outcome)[] rows =
        [
            (
                "Structure",
                "Failure of the lining",
                structure.Yearly,
                structure.Target,
                structure.IsMet switch
                {
                    true => "met",
                    false => "not met",
                    null => "too close to call",
                }
            ),
            (
                "Casualties",
                verdict.GoverningDeaths is { } deaths
                    ? $"{Wording.Rounded(deaths)} or more deaths ({verdict.Criterion})"
                    : verdict.Criterion.Name,
                verdict.GoverningDeaths is { } governing
                    ? casualties.Frequency(governing)
                    : casualties.RiskIndex.Scaled(
                        verdict.Value > 0 ? verdict.Value / casualties.RiskIndex.Value : 0
                    ),
                verdict.Limit,
                $"{(verdict.IsMet ? "met" : "not met")}: {verdict.ZoneName}"
            ),
        ];
        return Table
            .From(rows)
            .Column("Verdict on", row => row.Subject)
            .Column("Measure", row => row.Measure)
            .Column("Per year", row => row.Value)
            .Column("Limit", row => row.Limit, 3)
            .Column("Outcome", row => row.Outcome)
            .Note("Both must be met; neither makes up for the other.")
            .Warn(structure.ToTable().Warnings)
            .Warn(casualties.Warnings);
    }
}
