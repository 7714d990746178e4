namespace RailRisk;

/// <summary>Simulates a network.</summary>
public static class NetworkSimulation
{
    /// <summary>Follows the air and the smoke from ignition for a time in s, of at most a day.</summary>
    /// <param name="network">The network.</param>
    /// <param name="duration">In s.</param>
    /// <param name="progress">Hears the finished share.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static NetworkSmoke Simulate(
        this AirNetwork network,
        double duration = 3600,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        Require.Within(duration, 1, Clock.Longest, "The duration", "s");
        using var monitor = new WorkMonitor("Following the smoke", progress, cancellation);
        FlowHistory history = FlowHistory.Start(network, NetworkSmoke.EvenRecords);
        history.FollowTo(duration, monitor.Advance);
        return new(history, duration);
    }
}
