using System.Linq.Expressions;

namespace RailRisk;

/// <summary>
/// What drives the result of any study or model. Sweeps, tornadoes and targets follow the failure
/// probability, or the mean of a
/// <see cref="Model.AsQuantity">plain quantity</see>. All their points share random numbers: 65,536 Sobol
/// samples, if no options are given. A <see cref="Model.AsCostly">costly model</see>, such as an assessment,
/// is run once for each point.
/// </summary>
public static class Sensitivity
{
    /// <summary>
    /// Follows the result as one input goes from one value to another, in that input's unit.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <param name="selector">The input, such as <c>s => s.EscapeDistance</c>.</param>
    /// <param name="from">The first value.</param>
    /// <param name="to">The last value.</param>
    /// <param name="steps">How many values, in equal steps.</param>
    /// <param name="aspect">What the values set: the input itself, or its mean or spread.</param>
    /// <param name="options">How each point is simulated.</param>
    public static Sweep Sweep<TStudy>(
        this TStudy study,
        Expression<Func<TStudy, Distribution?>> selector,
        double from,
        double to,
        int steps = Variation.UsualSteps,
        Aspect aspect = Aspect.Value,
        SimulationOptions? options = null
    )
        where TStudy : IStudy => study.Sweep([study.Vary(selector, from, to, steps, aspect)], options);

    /// <summary>Follows the result through one variation.</summary>
    public static Sweep Sweep(this IStudy study, Variation variation, SimulationOptions? options = null) =>
        study.Sweep([variation], options);

    /// <summary>
    /// Follows the result through every combination of up to four variations. Two give a map.
    /// </summary>
    public static Sweep Sweep(
        this IStudy study,
        IReadOnlyList<Variation> variations,
        SimulationOptions? options = null
    ) => RailRisk.Sweep.Run(study.ToModel().AsFollowed(), variations.Freeze(), options ?? Responses.Usual);

    /// <summary>
    /// Finds the values of one input, within a variation's range, at which the result equals a target.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <param name="variation">
    /// The input and the range to search. Two answers within one step of it are missed.
    /// </param>
    /// <param name="target">The failure probability as a fraction, or a plain quantity's mean.</param>
    /// <param name="options">How each point is simulated.</param>
    public static TargetSearch Solve(
        this IStudy study,
        Variation variation,
        double target,
        SimulationOptions? options = null
    ) => new(study.Sweep(variation, options), target);

    /// <summary>Sets each input low and then high, while the others stay as they are.</summary>
    /// <param name="study">The study.</param>
    /// <param name="tail">
    /// A random input is fixed at the values with this probability below and above.
    /// </param>
    /// <param name="swing">
    /// A fixed input is moved down and up by this share of itself; 0 leaves fixed inputs out.
    /// </param>
    /// <param name="options">How each point is simulated.</param>
    public static Tornado Tornado(
        this IStudy study,
        double tail = 0.05,
        double swing = 0.2,
        SimulationOptions? options = null
    ) => RailRisk.Tornado.Run(study.ToModel().AsFollowed(), tail, swing, options ?? Responses.Usual);

    /// <summary>
    /// Screens the inputs with few evaluations, by Morris's elementary effects on the model's function.
    /// </summary>
    /// <param name="study">The study. Its inputs must be independent.</param>
    /// <param name="paths">
    /// The random paths, from 2 to 100,000. Each costs one evaluation more than there are random inputs. A
    /// costly model takes only as many as its budget allows.
    /// </param>
    /// <param name="seed">Picks the paths.</param>
    public static MorrisScreening Morris(
        this IStudy study,
        int paths = 100,
        long seed = SimulationOptions.DefaultSeed
    ) => MorrisScreening.Run(study.ToModel(), paths, seed);

    /// <summary>
    /// Shares the variance of the model's function among the inputs. Correlated inputs get one share
    /// together.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <param name="samples">
    /// The base samples, from 512 to 1e10. Each costs two evaluations more than there are random inputs.
    /// </param>
    /// <param name="seed">Picks the random numbers.</param>
    /// <param name="ofFailure">Share the variance of failing or not, in place of that of the margin.</param>
    public static SobolIndices SobolIndices(
        this IStudy study,
        long samples = 1 << 17,
        long seed = SimulationOptions.DefaultSeed,
        bool ofFailure = false
    ) => RailRisk.SobolIndices.Run(study.ToModel(), samples, seed, ofFailure);

    /// <summary>
    /// Runs a study as often as its budget allows, and fits a quick stand-in for it over its random inputs.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <param name="seed">Picks the runs.</param>
    public static Surrogate Surrogate(this IStudy study, long seed = SimulationOptions.DefaultSeed)
    {
        Model model = study.ToModel();
        return RailRisk.Surrogate.Fit(
            model,
            [.. model.RandomPositions.Select(position => model.Inputs[position])],
            seed
        );
    }
}
