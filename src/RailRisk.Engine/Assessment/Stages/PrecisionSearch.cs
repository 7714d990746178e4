namespace RailRisk;

/// <summary>Assesses a study with ever more samples, on the same smoke.</summary>
internal static class PrecisionSearch
{
    /// <summary>
    /// To stop on the first small error would favour errors that are small by chance, so each round aims
    /// below the target.
    /// </summary>
    private const double Aim = 0.85;

    public static Findings Run(
        AssessmentStudy study,
        double relativeError,
        long seed,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        Findings? earlier = null;
        Require.Within(relativeError, 1e-5, 0.5, "The relative error, as a fraction,");
        TimeSpan elapsed = TimeSpan.Zero;
        int fires = 0;
        for (int samples = AssessmentStudy.UsualSamples / 2; ; )
        {
            using var monitor = new WorkMonitor($"Assessing with {samples} samples", progress, cancellation);
            Findings found = AssessmentPipeline.Run(study, new(samples, seed), monitor, earlier);
            elapsed += found.Elapsed;
            fires += found.FiresComputed;

            // With no deaths there is no relative error, and a few rounds more look for some.
            Estimate risk = found.Risk.RiskIndex;
            double shortfall =
                risk.Value > 0 ? risk.StandardError / (relativeError * risk.Value) : (samples < 256 ? 2 : 0);
            if (shortfall <= 1 || samples == AssessmentStudy.MostSamples)
            {
                Warning[] missed = shortfall <= 1 ? [] : [Missed(risk, relativeError)];
                return found.Warned(missed) with { Elapsed = elapsed, FiresComputed = fires };
            }

            double growth = Math.Clamp(Elementary.Square(shortfall / Aim), 2, 16);
            samples = (int)Math.Min(samples * growth, AssessmentStudy.MostSamples);
            earlier = found;
        }
    }

    private static Warning Missed(Estimate risk, double relativeError) =>
        new(
            WarningCode.PrecisionNotReached,
            "With the most samples, the error is "
                + $"{Wording.Percent(risk.StandardError / risk.Value, 2)} and not the "
                + $"{Wording.Percent(relativeError)} that was asked."
        );
}
