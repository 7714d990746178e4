namespace RailRisk;

/// <summary>The estimate part of the way through a simulation.</summary>
/// <param name="Samples">The samples used so far.</param>
/// <param name="Probability">The failure probability from those samples, as a fraction.</param>
public sealed record ConvergencePoint(long Samples, Estimate Probability);
