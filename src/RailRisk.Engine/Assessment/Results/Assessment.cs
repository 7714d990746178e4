using System.Diagnostics;

namespace RailRisk;

/// <summary>The risk of a whole tunnel, and the verdict on it. Intervals are the error of sampling only, with every uncertain input at its mean.</summary>
public sealed class Assessment
{
    private readonly IncidentRunner runner;
    private readonly Dictionary<Incident, Toll> tolls;
    private readonly Incident?[] incidents;

    internal Assessment(
        IncidentRunner runner,
        Assessment? earlier,
        IProgress<double>? progress,
        CancellationToken cancellation,
        int? threads = null
    )
    {
        long start = Stopwatch.GetTimestamp();
        using var monitor = new WorkMonitor("Assessing", progress, cancellation);
        this.runner = runner;
        Tree = runner.Study.ToTree();
        incidents = [.. Tree.Sequences.Select(sequence => AssessmentTree.IncidentOf(Study, sequence))];
        tolls = earlier is not null && earlier.Study.HasSameConsequences(Study) ? new(earlier.tolls) : [];
        Incident[][] fires =
        [
            .. incidents
                .OfType<Incident>()
                .Distinct()
                .Where(incident => !tolls.ContainsKey(incident))
                .GroupBy(incident => incident.ForSmoke)
                .Select(same => same.ToArray()),
        ];
        Toll[][] results = monitor.Map(fires.Length, threads, fire =>
            runner.Run(fires[fire], Study.Tunnel.Length / Study.StopZones).Tolls
        );
        foreach (var (incident, toll) in fires.Zip(results).SelectMany(fire => fire.First.Zip(fire.Second)))
        {
            tolls[incident] = toll;
        }

        Distribution nobody = 0;
        Risk = new(Tree, sequence => TollOf(sequence)?.Distribution ?? nobody, Study.ToString());
        FiresComputed = fires.Length;
        RiskIndex = Sum(Terms(deaths => deaths)).NotNegative();
        Verdict = Risk.Judge(Study.Acceptance);
        ModelWarnings = Tree
            .Sequences.Where(sequence => sequence.Frequency > 0)
            .Select(TollOf)
            .SelectMany(toll => toll?.Warnings ?? [])
            .Distinct()
            .Freeze();
        Warnings = ModelWarnings.Concat(SamplingWarnings()).Freeze();
        Elapsed = Stopwatch.GetElapsedTime(start);
    }

    /// <summary>The study that was assessed.</summary>
    public AssessmentStudy Study => runner.Study;

    /// <summary>Its event tree.</summary>
    public EventTree Tree { get; }

    /// <summary>The scenarios, the F-N curve and the contributions.</summary>
    public Risk Risk { get; }

    /// <summary>The expected deaths a year.</summary>
    public Estimate RiskIndex { get; }

    /// <summary>The verdict by the study's criterion.</summary>
    public Verdict Verdict { get; }

    /// <summary>The evacuations sampled for each incident.</summary>
    public int Samples => runner.Samples;

    /// <summary>The seed of the sampling.</summary>
    public long Seed => runner.Seed;

    /// <summary>How many fires had their smoke computed for this result; 0 if it only reweighted an earlier one.</summary>
    public int FiresComputed { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The time that the computation took.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The warnings about the smoke and escape models, without those about sampling error.</summary>
    internal IReadOnlyList<string> ModelWarnings { get; }

    /// <summary>Assesses a changed study on the same random numbers. If only rates, traffic and probabilities differ, no smoke is computed again.</summary>
    public Assessment Reassess(AssessmentStudy study) => new(new(study, Samples, Seed), this, null, default);

    /// <summary>Weighs changes to this design, on the same random numbers.</summary>
    public DesignComparison Compare(IEnumerable<DesignOption> options, Appraisal appraisal) =>
        new(this, [.. options], appraisal);

    /// <summary>Finds the widest spacing of exits at which the risk is in the given zone or a better one.</summary>
    public ExitSearch WidestExitSpacing(RiskZone zone = RiskZone.Alarp) => new(this, zone);

    /// <summary>How often this many or more die, per year.</summary>
    public Estimate Frequency(double deaths)
    {
        Require.Positive(deaths);
        return Sum(Terms(count => count >= deaths ? 1 : 0)).NotNegative();
    }

    /// <summary>The incident of one of the tree's sequences, to look at with <see cref="AssessmentStudy.Simulate"/>; null if it has none.</summary>
    public Incident? IncidentOf(Sequence sequence) =>
        sequence.Tree == Tree
            ? incidents[sequence.Number - 1]
            : throw new InvalidInputException(
                "That sequence is from another tree. Take one from this assessment's Tree."
            );

    /// <summary>The risk index and the verdict.</summary>
    public override string ToString() => $"{Study}: risk index {RiskIndex} deaths a year. {Verdict}";

    /// <summary>The risk index less another's. They share random numbers, so most of their errors cancel.</summary>
    internal Estimate Excess(Assessment other) =>
        Sum([.. Terms(deaths => deaths), .. other.Terms(deaths => -deaths)]);

    /// <summary>Families are independent, so their variances add, with Welch's degrees of freedom.</summary>
    private static Estimate Sum(IEnumerable<(int Family, double[] ByReplication)> terms)
    {
        const int Count = IncidentRunner.Replications;
        (double Mean, double Variance)[] families =
        [
            .. terms
                .AggregateBy(
                    term => term.Family,
                    _ => new double[Count],
                    (sum, term) => Vectors.Plus(sum, 1, term.ByReplication)
                )
                .Select(family =>
                    (
                        family.Value.Average(),
                        family.Value.Sum(value => Elementary.Square(value - family.Value.Average()))
                            / (Count * (Count - 1))
                    )
                ),
        ];
        double mean = families.Sum(family => family.Mean);
        double variance = families.Sum(family => family.Variance);
        return variance > 0
            ? Estimate.Symmetric(
                mean,
                Math.Sqrt(variance),
                (Count - 1) / families.Sum(family => Elementary.Square(family.Variance / variance))
            )
            : Estimate.Exact(mean);
    }

    private Toll? TollOf(Sequence sequence) =>
        incidents[sequence.Number - 1] is { } incident ? tolls[incident] : null;

    private (Toll Toll, double Frequency)[] Weights =>
        field ??= [
            .. Tree
                .Sequences.Where(sequence => incidents[sequence.Number - 1] is not null)
                .AggregateBy(sequence => TollOf(sequence)!, 0.0, (sum, sequence) => sum + sequence.Frequency)
                .Select(entry => (entry.Key, entry.Value)),
        ];

    private IEnumerable<(int Family, double[] ByReplication)> Terms(Func<int, double> value) =>
        Weights.Select(one =>
            (
                one.Toll.Family,
                one.Toll.Deaths.Chunk(Samples / IncidentRunner.Replications)
                    .Select(part => one.Frequency * part.Average(value))
                    .ToArray()
            )
        );

    private IEnumerable<string> SamplingWarnings() =>
        new[]
        {
            RiskIndex.Value == 0 && Weights.Any(one => one.Frequency > 0)
                ? $"Nobody dies in {Samples} samples of each incident. Rarer outcomes may be missed, so the risk is small but not shown to be 0."
                : "",
            RiskIndex.StandardError > 0.1 * RiskIndex.Value
                ? "The risk index has a sampling error of over 10 %. Use more samples."
                : "",
            Verdict.GoverningDeaths is { } deaths && Frequency(deaths).Contains(Verdict.Limit)
                ? "The limit lies within the sampling error of the F-N curve, so the verdict is too close to call. Use more samples."
                : "",
        }.Where(warning => warning.Length > 0);
}
