namespace RailRisk;

/// <summary>One incident of an assessment, with all the sequences that end in it.</summary>
public sealed class AssessedScenario
{
    private readonly Findings findings;

    private AssessedScenario(Findings findings, Incident incident, IEnumerable<Sequence> sequences)
    {
        this.findings = findings;
        Incident = incident;
        Sequences = sequences.Freeze();
    }

    /// <summary>The train and its fire.</summary>
    public Incident Incident { get; }

    /// <summary>The ways through the event tree that lead to it.</summary>
    public IReadOnlyList<Sequence> Sequences { get; }

    /// <summary>How often it happens, per year.</summary>
    public double Frequency => Sequences.Sum(sequence => sequence.Frequency);

    /// <summary>The expected deaths each time.</summary>
    public Estimate Deaths => field ??= Toll.MeanDeaths;

    /// <summary>Its part of the risk index, as a fraction.</summary>
    public double Share =>
        findings.Risk.Risk.RiskIndex is > 0 and var whole ? Frequency * Deaths.Value / whole : 0;

    internal AssessmentStudy Study => findings.Study;

    private Toll Toll => findings.Tolls[Incident];

    /// <summary>
    /// Follows a typical one of its samples again, with everyone's path, and explains its deaths.
    /// </summary>
    public IncidentResult Replay() => IncidentResult.Replay(Study, Incident, findings.Sampling.Seed, Toll);

    /// <summary>The incident, its frequency and its deaths.</summary>
    public override string ToString() =>
        $"{Incident}: {Wording.Rounded(Frequency, 3)} a year, {Deaths} deaths, "
        + $"{Wording.Percent(Share, 2)} of the risk";

    /// <summary>Those that can happen, the greatest part of the risk first.</summary>
    internal static FrozenList<AssessedScenario> AllOf(Findings findings) =>
        findings
            .Scenarios.Tree.Sequences.GroupBy(findings.Scenarios.IncidentOf)
            .Where(same => same.Key is not null)
            .Select(same => new AssessedScenario(findings, same.Key!, same))
            .Where(scenario => scenario.Frequency > 0)
            .OrderByDescending(scenario => scenario.Share)
            .Freeze();
}
