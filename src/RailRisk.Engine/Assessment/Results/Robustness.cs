namespace RailRisk;

/// <summary>An assessment with one assumption changed.</summary>
/// <param name="Assumption">The change, such as "smoke is fully mixed".</param>
/// <param name="Assessment">On the same random numbers as the first.</param>
public sealed record RobustnessCase(string Assumption, Assessment Assessment);

/// <summary>
/// Whether a verdict stands under other assumptions that can be defended. Each is changed alone, and then the
/// whole set.
/// </summary>
public sealed class Robustness : IHasWarnings
{
    private Robustness(Assessment baseline, IReadOnlyList<RobustnessCase> cases)
    {
        Base = baseline;
        Cases = cases;
    }

    /// <summary>The assessment whose verdict is tried.</summary>
    public Assessment Base { get; }

    /// <summary>One for each alternative.</summary>
    public IReadOnlyList<RobustnessCase> Cases { get; }

    /// <summary>Whether every alternative gives the same zone.</summary>
    public bool VerdictHolds => Cases.All(Agrees);

    /// <summary>
    /// The cases whose zone the sampling error leaves open. Each assessment has its other warnings.
    /// </summary>
    public IReadOnlyList<Warning> CodedWarnings =>
        Cases
            .SelectMany(one =>
                one.Assessment.CodedWarnings.Where(warning => warning.Code == WarningCode.VerdictTooClose)
                    .Select(warning => warning.About($"If {one.Assumption}"))
            )
            .Freeze();

    /// <summary>Such as "ALARP under 7 of 9 alternatives; intolerable if ...".</summary>
    public override string ToString()
    {
        string count = VerdictHolds ? $"all {Cases.Count}" : $"{Cases.Count(Agrees)} of {Cases.Count}";
        IEnumerable<string> otherwise = Cases
            .Where(one => !Agrees(one))
            .OrderByDescending(one => one.Assessment.Verdict.Zone)
            .GroupBy(one => one.Assessment.Verdict.ZoneName, one => $"if {one.Assumption}")
            .Select(same => $"; {same.Key} {Wording.List(same, "or")}");
        string zone = Wording.Capitalised(Base.Verdict.ZoneName);
        return Language.Current.Translate($"{zone} under {count} alternatives{string.Concat(otherwise)}.");
    }

    internal static Robustness Of(
        Assessment baseline,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        using var monitor = new WorkMonitor("Trying other assumptions", progress, cancellation);
        RobustnessCase Assess(Alternative other) => new(other.Assumption, baseline.Reassess(other.Study));
        return new(baseline, monitor.Each(Alternatives.To(baseline.Study), Assess));
    }

    private bool Agrees(RobustnessCase one) => one.Assessment.Verdict.Zone == Base.Verdict.Zone;
}
