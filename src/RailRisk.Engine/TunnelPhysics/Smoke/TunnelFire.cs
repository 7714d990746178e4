namespace RailRisk;

/// <summary>How finely smoke is followed. Halve both to check a result.</summary>
public sealed record Resolution
{
    /// <summary>In m.</summary>
    public double CellLength
    {
        get;
        init => field = Require.Within(value, 1, 200, "The cell length", "m");
    } = 20;

    /// <summary>In s, for the first 200 s. After that it grows in proportion to the time.</summary>
    public double TimeStep
    {
        get;
        init => field = Require.Within(value, 0.5, 60, "The time step", "s");
    } = 5;
}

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

    /// <summary>Follows the air and the smoke for a time in s, of at most a day.</summary>
    public TunnelSmoke Simulate(double duration = 3600) =>
        new(new(this, margin: 0), Require.Within(duration, 1, SmokeGrid.LongestTime, "The duration", "s"));
}
