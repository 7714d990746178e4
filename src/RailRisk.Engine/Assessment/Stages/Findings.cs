using System.Collections.Concurrent;

namespace RailRisk;

/// <summary>What earlier runs have worked out, by stage.</summary>
/// <param name="Smoke">It holds for any study whose fires are the same.</param>
/// <param name="Tolls">They hold for any study that differs only in how often things happen.</param>
internal sealed record StageCache(
    SmokeCache Smoke,
    ConcurrentDictionary<(Incident, OccasionDesign), Toll> Tolls
)
{
    public static StageCache Empty() => new(new(), []);
}

/// <summary>What one run of the <see cref="AssessmentPipeline"/> found.</summary>
internal sealed record Findings(
    AssessmentStudy Study,
    IncidentSampling Sampling,
    ScenarioSet Scenarios,
    IReadOnlyDictionary<Incident, Toll> Tolls,
    SampledRisk Risk,
    Judgement Judgement,
    StageCache Cache,
    int FiresComputed,
    TimeSpan Elapsed
)
{
    public Findings Warned(IEnumerable<Warning> warnings) =>
        this with
        {
            Judgement = Judgement with { Warnings = Judgement.Warnings.Concat(warnings).Freeze() },
        };

    /// <summary>What of this run still holds for another study.</summary>
    public StageCache CacheFor(AssessmentStudy other) =>
        Study.HasSameConsequences(other) ? Cache : Cache with { Tolls = [] };
}
