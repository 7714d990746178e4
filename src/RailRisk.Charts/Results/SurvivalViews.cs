namespace RailRisk;

/// <summary>Tables and charts of the survival study.</summary>
public static class SurvivalViews
{
    /// <summary>The study's inputs.</summary>
    public static Table ToTable(this SurvivalStudy study) =>
        SimulationViews.Inputs(study.ToModel(), Heading(study));

    /// <summary>The mortality, the share who meet the rescuers, and the mean times.</summary>
    public static Table ToTable(this SurvivalResult result) =>
        SimulationViews.Summary(
            Heading(result.Study),
            result.Simulation,
            [
                ("Mortality (%)", result.Mortality.Scaled(100)),
                ("Meet the rescuers (%)", result.MeetRescuers.Scaled(100)),
                ("Mean required time RT (s)", result.RequiredTime.Mean),
                ("Mean available time AT (s)", result.AvailableTime.Mean),
                ("Mean margin AT - RT (s)", result.Margin.Mean),
            ]
        );

    /// <summary>
    /// The distributions of the required and the available time. Deaths come from where they overlap.
    /// </summary>
    public static Figure Chart(this SurvivalResult result) =>
        SimulationViews.Densities("Time from ignition (s)", result.RequiredTime, result.AvailableTime);

    /// <summary>The mortality of each case.</summary>
    public static Table ToTable(this SurvivalCases cases) =>
        Table
            .From(cases.Rows, Heading(cases.Study))
            .Column("Random inputs", row => row.RandomInputs)
            .PercentColumn("Mortality", row => row.Mortality)
            .Note(Describe(cases))
            .Warn(cases.CodedWarnings);

    /// <summary>The mortality of each case, as bars.</summary>
    public static Figure Chart(this SurvivalCases cases)
    {
        string[] names = [.. cases.Rows.Select(row => row.RandomInputs)];
        return CaseAxes(names)
            .Add(Bars.InRows("Computed", names, cases.Rows.Select(row => row.Mortality.Scaled(100))));
    }

    /// <summary>Each printed mortality beside the computed one.</summary>
    public static Table ToTable(this SurvivalComparison comparison) =>
        Table
            .From(comparison.Rows, comparison.Source)
            .Column("Random inputs", row => row.Name)
            .Column("Printed (%)", row => 100 * row.Printed)
            .PercentColumn("Computed", row => row.Computed)
            .Column("Agrees", row => row.Agrees ? "yes" : "no")
            .Note(Describe(comparison.Computed))
            .Note(
                "A case agrees if rounding and the sampling error of both sides can explain the difference."
            )
            .Warn(comparison.Computed.CodedWarnings);

    /// <summary>Each printed mortality beside the computed one, as bars.</summary>
    public static Figure Chart(this SurvivalComparison comparison)
    {
        string[] names = [.. comparison.Rows.Select(row => row.Name)];
        return CaseAxes(names)
            .Add(
                Bars.InRows("Computed", names, comparison.Rows.Select(row => row.Computed.Scaled(100))),
                Bars.InRows("Printed", names, comparison.Rows.Select(row => 100 * row.Printed))
            );
    }

    private static Figure CaseAxes(string[] names) => Figure.OfRows("Mortality (%)", names).WithXAxis(min: 0);

    private static string Heading(SurvivalStudy study) =>
        $"{(study.Title.Length > 0 ? study.Title : "Survival study")}: "
        + $"{Wording.Keyword(study.Criterion)} criterion";

    private static string Describe(SurvivalCases cases) =>
        cases.Options.HasTarget
            ? $"Each case ran to the target precision, seed {cases.Options.Seed}."
            : SimulationViews.Describe(cases.Options, cases.Options.SampleLimit, " a case");
}
