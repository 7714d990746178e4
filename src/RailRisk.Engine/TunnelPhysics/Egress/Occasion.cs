namespace RailRisk;

/// <summary>What differs from one fire to the next in the same scenario, for one train.</summary>
/// <param name="Offset">
/// How much farther up the tunnel the train stands than the smoke was computed for, in m.
/// </param>
/// <param name="StartTime">When people begin to move, in s.</param>
/// <param name="People">How many are on board.</param>
/// <param name="Stream">Draws each person's speed and tolerance.</param>
internal readonly record struct Occasion(double Offset, double StartTime, int People, RandomStream Stream)
{
    /// <summary>When those in the burning car begin to move, if they need no alarm. In s.</summary>
    public double StartAtFire { get; init; } = StartTime;

    /// <summary>From 0 to 1: the lower, the closer behind the next train is.</summary>
    public double Following { get; init; }

    /// <summary>The same for the next train that comes the other way.</summary>
    public double Oncoming { get; init; }
}

/// <summary>
/// The latest time, in s, and the lowest and highest position, in m, at which anyone was in the tunnel.
/// </summary>
internal readonly record struct Extent(double Time, double From, double To)
{
    public static readonly Extent Nobody = new(0, double.PositiveInfinity, double.NegativeInfinity);

    public Extent Including(double time, double position) =>
        new(Math.Max(Time, time), Math.Min(From, position), Math.Max(To, position));

    public Extent Including(Extent other) =>
        new(Math.Max(Time, other.Time), Math.Min(From, other.From), Math.Max(To, other.To));
}
