namespace RailRisk;

/// <summary>
/// The smoke that the runs of an exploration share. It is no part of its value, so any two are equal.
/// </summary>
internal sealed class SharedSmoke
{
    private Findings? last;

    /// <summary>Just what assessing it afresh would give.</summary>
    public Assessment Assess(AssessmentStudy study, int samples, long seed, WorkMonitor monitor)
    {
        last = AssessmentPipeline.Run(study, new(samples, seed), monitor, earlier: last);
        return new(last);
    }

    public override bool Equals(object? obj) => obj is SharedSmoke;

    public override int GetHashCode() => 0;
}

/// <summary>A run of an assessment, with its whole curve.</summary>
internal sealed record AssessmentRun(Estimate Value, Outcome Outcome) : CostlyRun(Value);

/// <summary>One figure of an assessment, as a function of the numbers that an exploration varies.</summary>
internal sealed record AssessmentFunction(Exploration Exploration)
    : CostlyFunction(new FrozenList<Output>([Exploration.Measure.Output]))
{
    private const int RoughSamples = 8;

    /// <summary>What is said of the sampling of one run says little of many.</summary>
    private static readonly WarningCode[] OfOneRun =
    [
        WarningCode.LargeSamplingError,
        WarningCode.VerdictTooClose,
        WarningCode.NoDeathsSampled,
    ];

    public override bool IsLogarithmic => true;

    public override string Method =>
        $"Each run is a whole assessment, on the same fires and people, with seed {Exploration.Seed}.";

    public override void Evaluate(Block block)
    {
        double[] PointOf(int row) => [.. Exploration.Ranges.Select((_, input) => block.Value(input, row))];
        CostlyRun[] runs = Run(
            [.. Enumerable.Range(0, block.Count).Select(PointOf)],
            "Assessing",
            isRough: false
        );
        runs.Select(run => run.Value.Value).ToArray().CopyTo(block.Output(0));
    }

    public override CostlyRun[] Run(
        Model model,
        IReadOnlyList<double[]> points,
        string title,
        bool isRough = false
    ) => Run(points, title, isRough);

    private CostlyRun[] Run(IReadOnlyList<double[]> points, string title, bool isRough)
    {
        bool isQuick = Exploration.Study.ChosenModel() == SmokeModel.Parcels;
        int samples = Exploration.Samples
            ?? (isRough ? RoughSamples : AssessmentStudy.UsualSamples / (isQuick ? 1 : 2));
        Outcome[] outcomes = Exploration.Runner is { } runner
            ? runner.Run(Exploration.Study, [.. points.Select(point => JobOf(point, samples))], title)
            : Here(points, samples, title);
        CostlyRun RunOf(Outcome outcome) =>
            new AssessmentRun(Exploration.Measure.Of(outcome), outcome)
            {
                OverLimit = outcome.OverLimit.Value,
                Warnings = Array.FindAll(outcome.Warnings, warning => !OfOneRun.Contains(warning.Code)),
            };
        return Array.ConvertAll(outcomes, RunOf);
    }

    /// <summary>
    /// Every study is made first, so that values that do not go together are found before the long work.
    /// </summary>
    private Outcome[] Here(IReadOnlyList<double[]> points, int samples, string title)
    {
        using var monitor = new WorkMonitor(title, null, default);
        AssessmentStudy[] studies = [.. points.Select(Exploration.At)];
        return [.. monitor.Each(studies, (study, advance) =>
            {
                using var within = new WorkMonitor(title, new Relay(advance), default);
                return Outcome.Of(
                    Exploration.Shared.Assess(study, samples, Exploration.Seed, within),
                    Exploration.Measure.Deaths
                );
            })];
    }

    private Job JobOf(double[] point, int samples)
    {
        string SettingOf(StudyRange range, double value) =>
            range.Key is { } key
                ? Exploration.Setting(key, value)
                : throw new InvalidInputException(
                    $"{range.Input.Name} is named in C#, which another process cannot read. "
                        + "Name it by its key."
                );
        IEnumerable<string> settings = Exploration
            .Ranges.Zip(point)
            .Where(one => !double.IsNaN(one.Second))
            .Select(one => SettingOf(one.First, one.Second));
        return new([.. settings], samples, Exploration.Seed) { Deaths = Exploration.Measure.Deaths };
    }
}
