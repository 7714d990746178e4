namespace RailRisk;

/// <summary>A verdict, with every reason to take care with it.</summary>
internal sealed record Judgement(Verdict Verdict, IReadOnlyList<Warning> Warnings);

/// <summary>Stage 7: holds the risk against the criterion.</summary>
internal static class VerdictStage
{
    private const double LargeRelativeError = 0.1;

    public static Judgement Judge(AssessmentStudy study, SampledRisk risk, IncidentSampling sampling)
    {
        Verdict verdict = risk.Risk.Judge(study.Acceptance);
        IEnumerable<Warning> warnings =
        [
            .. risk.ModelWarnings,
            .. SamplingWarnings(risk, verdict, sampling),
            .. Omissions(study),
            .. CategoryWarnings(study),
        ];
        return new(verdict, warnings.Freeze());
    }

    private static IEnumerable<Warning> Omissions(AssessmentStudy study)
    {
        if (
            study.Assumptions == Assumptions.Papers
            && AssumptionPart.EffectsLeftOut(study) is [_, ..] leftOut
        )
        {
            yield return new(
                WarningCode.EffectsLeftOut,
                $"These are the papers' assumptions, which leave out {Wording.List(leftOut)}. "
                    + "The risk may be many times higher. "
                    + "Use assumptions = \"best-estimate\", or check the verdict's robustness."
            );
        }
    }

    private static IEnumerable<Warning> CategoryWarnings(AssessmentStudy study)
    {
        double longestRun = study.Tunnel.LongestRun;
        foreach (
            Train train in study.Trains.Where(train =>
                study.Events.RunsOn && longestRun > RunningTrain.MostBetweenHavens(train)
            )
        )
        {
            yield return new(
                WarningCode.TrainStopsShort,
                $"{train.Name} is of category {train.Category}, "
                    + "for which the TSI allows "
                    + $"{Wording.Rounded(RunningTrain.MostBetweenHavens(train) / 1000)} km between "
                    + "portals or rescue points. "
                    + $"Here there are {Wording.Rounded(longestRun / 1000, 3)} km, "
                    + "so many of its fires stop short. Check its category, or add a rescue point."
            );
        }
    }

    private static IEnumerable<Warning> SamplingWarnings(
        SampledRisk risk,
        Verdict verdict,
        IncidentSampling sampling
    )
    {
        if (risk.RiskIndex.Value == 0 && risk.HasIncidents)
        {
            yield return new(
                WarningCode.NoDeathsSampled,
                $"Nobody dies in {sampling.Samples} samples of each incident. "
                    + "Rarer outcomes may be missed, so the risk is small but not shown to be 0."
            );
        }

        if (risk.RiskIndex.StandardError > LargeRelativeError * risk.RiskIndex.Value)
        {
            yield return new(
                WarningCode.LargeSamplingError,
                "The risk index has a sampling error of over 10 %. Use more samples."
            );
        }

        if (
            verdict.GoverningDeaths is { } deaths
            && risk.Frequency(deaths).Contains(verdict.Limit)
            && !IsSurelyOver(risk, verdict)
        )
        {
            yield return new(
                WarningCode.VerdictTooClose,
                "The limit lies within the sampling error of the F-N curve, "
                    + "so the verdict is too close to call. Use more samples."
            );
        }
    }

    /// <summary>
    /// The far end of a curve rests on a few samples, but another part of it may settle the verdict.
    /// </summary>
    private static bool IsSurelyOver(SampledRisk risk, Verdict verdict) =>
        verdict.Criterion is FnCriterion lines
        && risk.Risk.Curve.Points.Any(point =>
            FnCriterion.LimitAt(lines.Upper, point.Deaths) is var limit
            && point.Frequency > limit
            && risk.Frequency(point.Deaths).Lower > limit
        );
}
