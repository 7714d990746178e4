namespace RailRisk;

/// <summary>What one run of the <see cref="AssessmentPipeline"/> found.</summary>
internal sealed record Findings(
    AssessmentStudy Study,
    IncidentSampling Sampling,
    ScenarioSet Scenarios,
    IReadOnlyDictionary<Incident, Toll> Tolls,
    SampledRisk Risk,
    Judgement Judgement,
    int FiresComputed,
    TimeSpan Elapsed
)
{
    /// <summary>
    /// All of them if the other study differs only in how often things happen, and otherwise none.
    /// </summary>
    public Dictionary<Incident, Toll> TollsThatHoldFor(AssessmentStudy other) =>
        Study.HasSameConsequences(other) ? new(Tolls) : [];
}
