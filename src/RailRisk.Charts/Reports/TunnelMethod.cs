namespace RailRisk;

/// <summary>
/// Says how tunnels were assessed, and where that method ends. Each sentence holds for one of them or all.
/// </summary>
internal sealed class TunnelMethod(params AssessmentStudy[] studies)
{
    public IEnumerable<string> Limits =>
        [
            "Intervals in brackets are the error of sampling alone. The assumptions may matter far more.",
            .. Each(study =>
                study.Smoke.Count > 0
                    ? "The smoke is imported, and is as good as the model that it came from."
                    : "The smoke is from a fast model, which is fitted to fires in short tunnels "
                        + "and does not replace CFD."
            ),
            "Everyone who is overcome is counted as dead, and nobody is rescued.",
            "In hindcasts of two real fires, the best estimate found the deadlier side, "
                + "and gave far too many deaths.",
            "Only fires in trains are assessed. The strength of the lining is not.",
            .. Each(study =>
                study.Acceptance.IsChecked
                    ? ""
                    : "The criterion's figures are not checked against their original."
            ),
        ];

    private bool UsesDose => studies.Any(study => study.Fatality is DoseCriterion);

    public void Write(Draft draft)
    {
        draft.Heading("Method");
        draft.Text(
            Each(study =>
                study.Assumptions == Assumptions.Papers
                    ? "What the study leaves unsaid follows the papers of Yoo and Yoon."
                    : "What the study leaves unsaid follows the best estimate, "
                        + "which has all the effects that the evidence supports."
            )
        );

        draft.Heading("How often", level: 2);
        draft.Text(
            "Fires a year follow from the length L in km, "
                + "and from each type's trains a day each way n and fires per train-km r."
        );
        draft.Equation(@"f_0 = 2 \times 365 \times L \sum_k n_k r_k");
        CommonSections.SequenceEquation(draft);
        draft.Text(
            Each(study =>
                study.Events.RunsOn
                    ? "A fire starts while the train runs. "
                        + "The train then leaves, reaches a rescue point or stops short, "
                        + "while its fire grows."
                    : "A train that stops in the tunnel does so as its fire starts."
            )
        );

        draft.Heading("How many", level: 2);
        draft.Text(Each(Smoke));
        draft.Text([
            "Each person is followed from the alarm, "
                + "through the car's door and along the walkway, to an exit.",
            "Each scenario is evacuated many times, with the stop, "
                + "the occupancy and the people drawn at random.",
            .. Each(study =>
                study.Evacuation.Slowing == SmokeSlowing.None
                    ? "Smoke has no effect on their speed."
                    : "Smoke slows people."
            ),
            .. Each(study =>
                study.Traffic.IsCounted
                    ? "The passengers of other trains in the tunnel are counted."
                    : "Other trains are not counted."
            ),
        ]);
        draft.Text([
            .. Each(study => $"A death: {study.Fatality}."),
            UsesDose
                ? "The fractional effective dose, FED, "
                    + "adds up the rates of harm d along a person's path. "
                    + "Carbon dioxide quickens breathing by the factor V."
                : "",
        ]);
        if (UsesDose)
        {
            bool hasHeat = studies.Any(study => study.Fatality is DoseCriterion { Form: not DoseForm.Fds });
            string heat = hasHeat ? @" + d_{\text{heat}} + d_{\text{rad}}" : "";
            draft.Equation(
                $@"\text{{FED}} = \int_0^t \left(\left(d_{{\text{{CO}}}} + d_{{\text{{HCN}}}}\right) V + d_{{\text{{O2}}}}{heat}\right) dt"
            );
        }

        draft.Heading("The risk", level: 2);
        CommonSections.RiskEquations(draft);
        draft.Text(
            Each(study => $"Judged by: {study.Acceptance}. {RiskViews.Standing(study.Acceptance)}").Take(3)
        );
    }

    private static string Smoke(AssessmentStudy study) =>
        (study.Smoke.Count, study.ChosenModel()) switch
        {
            (> 0, _) => "The smoke is imported, and is moved along the tunnel to each train.",
            (_, SmokeModel.Parcels) =>
                "Air and smoke are followed along one tube, with one value for each section.",
            (_, SmokeModel.Mixed) => "Air and smoke are followed through a network of ducts. "
                + "Smoke is fully mixed over the section.",
            _ => "Air and smoke are followed through a network of ducts. "
                + "Smoke is in two layers, and is breathed "
                + $"{Wording.Rounded(study.Evacuation.HeadHeight)} m above the track.",
        };

    private IEnumerable<string> Each(Func<AssessmentStudy, string> sentence) =>
        studies.Select(sentence).Distinct();
}
