using System.Linq.Expressions;

namespace RailRisk;

/// <summary>
/// A passenger walks from a burning train to the portal, and dies if the required time RT exceeds the
/// available time AT (Kwak, Wang and Hong; Choi, Lee and Kim 2023). Each input is a number or a distribution.
/// </summary>
public sealed record SurvivalStudy : IStudy
{
    /// <summary>A name for the study, shown with its results; may be empty.</summary>
    public string Title { get; init; } = "";

    internal SourceFile Source { get; init; } = SourceFile.Unknown;

    /// <summary>The rule that decides whether a passenger dies.</summary>
    public SurvivalCriterion Criterion { get; init; }

    /// <summary>
    /// The walk from the train to the portal, in m. Null when it follows from <see cref="TunnelLength"/>.
    /// </summary>
    public Distribution? EscapeDistance { get; init; }

    /// <summary>The length of the tunnel, in m. Set with <see cref="InTunnel"/>.</summary>
    public Distribution? TunnelLength { get; init; }

    /// <summary>
    /// Where the train stops, as a fraction of the tunnel's length from 0 to 1. Passengers walk to the nearer
    /// portal.
    /// </summary>
    public Distribution? StopPosition { get; init; }

    /// <summary>The passenger's unaided walking speed, in m/s.</summary>
    public required Distribution WalkingSpeed { get; init; }

    /// <summary>From ignition until the passenger has left the train, in s.</summary>
    public required Distribution DetectionTime { get; init; }

    /// <summary>From the passenger leaving the train until the rescuers reach the portal, in s.</summary>
    public required Distribution RescueArrival { get; init; }

    /// <summary>From ignition until flashover, when the smoke front sets off, in s.</summary>
    public required Distribution FlashoverTime { get; init; }

    /// <summary>The speed of the smoke front, in m/s.</summary>
    public required Distribution SmokeSpeed { get; init; }

    /// <summary>The rescuers' speed into the tunnel, in m/s.</summary>
    public required Distribution RescuerSpeed { get; init; }

    /// <summary>
    /// The passenger's speed after meeting the rescuers, in m/s. Only
    /// <see cref="SurvivalCriterion.SmokeOvertakes"/> uses it.
    /// </summary>
    public required Distribution AssistedSpeed { get; init; }

    /// <summary>The rank correlations between inputs. Add one with <see cref="Correlate"/>.</summary>
    public IReadOnlyList<RankCorrelation> Correlations
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<RankCorrelation>.Empty;

    internal bool HasOneDistance =>
        (EscapeDistance, TunnelLength, StopPosition) is (not null, null, null) or (null, not null, not null);

    /// <summary>
    /// The same study with the escape distance following from a tunnel length, in m, and a stop position from
    /// 0 to 1.
    /// </summary>
    public SurvivalStudy InTunnel(Distribution length, Distribution stopPosition) =>
        this with
        {
            EscapeDistance = null,
            TunnelLength = length,
            StopPosition = stopPosition,
        };

    /// <summary>
    /// The same study with a rank correlation, from -1 to 1, between two inputs, each named like <c>s =>
    /// s.WalkingSpeed</c>.
    /// </summary>
    public SurvivalStudy Correlate(
        Expression<Func<SurvivalStudy, Distribution?>> first,
        Expression<Func<SurvivalStudy, Distribution?>> second,
        double rank
    ) =>
        this with
        {
            Correlations = ToModel().Correlate(this.Input(first), this.Input(second), rank).Correlations,
        };

    /// <summary>
    /// The same study with every input but the named ones fixed at its stated mean. With none named, nothing
    /// is random.
    /// </summary>
    public SurvivalStudy OnlyRandom(params Expression<Func<SurvivalStudy, Distribution?>>[] inputs)
    {
        HashSet<string> random = [.. inputs.Select(selector => this.Input(selector).Name)];
        SurvivalStudy study = this;
        foreach (SurvivalInput input in SurvivalInput.All.Where(input => !random.Contains(input.Name)))
        {
            if (input.Get(study) is { } distribution)
            {
                study = input.Set(study, distribution.Nominal);
            }
        }

        return study;
    }

    /// <summary>The study as a general model, whose margin is AT - RT in s.</summary>
    public Model ToModel()
    {
        if (!HasOneDistance)
        {
            throw new InvalidInputException(
                "Give either an escape distance, or a tunnel length and a stop position. "
                    + "In C#, study.InTunnel(length, stopPosition) changes from the first to the second."
            );
        }

        SurvivalInput[] unused = EscapeDistance is null
            ? [SurvivalInput.EscapeDistance]
            : [SurvivalInput.TunnelLength, SurvivalInput.StopPosition];
        return new(
            SurvivalInput.All.Except(unused).Select(input => input.Of(this)),
            new SurvivalFunction(Criterion, EscapeDistance is null) { FailureName = "Mortality" },
            Correlations
        );
    }

    /// <summary>Estimates the mortality, and the distributions of RT, AT and the margin.</summary>
    /// <param name="samples">The number of samples, from 1 to 1e12.</param>
    /// <param name="seed">Picks the random numbers; the same seed gives the same result.</param>
    /// <param name="method">How samples are spread over the inputs.</param>
    public SurvivalResult Simulate(
        long samples = SimulationOptions.DefaultSamples,
        long seed = SimulationOptions.DefaultSeed,
        SamplingMethod method = SamplingMethod.MonteCarlo
    ) =>
        Simulate(
            new SimulationOptions
            {
                Samples = samples,
                Seed = seed,
                Method = method,
            }
        );

    /// <summary>Estimates the mortality, with every setting at hand.</summary>
    /// <param name="options">Samples, seed, method, replications, target precision and threads.</param>
    /// <param name="progress">
    /// Hears the finished share, from 0 to 1. A notebook shows a bar without it.
    /// </param>
    /// <param name="cancellationToken">
    /// Stops the run with an <see cref="OperationCanceledException"/>.
    /// </param>
    public SurvivalResult Simulate(
        SimulationOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var (result, run) = Simulation.Run(ToModel(), options, progress, cancellationToken);
        return new(
            this,
            result,
            run.Proportion(tally => (long)Math.Round(tally.Outputs[SurvivalFunction.Meets].Sum))
        );
    }

    /// <summary>The mortality with all inputs random, with each random alone, and with none random.</summary>
    /// <param name="options">How each case is simulated; 500,000 plain samples if not given.</param>
    /// <param name="progress">Hears the finished share, from 0 to 1.</param>
    /// <param name="cancellationToken">
    /// Stops the run with an <see cref="OperationCanceledException"/>.
    /// </param>
    public SurvivalCases Cases(
        SimulationOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        using var monitor = new WorkMonitor("Simulating each case", progress, cancellationToken);
        return SurvivalCases.Simulate(this, options ?? new(), monitor);
    }
}
