namespace RailRisk;

/// <summary>Tables and charts for deciding on a design.</summary>
public static class DecisionViews
{
    /// <summary>The spread of the risk index, and the probability of meeting the criterion.</summary>
    public static Table ToTable(this RiskBands bands) =>
        SimulationViews
            .Statistics(bands.RiskIndex, bands.ToString(), least: 0)
            .Note(
                "Tolerable includes the ALARP zone. The stricter test, acceptable with no further measures, "
                    + $"is met with probability {bands.ProbabilityOfAcceptable.ToPercent()}. "
                    + $"Seed {bands.Nominal.Seed}."
            )
            .Note(
                $"Each draw has the same {bands.Nominal.Samples} evacuations of each incident, "
                    + $"which give {bands.Nominal.RiskIndex} with the inputs at their means."
            )
            .Warn(bands.CodedWarnings);

    /// <summary>The median F-N curve, in a band from the 5th to the 95th percentile.</summary>
    public static Figure Chart(this RiskBands bands)
    {
        double[] deaths =
        [
            .. Steps.Geometric(1, Math.Max(bands.MostDeaths, 2), 200).Select(Math.Floor).Distinct(),
        ];
        Estimate[][] percentiles =
        [
            .. deaths.Select(count => bands.Frequency(count).Quantiles(0.05, 0.5, 0.95)),
        ];
        double[] Percentile(int index) => [.. percentiles.Select(atCount => atCount[index].Value)];

        var median = new Curve("Median, and 5th to 95th percentile", deaths, Percentile(1))
        {
            Style = CurveStyle.StepsUpTo,
            Band = new(Percentile(0), Percentile(2)),
        };
        Curve nominal = FnChart.Steps("Inputs at their means", bands.Nominal.Risk.Curve);
        return FnChart.Of([median, nominal], bands.Nominal.Study.Acceptance);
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
        Assessment baseline = comparison.Base;
        Estimate? ShareRemoved(DesignResult row) =>
            baseline.RiskIndex.Value > 0 ? row.RiskRemoved.Scaled(1 / baseline.RiskIndex.Value) : null;
        static string Practicable(DesignResult row) =>
            row.IsPracticable switch
            {
                true => "yes",
                false => "no",
                null => "too close",
            };

        string title =
            $"Against a risk index of {baseline.RiskIndex} deaths a year, "
            + $"which is {baseline.Verdict.ZoneName}";
        string discounting = $"discounted at {Wording.Percent(terms.DiscountRate)} over {terms.Years} years";
        string most =
            $"{Wording.Rounded(terms.DisproportionFactor)} times {Wording.Rounded(terms.ValueOfLife)}";
        return Table
            .From(comparison.Results, title)
            .Column("Option", row => row.Option.Name)
            .Column("Zone", row => row.Assessment.Verdict.ZoneName)
            .PercentColumn("Risk removed", ShareRemoved)
            .Column("Present cost", row => row.PresentCost, 3)
            .Column("Cost per life saved", row => row.CostPerLife)
            .Column("Practicable", Practicable)
            .Column("On the frontier", row => row.IsOnFrontier ? "yes" : "no")
            .Note($"Money is in {terms.Currency}, {discounting}, as are lives.")
            .Note($"An option is reasonably practicable up to {most} a life. Seed {baseline.Seed}.")
            .Warn(comparison.CodedWarnings);
    }

    /// <summary>Risk against cost, with the frontier of options that no other beats.</summary>
    public static Figure Chart(this DesignComparison comparison)
    {
        static Choice ChoiceOf(DesignResult row) =>
            new(row.Option.Name, row.PresentCost, row.Assessment.RiskIndex, row.IsOnFrontier);
        var doNothing = new Choice("Base", Cost: 0, comparison.Base.RiskIndex, IsOnFrontier: true);
        Choice[] choices =
        [
            doNothing,
            .. comparison.Results.OrderBy(row => row.PresentCost).Select(ChoiceOf),
        ];
        Choice[] unbeaten = Array.FindAll(choices, choice => choice.IsOnFrontier);

        Curve frontier = Curve.Of(
            "Frontier",
            unbeaten.Select(choice => choice.Cost),
            unbeaten.Select(choice => choice.Risk.Value)
        );
        Figure figure = new Figure($"Present cost ({comparison.Appraisal.Currency})", RiskViews.RiskIndex)
            .WithYAxis(min: 0)
            .Add(frontier with { Pen = Look.Neutral, Style = CurveStyle.StepsFrom });
        return choices.Aggregate(figure, (drawn, choice) =>
            drawn.Points(choice.Name, [choice.Cost], [choice.Risk])
        );
    }

    /// <summary>Every spacing tried, with the rules that ask for it.</summary>
    public static Table ToTable(this ExitSearch search) =>
        Table
            .From(search.Trials, search.ToString())
            .Column("Spacing (m)", trial => trial.Spacing, 3)
            .Column("Exits", trial => trial.Assessment.Study.Tunnel.ExitCount)
            .Column(RiskViews.RiskIndex, trial => trial.Assessment.RiskIndex)
            .Column("Zone", trial => trial.Assessment.Verdict.ZoneName)
            .Column("That is", trial => trial.Assessment.Verdict.Standing)
            .Column("Widest allowed by", trial => string.Join("; ", trial.Rules))
            .Note(
                $"Judged by: {search.Trials[0].Assessment.Study.Acceptance}. "
                    + "The spacings of NFPA 130 are not checked against its text."
            )
            .Warn(search.CodedWarnings);

    /// <summary>The risk index against the spacing.</summary>
    public static Figure Chart(this ExitSearch search)
    {
        Curve assessed = Curve.Of(
            "Assessed",
            search.Trials.Select(trial => trial.Spacing),
            search.Trials.Select(trial => trial.Assessment.RiskIndex)
        );
        Figure figure = new Figure("Exit spacing (m)", RiskViews.RiskIndex)
            .WithXAxis(log: true)
            .WithYAxis(min: 0)
            .Add(assessed with { Style = CurveStyle.LineAndPoints });
        foreach (ExitTrial trial in search.Trials)
        {
            foreach (string rule in trial.Rules)
            {
                figure = figure.Points(rule, [trial.Spacing], [trial.Assessment.RiskIndex.Value]);
            }
        }

        return search.Spacing is { } spacing ? figure.MarkX(spacing, "widest") : figure;
    }

    /// <summary>Spehl's two verdicts side by side: on the structure, and on the people.</summary>
    public static Table Beside(this StructuralCheck structure, Assessment casualties) =>
        Table
            .From([OnStructure(structure), OnPeople(casualties)])
            .Column("Verdict on", row => row.Subject)
            .Column("Measure", row => row.Measure)
            .Column("Per year", row => row.Value)
            .Column("Limit", row => row.Limit, 3)
            .Column("Outcome", row => row.Outcome)
            .Note("Both must be met; neither makes up for the other.")
            .Warn(structure.CodedWarnings)
            .Warn(casualties.CodedWarnings);

    private static Finding OnStructure(StructuralCheck check)
    {
        string outcome = check.IsMet switch
        {
            true => "met",
            false => "not met",
            null => "too close to call",
        };
        return new("Structure", "Failure of the lining", check.Yearly, check.Target, outcome);
    }

    private static Finding OnPeople(Assessment assessment)
    {
        Verdict verdict = assessment.Verdict;
        string outcome = $"{(verdict.IsMet ? "met" : "not met")}: {verdict.ZoneName}";
        if (verdict.GoverningDeaths is { } deaths)
        {
            string measure = $"{Wording.Rounded(deaths)} or more deaths ({verdict.Criterion})";
            return new("Casualties", measure, assessment.Frequency(deaths), verdict.Limit, outcome);
        }

        // Any other figure is given the relative error of the risk index.
        double perRiskIndex = verdict.Value > 0 ? verdict.Value / assessment.RiskIndex.Value : 0;
        return new(
            "Casualties",
            verdict.Criterion.Name,
            assessment.RiskIndex.Scaled(perRiskIndex),
            verdict.Limit,
            outcome
        );
    }

    private sealed record Choice(string Name, double Cost, Estimate Risk, bool IsOnFrontier);

    private sealed record Finding(
        string Subject,
        string Measure,
        Estimate Value,
        double Limit,
        string Outcome
    );
}
