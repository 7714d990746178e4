namespace RailRisk;

/// <summary>A train that brakes to a stop at the fire, and leaves the air moving.</summary>
/// <param name="Direction">The way that it was going.</param>
/// <param name="Speed">As it came in, in m/s.</param>
/// <param name="Length">In m.</param>
/// <param name="Area">Its cross-section, in m2.</param>
public sealed record Approach(Direction Direction, double Speed, double Length, double Area);

/// <summary>
/// One fire in a tunnel, with all that moves the air. Time runs from ignition, which is also when the train
/// stops.
/// </summary>
public sealed record TunnelFire
{
    internal const double UsualHeadHeight = 1.8;

    private readonly Direction? bore;

    /// <summary>The tunnel.</summary>
    public required Tunnel Tunnel { get; init; }

    /// <summary>The heat release.</summary>
    public required DesignFire Fire { get; init; }

    /// <summary>Where it burns, in m from the portal at 0.</summary>
    public required double Position { get; init; }

    /// <summary>What it gives off.</summary>
    public Fuel Fuel { get; init; } = new();

    /// <summary>The train, if its piston wind counts.</summary>
    public Approach? Train { get; init; }

    /// <summary>The fans, if they run.</summary>
    public Fans? Fans { get; init; }

    /// <summary>Which way the fans blow.</summary>
    public Direction FanDirection { get; init; } = Direction.Up;

    /// <summary>When the fire is detected, in s. The fans' delay runs from here.</summary>
    public double DetectionTime
    {
        get;
        init => field = Require.NotNegative(value, "The detection time");
    }

    /// <summary>The grid and the time step.</summary>
    public Resolution Resolution { get; init; } = new();

    /// <summary>If not set: parcels for a plain tube, and otherwise layers.</summary>
    public SmokeModel? SmokeModel { get; init; }

    /// <summary>
    /// Above the track, in m: where layered smoke is read if no height is named. Assumed: 1.8, as in the fire
    /// tests.
    /// </summary>
    public double HeadHeight
    {
        get;
        init => field = CheckedHeadHeight(value);
    } = UsualHeadHeight;

    /// <summary>
    /// Of two bores, the fire is in that in which trains go this way. If not set, that of its train, or else
    /// the up bore.
    /// </summary>
    public Direction Bore
    {
        get => bore ?? Train?.Direction ?? Direction.Up;
        init => bore = value;
    }

    /// <summary>
    /// Other trains that move or stand in the tunnel. Their route is "bore"; of two, "up bore" or "down
    /// bore".
    /// </summary>
    public IReadOnlyList<TrainRun> OtherTrains
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<TrainRun>.Empty;

    /// <summary>Follows the air and the smoke for a time in s, of at most a day.</summary>
    public TunnelSmoke Simulate(double duration = 3600)
    {
        Require.Within(duration, 1, Clock.Longest, "The duration", "s");
        return new(SmokeRun.Start(this, margin: 0, NetworkSmoke.EvenRecords), duration);
    }

    /// <summary>The ducts, fans, doors and trains that stand for this fire, to read or to change.</summary>
    public AirNetwork ToNetwork() => new NetworkBuilder(this).Build();

    internal static double CheckedHeadHeight(double height) =>
        Require.Within(height, 0.3, 5, "The head height", "m");

    /// <summary>The model that is set, or else the simplest that can take the tunnel.</summary>
    internal SmokeModel ChosenModel() => SmokeModels.Choose(SmokeModel, Tunnel, Fans, OtherTrains.Count > 0);

    /// <summary>
    /// A position in m just clear of the flames, on the side that air comes from when it moves this way.
    /// </summary>
    internal double Upwind(Direction airflow) =>
        Math.Clamp(Position - airflow.Sign() * 4 * Tunnel.Height, 0, Tunnel.Length);

    /// <summary>
    /// The positions in m of the cross-passages that people use: those beside the train, and the next beyond
    /// each of its ends.
    /// </summary>
    internal double[] OpenedPassages()
    {
        double[] waysOut = Tunnel.WaysOut();
        double reach = (Train?.Length ?? 0) / 2 + 1e-6;
        int first = Math.Max(Sorted.CountBelow(waysOut, Position - reach) - 1, 1);
        int last = Math.Min(Sorted.CountUpTo(waysOut, Position + reach), waysOut.Length - 2);
        return Tunnel.Bores > 1 && first <= last ? waysOut[first..(last + 1)] : [];
    }
}
