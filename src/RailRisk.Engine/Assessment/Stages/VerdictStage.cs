namespace RailRisk;

/// <summary>A verdict, with every reason to take care with it.</summary>
internal sealed record Judgement(Verdict Verdict, IReadOnlyList<Warning> Warnings);

/// <summary>Stage 7: holds the risk against the criterion.</summary>
internal static class VerdictStage
{
    private const double LargeRelativeError = 0.1;

    public static Judgement Judge(RiskCriterion criterion, SampledRisk risk, IncidentSampling sampling)
    {
        Verdict verdict = risk.Risk.Judge(criterion);
        return new(verdict, risk.ModelWarnings.Concat(SamplingWarnings(risk, verdict, sampling)).Freeze());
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

        if (verdict.GoverningDeaths is { } deaths && risk.Frequency(deaths).Contains(verdict.Limit))
        {
            yield return new(
                WarningCode.VerdictTooClose,
                "The limit lies within the sampling error of the F-N curve, "
                    + "so the verdict is too close to call. Use more samples."
            );
        }
    }
}
