namespace RailRisk;

/// <summary>How a simulation is run.</summary>
public sealed record SimulationOptions
{
    internal const long DefaultSamples = 500_000;
    internal const long DefaultSeed = 1;
    internal const long MostSamples = 1_000_000_000_000;

    /// <summary>
    /// The number of samples over all replications, from 1 to 1e12; with a target precision, the most to use.
    /// If not set: 500,000, or with a target 1e9.
    /// </summary>
    public long? Samples
    {
        get;
        init => field = value is { } samples ? Require.Between(samples, 1, MostSamples) : null;
    }

    /// <summary>
    /// Picks the random numbers. The same seed gives the same result on any number of threads.
    /// </summary>
    public long Seed { get; init; } = DefaultSeed;

    /// <summary>How samples are spread over the inputs.</summary>
    public SamplingMethod Method { get; init; }

    /// <summary>
    /// The number of independent runs that share the samples, from 2 to 1,000.
    /// Their spread gives the interval of Latin hypercube and Sobol sampling.
    /// </summary>
    public int Replications
    {
        get;
        init => field = (int)Require.Between(value, 2, 1000, "replications");
    } = 16;

    /// <summary>
    /// Stop when the standard error of the probability, or of a plain quantity's mean, is this small, such as
    /// 1e-4.
    /// </summary>
    public double? TargetStandardError
    {
        get;
        init => field = value is { } target ? Require.Positive(target, "The target standard error") : null;
    }

    /// <summary>
    /// Stop when the standard error is this small a share of the probability, such as 0.05.
    /// </summary>
    public double? TargetRelativeError
    {
        get;
        init => field = value is { } target ? Require.Positive(target, "The target relative error") : null;
    }

    /// <summary>The number of threads; all cores if not set.</summary>
    public int? Threads
    {
        get;
        init => field = value is { } threads ? (int)Require.Between(threads, 1, 1024) : null;
    }

    internal bool HasTarget => TargetStandardError is not null || TargetRelativeError is not null;

    internal long SampleLimit => Samples ?? (HasTarget ? 1_000_000_000 : DefaultSamples);

    /// <summary>
    /// The standard error as a multiple of the strictest target. At 1 or less every target is met.
    /// </summary>
    internal double Shortfall(Estimate response)
    {
        double error = response.StandardError;
        double againstAbsolute = error / (TargetStandardError ?? double.PositiveInfinity);
        double againstRelative =
            TargetRelativeError is { } share && error > 0 ? error / (share * Math.Abs(response.Value)) : 0;
        return Math.Max(againstAbsolute, againstRelative);
    }
}
