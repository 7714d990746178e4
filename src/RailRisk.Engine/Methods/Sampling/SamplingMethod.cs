namespace RailRisk;

/// <summary>How samples are spread over the inputs.</summary>
public enum SamplingMethod
{
    /// <summary>Independent random samples.</summary>
    MonteCarlo,

    /// <summary>
    /// Each input is cut into equally likely slices, and each slice is sampled once in a replication.
    /// </summary>
    LatinHypercube,

    /// <summary>
    /// A scrambled Sobol sequence, which fills the space evenly. Usually the most precise; best at a power of
    /// two.
    /// </summary>
    Sobol,
}
