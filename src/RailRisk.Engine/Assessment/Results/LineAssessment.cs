namespace RailRisk;

/// <summary>One tunnel's part of a line's risk.</summary>
/// <param name="Assessment">Its assessment, whose study has its name as the title.</param>
/// <param name="Share">Of the line's risk index, as a fraction.</param>
public sealed record TunnelRank(Assessment Assessment, double Share)
{
    /// <summary>The tunnel's name.</summary>
    public string Name => Assessment.Study.Title;

    /// <summary>Deaths for each km that a train runs in it.</summary>
    public Estimate PerTrainKilometre =>
        LineAssessment.Per(Assessment.RiskIndex, LineAssessment.TrainKilometres(Assessment.Study));
}

/// <summary>
/// The risk of fires in all the tunnels of a line. Intervals are the error of sampling only.
/// </summary>
public sealed class LineAssessment : IHasWarnings
{
    private readonly IReadOnlyList<Assessment> tunnels;
    private readonly SampledRisk sampled;

    internal LineAssessment(RailwayLine line, IReadOnlyList<Assessment> tunnels)
    {
        Line = line;
        this.tunnels = tunnels;
        IEnumerable<Scenario> scenarios = tunnels.SelectMany(
            tunnel => tunnel.Risk.Scenarios,
            (tunnel, scenario) => new Scenario(tunnel.Study.Title, scenario.Frequency, scenario.Deaths)
        );
        sampled = SampledRisk.Together(
            new(scenarios, line.ToString()),
            [.. tunnels.Select(tunnel => tunnel.SampledRisk)]
        );
    }

    /// <summary>The line.</summary>
    public RailwayLine Line { get; }

    /// <summary>The scenarios of all its tunnels, and their F-N curve.</summary>
    public Risk Risk => sampled.Risk;

    /// <summary>The expected deaths a year.</summary>
    public Estimate RiskIndex => sampled.RiskIndex;

    /// <summary>Deaths for each km that a train runs in the tunnels.</summary>
    public Estimate PerTrainKilometre => Per(RiskIndex, tunnels.Sum(tunnel => TrainKilometres(tunnel.Study)));

    /// <summary>Deaths for each km that a person rides in the tunnels.</summary>
    public Estimate PerPassengerKilometre =>
        Per(RiskIndex, tunnels.Sum(tunnel => PassengerKilometres(tunnel.Study)));

    /// <summary>
    /// The tunnels, the greatest risk first. Each is judged alone, since the criteria are for one tunnel.
    /// </summary>
    public IReadOnlyList<TunnelRank> Ranking =>
        field ??= tunnels
            .Select(tunnel => new TunnelRank(
                tunnel,
                RiskIndex.Value > 0 ? tunnel.RiskIndex.Value / RiskIndex.Value : 0
            ))
            .OrderByDescending(rank => rank.Share)
            .Freeze();

    /// <summary>Those of the tunnels, each once, with the tunnels that have it.</summary>
    public IReadOnlyList<Warning> CodedWarnings =>
        tunnels
            .SelectMany(
                tunnel => tunnel.CodedWarnings,
                (tunnel, warning) => (Name: tunnel.Study.Title, Warning: warning)
            )
            .GroupBy(one => one.Warning, one => one.Name)
            .Select(same =>
                same.Count() == tunnels.Count ? same.Key : same.Key.About(Wording.FirstFew(same, most: 3))
            )
            .Concat(ModelWarnings())
            .Freeze();

    /// <summary>How often this many or more die in one fire on the line, per year.</summary>
    public Estimate Frequency(double deaths) => sampled.Frequency(Require.Positive(deaths));

    /// <summary>The risk index, and how many tunnels are intolerable.</summary>
    public override string ToString() =>
        $"{Line}: risk index {RiskIndex} deaths a year. "
        + $"Of {Wording.Count(tunnels.Count, "tunnel")} as assessed, "
        + $"{tunnels.Count(tunnel => !tunnel.Verdict.IsMet)} intolerable.";

    internal static Estimate Per(Estimate deaths, double kilometres) =>
        deaths.Scaled(kilometres > 0 ? 1 / kilometres : 0);

    /// <summary>A year, both ways.</summary>
    internal static double TrainKilometres(AssessmentStudy study) =>
        2 * 365 * study.Trains.Sum(train => train.TrainsPerDay) * study.Tunnel.Length / 1000;

    private static double PassengerKilometres(AssessmentStudy study) =>
        2
        * 365
        * study.Trains.Sum(train => train.TrainsPerDay * train.People)
        * study.Evacuation.Occupancy.Mean
        * study.Tunnel.Length
        / 1000;

    private IEnumerable<Warning> ModelWarnings()
    {
        if (tunnels.DistinctBy(tunnel => tunnel.Study.ChosenModel()).Count() > 1)
        {
            yield return new(
                WarningCode.SmokeModelsDiffer,
                "The tunnels' smoke is by different models, so their ranking is not fair. "
                    + "Give the study a smoke model, or the best estimate."
            );
        }
    }
}
