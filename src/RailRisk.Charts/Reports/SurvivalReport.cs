namespace RailRisk;

/// <summary>The sections of a survival study's report.</summary>
internal sealed class SurvivalReport(SurvivalStudy study, ReportOptions options)
{
    private const int UsualSamples = 500_000;

    private int Samples => options.Samples ?? UsualSamples;

    private string Title => study.Title.Length > 0 ? study.Title : "Survival study";

    private bool IsPublished => study.Criterion == SurvivalCriterion.Published;

    private SurvivalResult Result => field ??= study.Simulate(Samples, options.Seed);

    private SurvivalResult UnderOtherCriterion =>
        field ??= (
            study with
            {
                Criterion = IsPublished ? SurvivalCriterion.SmokeOvertakes : SurvivalCriterion.Published,
            }
        ).Simulate(Samples, options.Seed);

    private Tornado Tornado => field ??= study.Tornado(options: Responses.Usual with { Seed = options.Seed });

    private Warning[] Warnings => [.. Result.CodedWarnings, .. Tornado.CodedWarnings];

    public Report ToReport() =>
        new(
            Title,
            CommonSections.LanguageOf(options, study.Source, study.Title),
            ("summary", Summary),
            ("contents", CommonSections.Contents),
            ("method", Method),
            ("results", Results),
            ("sensitivity", Sensitivity),
            ("warnings", WarningsAndLimits),
            ("inputs", draft => CommonSections.Inputs(draft, study.Inputs())),
            ("references", draft =>
                CommonSections.References(draft, CommonSections.Kwak, CommonSections.Choi)
            ),
            ("reproduction", Reproduction)
        );

    private static string Rule(SurvivalCriterion criterion) =>
        criterion == SurvivalCriterion.Published
            ? "A passenger dies if the smoke reaches the portal before they are safe."
            : "A passenger dies if the smoke ever draws level with them.";

    private void Summary(Draft draft)
    {
        draft.Title(Title);
        draft.Heading("Summary");
        draft.Lead($"The mortality is {Result.Mortality.ToPercent()}.");
        draft.Text(
            Rule(study.Criterion),
            IsPublished ? "That criterion is optimistic, since smoke may pass them on the way." : ""
        );
        draft.Items(
            IsPublished
                ? "If smoke that overtakes a passenger kills, "
                    + $"it is {UnderOtherCriterion.Mortality.ToPercent()}."
                : "If smoke must reach the portal to kill, "
                    + $"it is {UnderOtherCriterion.Mortality.ToPercent()}.",
            Tornado.Bars is [var widest, ..] && widest.AtLow.Value != widest.AtHigh.Value
                ? $"This input matters most: {widest.Input.Label}."
                : "",
            CommonSections.CountOf(Warnings)
        );
        draft.Figure(Result.Chart(), "The required and the available time");
        draft.EndSummary();
    }

    private void Method(Draft draft)
    {
        draft.Heading("Method");
        draft.Figure(study.Sketch(), "The race, with each input at its mean", height: 60);
        draft.Text(
            "A passenger leaves the train at the time t₁, "
                + "and walks the distance S to the portal at the speed V₁.",
            "After a further time t₂, rescuers enter at the speed V₂. "
                + "The required time RT ends at the portal, or on meeting them."
        );
        draft.Equation(
            @"\text{RT} = t_1 + \min\left(\frac{S}{V_1}, t_2 + \frac{S - V_1 t_2}{V_1 + V_2}\right)"
        );
        draft.Text(
            "The smoke sets off at flashover, at the time t₃, with the speed V₃.",
            Rule(study.Criterion)
        );
        if (IsPublished)
        {
            draft.Equation(@"\text{AT} = t_3 + \frac{S}{V_3}");
        }

        draft.Text("Many passengers are drawn at random, and the mortality is the share who die.");
    }

    private void Results(Draft draft)
    {
        SurvivalCases cases = study.Cases(new SimulationOptions { Samples = Samples, Seed = options.Seed });
        draft.Heading("Results");
        draft.Table(Result.ToTable(), "The mortality and the mean times");
        draft.Table(cases.ToTable(), "The mortality with only some inputs random");
        draft.Warnings(cases.CodedWarnings.Except(Warnings).Texts());
    }

    private void Sensitivity(Draft draft)
    {
        draft.Heading("What matters most");
        draft.Text(
            "Each random input was fixed at its 5th and then its 95th percentile, "
                + "and each fixed input was moved by a fifth."
        );
        draft.Figure(Tornado.Chart(), "The effect of each input");
        draft.Table(Tornado.ToTable(), "The mortality at both ends of each input");
    }

    private void WarningsAndLimits(Draft draft) =>
        CommonSections.WarningsAndLimits(
            draft,
            Warnings,
            "Intervals in brackets are the error of sampling alone. The assumptions may matter far more.",
            "The smoke is a front of constant speed, and no dose is computed.",
            "Each passenger is alone: nobody queues at a door or on a walkway."
        );

    private void Reproduction(Draft draft) =>
        new Reproduction(study.Source, Samples, options.Seed)
        {
            IsChanged =
                study.Source is StudyText file
                && SurvivalReader.Study(file.Root()) with { Title = study.Title } != study,
        }.Write(draft);
}
