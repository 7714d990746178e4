namespace RailRisk;

/// <summary>
/// One fire's smoke by one of the models. It is computed when first asked for, so it serves one thread until
/// it has been followed far enough.
/// </summary>
internal abstract class SmokeRun(TunnelFire fire, SmokeGrid grid)
{
    public TunnelFire Fire => fire;

    /// <summary>The cells and rows that people walk through.</summary>
    public SmokeGrid Grid => grid;

    /// <param name="fire">The fire.</param>
    /// <param name="margin">How far past each portal the grid goes, in m.</param>
    /// <param name="evenRecords">Of a network: how many of its records are a time step apart.</param>
    public static SmokeRun Start(TunnelFire fire, double margin, int evenRecords = SmokeGrid.EvenRows)
    {
        if (fire.ChosenModel() == SmokeModel.Parcels)
        {
            return new ParcelRun(new(fire, margin));
        }

        FlowHistory history = FlowHistory.Start(fire.ToNetwork(), evenRecords);
        return new NetworkRun(
            fire,
            new(-margin, fire.Tunnel.Length + margin, fire.Position, fire.Resolution),
            history
        );
    }

    /// <summary>What people breathe in a row and a cell of the grid.</summary>
    public abstract Conditions At(int row, int cell);

    /// <summary>Follows it to a time in s at least, and gives the times at which it is known.</summary>
    public abstract double[] FollowTo(double time);

    /// <summary>At a position in m and a time in s that has been reached.</summary>
    /// <param name="position">In m.</param>
    /// <param name="time">In s.</param>
    /// <param name="height">Above the track, in m; null for the mean over the section.</param>
    public abstract Conditions At(double position, double time, double? height);

    /// <summary>Of the cold air at the fire, in m/s, at a time in s that has been reached.</summary>
    public abstract double AirSpeed(double time);

    /// <summary>About as much of it as has been computed.</summary>
    public abstract IEnumerable<Warning> Warnings();
}
