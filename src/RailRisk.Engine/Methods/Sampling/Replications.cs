namespace RailRisk;

/// <summary>
/// Samples dealt in turn to independent replications, so that their sizes differ by one at most.
/// </summary>
internal readonly record struct Replications(long Samples, int Count)
{
    public long SizeOf(int replication) => Samples / Count + (replication < Samples % Count ? 1 : 0);

    /// <summary>Where a replication starts when all are laid end to end.</summary>
    public long StartOf(int replication) =>
        replication * (Samples / Count) + Math.Min(replication, Samples % Count);
}
