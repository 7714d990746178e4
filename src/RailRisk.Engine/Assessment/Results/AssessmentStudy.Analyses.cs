namespace RailRisk;

// What can be asked of a study. Its data are in Study/AssessmentStudy.cs, which the stages read.
public sealed partial record AssessmentStudy : IStudy
{
    /// <summary>
    /// Computes the smoke, the evacuation and the deaths of every sequence, and the risk and verdict from
    /// them.
    /// </summary>
    /// <param name="samples">
    /// Evacuations of each incident, from 4 to 10,000. From 16 on they are shared out by where the variance
    /// is, and each share is rounded up to a power of two.
    /// </param>
    /// <param name="seed">
    /// Picks the random numbers. Studies with the same seed meet the same fires and people.
    /// </param>
    /// <param name="progress">
    /// Hears the finished share, from 0 to 1. A notebook shows a bar without it.
    /// </param>
    /// <param name="cancellationToken">
    /// Stops the work with an <see cref="OperationCanceledException"/>.
    /// </param>
    public Assessment Assess(
        int samples = UsualSamples,
        long seed = SimulationOptions.DefaultSeed,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var sampling = new IncidentSampling(samples, seed);
        using var monitor = new WorkMonitor("Assessing", progress, cancellationToken);
        return new(AssessmentPipeline.Run(this, sampling, monitor));
    }

    /// <summary>
    /// Assesses with ever more samples, until the risk index is as precise as asked. It warns if 10,000
    /// samples are not enough.
    /// </summary>
    /// <param name="relativeError">
    /// The greatest standard error, as a share of the risk index, such as 0.01.
    /// </param>
    /// <param name="seed">Picks the random numbers.</param>
    /// <param name="progress">Hears the finished share of each round, from 0 to 1.</param>
    /// <param name="cancellationToken">
    /// Stops the work with an <see cref="OperationCanceledException"/>.
    /// </param>
    public Assessment AssessWithin(
        double relativeError,
        long seed = SimulationOptions.DefaultSeed,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => new(PrecisionSearch.Run(this, relativeError, seed, progress, cancellationToken));

    /// <summary>
    /// Assesses the study again and again with its uncertain inputs drawn: the fire rate, the probabilities
    /// and the <see cref="Unknowns"/>.
    /// </summary>
    /// <param name="draws">From 20 to 100,000.</param>
    /// <param name="samples">
    /// Evacuations of each incident in each draw. If not given, 8 where each draw needs new smoke or
    /// evacuations, and otherwise 32.
    /// </param>
    /// <param name="seed">Picks the random numbers.</param>
    public RiskBands Bands(int draws = 200, int? samples = null, long seed = SimulationOptions.DefaultSeed) =>
        UncertainWorlds.Draw(this, draws, samples, seed);

    /// <summary>
    /// The same bands, with their draws made and kept by a runner, such as a batch on a cluster.
    /// </summary>
    /// <param name="runner">Where the draws are made. The study must be as its file has it.</param>
    /// <param name="draws">From 20 to 100,000.</param>
    /// <param name="samples">Evacuations of each incident in each draw.</param>
    /// <param name="seed">Picks the random numbers.</param>
    public RiskBands BandsOn(
        Runner runner,
        int draws = 200,
        int? samples = null,
        long seed = SimulationOptions.DefaultSeed
    ) => UncertainWorlds.Draw(this, draws, samples, seed, runner);

    /// <summary>
    /// Starts an exploration. Each range is like "tunnel.walkway_width_m=0.7:1.4", or a key alone for a fifth
    /// each way. <see cref="Exploration.Vary(string, double, double)"/> adds more.
    /// </summary>
    public Exploration Explore(params string[] ranges) =>
        ranges.Aggregate(new Exploration(this), Exploration.WithRange);

    /// <summary>
    /// The risk index as a function of eight usual numbers, each a fifth up and down. So a study has a
    /// <c>Tornado()</c> as it stands.
    /// </summary>
    public Model ToModel() => Exploration.Usual(this).ToModel();

    /// <summary>Follows one incident: its smoke, everyone's path, and the deaths in each car.</summary>
    /// <param name="incident">The train and its fire.</param>
    /// <param name="samples">Evacuations, rounded up to a multiple of 4; from 4 to 10,000.</param>
    /// <param name="seed">Picks the random numbers.</param>
    public IncidentResult Simulate(
        Incident incident,
        int samples = 200,
        long seed = SimulationOptions.DefaultSeed
    ) => IncidentResult.Of(this, incident, new IncidentSampling(samples, seed));
}
