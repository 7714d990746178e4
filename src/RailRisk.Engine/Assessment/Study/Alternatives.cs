namespace RailRisk;

/// <summary>A study with one assumption changed for another that can be defended.</summary>
/// <param name="Assumption">It completes a sentence that begins with "if".</param>
/// <param name="Study">The changed study.</param>
internal sealed record Alternative(string Assumption, AssessmentStudy Study);

/// <summary>Lists what else could be assumed. Only what would change the study is listed.</summary>
internal static class Alternatives
{
    /// <summary>In MJ/kg: between an ordinary fuel's and that fitted to Yoo's.</summary>
    private const double MiddlingHeat = 28;

    /// <summary>The share of their heat that open flames radiate.</summary>
    private const double OpenFlames = 0.3;

    public static Alternative[] To(AssessmentStudy study) =>
        [
            .. OfSmoke(study)
                .Concat(OfSlowing(study))
                .Concat(OfRadiation(study))
                .Concat(OfDose(study))
                .Append(OfDoors(study))
                .Append(OtherSet(study))
                .Where(alternative => alternative.Study with { Assumptions = study.Assumptions } != study),
        ];

    /// <summary>A user's own smoke stays as it is.</summary>
    private static IEnumerable<Alternative> OfSmoke(AssessmentStudy study)
    {
        if (study.Smoke.Count > 0)
        {
            yield break;
        }

        if (study.ChosenModel() != SmokeModel.Layered)
        {
            yield return new("smoke lies in layers", study with { SmokeModel = SmokeModel.Layered });
        }

        yield return new("smoke is fully mixed", study with { SmokeModel = SmokeModel.Mixed });

        bool isOrdinary = study.Fuel.HeatOfCombustion < MiddlingHeat;
        AssessmentStudy otherFuel = AssumptionPart.CarbonDioxide.Apply(
            AssumptionPart.Heat.Apply(study, !isOrdinary),
            !isOrdinary
        );
        yield return new(isOrdinary ? "the fuel is Yoo's" : "the fuel is an ordinary one", otherFuel);
    }

    private static IEnumerable<Alternative> OfSlowing(AssessmentStudy study)
    {
        Alternative By(SmokeSlowing law, string words) =>
            new(words, study with { Evacuation = study.Evacuation with { Slowing = law } });
        yield return By(SmokeSlowing.None, "smoke does not slow people");
        yield return By(SmokeSlowing.Fridolf, "smoke slows people by Fridolf's rule");
        yield return By(SmokeSlowing.FrantzichNilsson, "smoke slows people by Frantzich's line");
    }

    private static IEnumerable<Alternative> OfRadiation(AssessmentStudy study)
    {
        AssessmentStudy Radiating(double fraction) =>
            study with
            {
                Fuel = study.Fuel with { FlameRadiationFraction = fraction },
            };
        if (study.Fatality is not DoseCriterion { Form: not DoseForm.Fds })
        {
            yield break;
        }

        yield return new("radiation from flames is left out", Radiating(0));
        yield return new(
            "the car radiates like open flames",
            AssumptionPart.NearFlames.Apply(Radiating(OpenFlames), true)
        );
    }

    private static IEnumerable<Alternative> OfDose(AssessmentStudy study)
    {
        if (study.Fatality is not DoseCriterion dose)
        {
            yield return new(
                "a dose counts in place of the smoke front",
                study with
                {
                    Fatality = new DoseCriterion(),
                }
            );
            yield break;
        }

        Alternative With(DoseCriterion other, string words) => new(words, study with { Fatality = other });
        yield return With(dose with { Form = DoseForm.Yoo }, "the dose has Yoo's form");
        yield return With(dose with { Form = DoseForm.Purser }, "the dose has Purser's form");
        yield return With(dose with { Limit = new DoseCriterion().Limit }, "a dose of 0.3 stops everyone");
        yield return With(dose with { Limit = Dose.Probit }, "people differ in the dose that stops them");
    }

    private static Alternative OfDoors(AssessmentStudy study)
    {
        bool isHydraulic = study.Evacuation.DoorFlow is null;
        string words = isHydraulic
            ? "car doors pass the flow measured in the field"
            : "car doors pass the hydraulic flow";
        return new(words, AssumptionPart.DoorFlow.Apply(study, isHydraulic));
    }

    private static Alternative OtherSet(AssessmentStudy study) =>
        study.Assumptions == Assumptions.Papers
            ? new("all assumptions are the best estimate's", study.Under(Assumptions.BestEstimate))
            : new("all assumptions are the papers'", study.Under(Assumptions.Papers));
}
