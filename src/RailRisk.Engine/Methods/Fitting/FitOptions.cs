namespace RailRisk;

/// <summary>A family of distributions that can be fitted.</summary>
public enum Family
{
    /// <summary>Parameters mean and sd.</summary>
    Normal,

    /// <summary>Parameters mu and sigma, of the natural logarithm.</summary>
    Lognormal,

    /// <summary>Parameters shape and scale.</summary>
    Weibull,

    /// <summary>Parameters shape and scale.</summary>
    Gamma,

    /// <summary>One parameter, the mean.</summary>
    Exponential,

    /// <summary>For largest values; parameters location and scale.</summary>
    Gumbel,

    /// <summary>Parameters shape and scale.</summary>
    LogLogistic,
}

/// <summary>How parameters are estimated.</summary>
public enum FitMethod
{
    /// <summary>
    /// The parameters that make the data most probable. Bins count by their probability, not their midpoint.
    /// </summary>
    MaximumLikelihood,

    /// <summary>
    /// The least sum of squared differences between the fitted and the observed share of each bin, as Choi,
    /// Lee and Kim (2023) fit.
    /// </summary>
    LeastSquares,

    /// <summary>The straight line through the data on the family's probability paper.</summary>
    ProbabilityPaper,
}

/// <summary>What decides the order of the fits.</summary>
public enum FitRanking
{
    /// <summary>Akaike's information criterion.</summary>
    Aic,

    /// <summary>The error over all bins.</summary>
    OverallError,

    /// <summary>The error over the bins in <see cref="FitOptions.Region"/>.</summary>
    RegionError,
}

/// <summary>How distributions are fitted and ranked.</summary>
public sealed record FitOptions
{
    /// <summary>The families to try; all seven if not set.</summary>
    public IReadOnlyList<Family> Families
    {
        get;
        init => field = value.Distinct().Freeze();
    } = Enum.GetValues<Family>().Freeze();

    /// <summary>How parameters are estimated.</summary>
    public FitMethod Method { get; init; }

    /// <summary>What decides the order.</summary>
    public FitRanking RankBy { get; init; }

    /// <summary>
    /// The region of interest, in the quantity's unit. Each fit reports its error over the bins that overlap
    /// it.
    /// </summary>
    public (double From, double To)? Region { get; init; }

    /// <summary>Fit distributions truncated below at this value, in the quantity's unit.</summary>
    public double Min { get; init; } = double.NegativeInfinity;

    /// <summary>Fit distributions truncated above at this value, in the quantity's unit.</summary>
    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// The simulated data sets behind each bootstrap p-value or interval, from 19 to 100,000.
    /// </summary>
    public int Resamples
    {
        get;
        init => field = (int)Require.Between(value, 19, 100_000, "resamples");
    } = 399;

    /// <summary>Picks the bootstrap's random numbers.</summary>
    public long Seed { get; init; } = SimulationOptions.DefaultSeed;

    internal bool Truncates => double.IsFinite(Min) || double.IsFinite(Max);
}
