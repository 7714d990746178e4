namespace RailRisk;

/// <summary>The estimate part of the way through a simulation.</summary>
/// <param name="Samples">The samples used so far.</param>
/// <param name="Estimate">
/// The failure probability from those samples, as a fraction; for a plain quantity, its mean.
/// </param>
public sealed record ConvergencePoint(long Samples, Estimate Estimate);
