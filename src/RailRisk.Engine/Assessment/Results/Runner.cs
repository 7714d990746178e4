namespace RailRisk;

/// <summary>
/// What is kept of one assessment, which is small enough to store or to send from another machine.
/// </summary>
/// <param name="RiskIndex">In deaths a year.</param>
/// <param name="OverLimit">The risk over its limit, where it comes nearest.</param>
/// <param name="Zone">The verdict.</param>
/// <param name="Steps">The F-N curve, with its sampling error.</param>
/// <param name="Warnings">Reasons to take care.</param>
internal sealed record Outcome(
    Estimate RiskIndex,
    Estimate OverLimit,
    RiskZone Zone,
    Outcome.Step[] Steps,
    Warning[] Warnings
)
{
    /// <param name="risk">The risk.</param>
    /// <param name="criterion">What it is judged by.</param>
    /// <param name="sampled">Whose relative errors it shares.</param>
    /// <param name="warnings">Reasons to take care.</param>
    public static Outcome Of(
        Risk risk,
        RiskCriterion criterion,
        SampledRisk sampled,
        IEnumerable<Warning> warnings
    )
    {
        static Estimate Like(Estimate pattern, double value) =>
            pattern.Value == value ? pattern
            : pattern.Value > 0 ? pattern.Scaled(value / pattern.Value) with { Value = value }
            : Estimate.Exact(value);
        Verdict verdict = risk.Judge(criterion);
        Estimate governing = verdict.GoverningDeaths is { } deaths
            ? sampled.Frequency(deaths)
            : sampled.RiskIndex;
        double overLimit = verdict.Value > 0 ? Math.Min(verdict.Value / verdict.Limit, double.MaxValue) : 0;
        Estimate riskIndex =
            risk == sampled.Risk ? sampled.RiskIndex : Like(sampled.RiskIndex, risk.RiskIndex);
        return new(
            riskIndex,
            Like(governing, overLimit),
            verdict.Zone,
            [.. risk.Curve.Points.Select(point => new Step(point.Deaths, point.Frequency))],
            [.. warnings]
        );
    }

    public static Outcome Of(Assessment assessment, double? deaths = null) =>
        Of(
            assessment.Risk,
            assessment.Study.Acceptance,
            assessment.SampledRisk,
            assessment.CodedWarnings
        ) with
        {
            Frequency = deaths is { } least ? assessment.Frequency(least) : null,
        };

    /// <summary>Of as many deaths as were asked for, or more, per year.</summary>
    public Estimate? Frequency { get; init; }

    /// <summary>A risk that has these steps as its curve.</summary>
    public static Risk RiskOf(IReadOnlyList<Step> steps) =>
        new(
            steps.Select(
                (step, index) =>
                    new Scenario(
                        "",
                        Math.Max(
                            step.Frequency - (index + 1 < steps.Count ? steps[index + 1].Frequency : 0),
                            0
                        ),
                        step.Deaths
                    )
            )
        );

    public double FrequencyOf(double deaths) =>
        Array.Find(Steps, step => step.Deaths >= deaths)?.Frequency ?? 0;

    /// <summary>How often this many or more die, per year.</summary>
    internal sealed record Step(double Deaths, double Frequency);
}

/// <summary>One assessment of a study's file, which any machine can make.</summary>
/// <param name="Settings">Changes to the file, such as "tunnel.length_m=6000".</param>
/// <param name="Samples">Evacuations of each incident.</param>
/// <param name="Seed">Picks the random numbers.</param>
internal sealed record Job(string[] Settings, int Samples, long Seed)
{
    /// <summary>If set, the frequency of this many deaths or more is wanted too.</summary>
    public double? Deaths { get; init; }

    /// <summary>If above 0, it is one of this many draws of the study's unknowns.</summary>
    public int Draws { get; init; }

    /// <summary>Which one, from 0.</summary>
    public int Draw { get; init; }
}

/// <summary>
/// A place where many assessments are made and kept, in place of this process's memory. See <c>Batch</c>.
/// </summary>
public abstract record Runner
{
    private protected Runner() { }

    /// <summary>One outcome for each job, or else an error. The study must be as its file has it.</summary>
    internal abstract Outcome[] Run(AssessmentStudy study, IReadOnlyList<Job> jobs, string title);
}
