namespace RailRisk;

/// <summary>
/// The risk of a whole tunnel, and the verdict on it. Intervals are the error of sampling only, with every
/// uncertain input at its mean.
/// </summary>
public sealed class Assessment : IHasWarnings
{
    private readonly Findings findings;

    internal Assessment(Findings findings) => this.findings = findings;

    /// <summary>The study that was assessed.</summary>
    public AssessmentStudy Study => findings.Study;

    /// <summary>Its event tree.</summary>
    public EventTree Tree => findings.Scenarios.Tree;

    /// <summary>The scenarios, the F-N curve and the contributions.</summary>
    public Risk Risk => findings.Risk.Risk;

    /// <summary>
    /// Each incident with its frequency and deaths, the greatest part of the risk first. Any one can be
    /// replayed.
    /// </summary>
    public IReadOnlyList<AssessedScenario> Scenarios => field ??= AssessedScenario.AllOf(findings);

    /// <summary>The expected deaths a year.</summary>
    public Estimate RiskIndex => findings.Risk.RiskIndex;

    /// <summary>The verdict by the study's criterion.</summary>
    public Verdict Verdict => findings.Judgement.Verdict;

    /// <summary>
    /// The samples that were asked for each incident. From 16 on they are shared out by where the variance
    /// is.
    /// </summary>
    public int Samples => findings.Sampling.Samples;

    /// <summary>How many evacuations the result rests on, over all incidents.</summary>
    public long Evacuations => findings.Tolls.Values.Distinct().Sum(toll => (long)toll.Deaths.Length);

    /// <summary>The seed of the sampling.</summary>
    public long Seed => findings.Sampling.Seed;

    /// <summary>
    /// How many fires had their smoke computed for this result; 0 if an earlier one had it all.
    /// </summary>
    public int FiresComputed => findings.FiresComputed;

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings => findings.Judgement.Warnings;

    /// <summary>The time that the computation took.</summary>
    public TimeSpan Elapsed => findings.Elapsed;

    internal SampledRisk SampledRisk => findings.Risk;

    /// <summary>
    /// Assesses a changed study on the same random numbers. The result is that of assessing it afresh, but
    /// smoke and deaths that the change leaves alone are not computed again.
    /// </summary>
    public Assessment Reassess(AssessmentStudy study)
    {
        using var monitor = new WorkMonitor("Assessing", null, default);
        Findings found = AssessmentPipeline.Run(study, findings.Sampling, monitor, earlier: findings);
        return new(found.Warned(Backfires.Between(findings, study, found.Risk)));
    }

    /// <summary>
    /// Assesses again under each alternative assumption that can be defended, on the same random numbers.
    /// </summary>
    /// <param name="progress">
    /// Hears the finished share, from 0 to 1. A notebook shows a bar without it.
    /// </param>
    /// <param name="cancellationToken">
    /// Stops the work with an <see cref="OperationCanceledException"/>.
    /// </param>
    public Robustness Robustness(
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => RailRisk.Robustness.Of(this, progress, cancellationToken);

    /// <summary>Weighs changes to this design, on the same random numbers.</summary>
    public DesignComparison Compare(IEnumerable<DesignOption> options, Appraisal appraisal) =>
        DesignComparison.Weigh(this, [.. options], appraisal);

    /// <summary>
    /// Finds the widest spacing of exits at which the risk is in the given zone or a better one.
    /// </summary>
    public ExitSearch WidestExitSpacing(RiskZone zone = RiskZone.Alarp) => ExitSearcher.Search(this, zone);

    /// <summary>How often this many or more die, per year.</summary>
    public Estimate Frequency(double deaths) => findings.Risk.Frequency(Require.Positive(deaths));

    /// <summary>
    /// The incident of one of the tree's sequences, to look at with <see cref="AssessmentStudy.Simulate"/>;
    /// null if it has none.
    /// </summary>
    public Incident? IncidentOf(Sequence sequence) =>
        sequence.Tree == Tree
            ? findings.Scenarios.IncidentOf(sequence)
            : throw new InvalidInputException(
                "That sequence is from another tree. Take one from this assessment's Tree."
            );

    /// <summary>The risk index and the verdict.</summary>
    public override string ToString() =>
        Language.Current.Translate($"{Study}: risk index {RiskIndex} deaths a year. {Verdict}");
}
