namespace RailRisk;

/// <summary>Something at one place in a network that drives or checks the air.</summary>
public abstract record Equipment
{
    private protected Equipment(string duct, double position)
    {
        Duct = duct;
        Position = position;
    }

    /// <summary>The name of its duct.</summary>
    public string Duct { get; init; }

    /// <summary>On that duct's axis, in m.</summary>
    public double Position { get; init; }

    /// <summary>When it first does something, in s from ignition.</summary>
    internal abstract double FirstActs { get; }

    /// <summary>What it is, for a message.</summary>
    internal abstract string Noun { get; }

    internal string Description => $"The {Noun} at {Wording.Exact(Position)} m in '{Wording.Excerpt(Duct)}'";

    /// <summary>Refuses values that do not fit together.</summary>
    internal virtual void RequireSense() { }
}

/// <summary>A fan, or a group of them, that is switched by the clock.</summary>
public abstract record TimedFan : Equipment
{
    private protected TimedFan(string duct, double position)
        : base(duct, position) { }

    /// <summary>Which way it blows along its duct, until it is reversed.</summary>
    public Direction Direction { get; init; } = Direction.Up;

    /// <summary>When it runs.</summary>
    public FanTiming Timing { get; init; } = new();

    /// <summary>
    /// Whether its push falls with the density of the gas. True, as in life; SES leaves it out.
    /// </summary>
    public bool IsWeakenedByHeat { get; init; } = true;

    internal override double FirstActs => Timing.Start;

    internal override void RequireSense() => Timing.RequireOrder(Description);
}

/// <summary>
/// Jet fans under the crown. They add the pressure rho count flow efficiency (jet speed - air speed) / area.
/// </summary>
/// <param name="Duct">The name of their duct.</param>
/// <param name="Position">In m.</param>
/// <param name="Fans">Their number and size.</param>
public sealed record JetFanGroup(string Duct, double Position, JetFans Fans) : TimedFan(Duct, Position)
{
    internal override string Noun => "group of jet fans";
}

/// <summary>A fan that fills its duct, as in a shaft. At rest it lets air pass freely.</summary>
/// <param name="Duct">The name of its duct.</param>
/// <param name="Position">In m.</param>
/// <param name="Curve">Its pressure against its flow, the same both ways.</param>
public sealed record DuctFan(string Duct, double Position, FanCurve Curve) : TimedFan(Duct, Position)
{
    internal override string Noun => "fan";
}

/// <summary>
/// Fans spread along a duct, which push until the air at one place has a set speed, and then hold it.
/// </summary>
/// <param name="Duct">The name of their duct.</param>
/// <param name="Position">Where the speed of the cold air is held, in m.</param>
/// <param name="Fans">Their speed, pressure, delay, ramp and reversal.</param>
/// <param name="Direction">Which way they blow.</param>
public sealed record HeldSpeed(string Duct, double Position, Fans Fans, Direction Direction)
    : Equipment(Duct, Position)
{
    /// <summary>When the fans' delay begins to run, in s from ignition.</summary>
    public double Start
    {
        get;
        init => field = Clock.Checked(value, "The fans' start");
    }

    internal override double FirstActs => Start + Fans.Delay;

    internal override string Noun => "held speed";
}

/// <summary>
/// A volume flow that is known, such as a measured one. Before its first time the air is free.
/// </summary>
/// <param name="Duct">The name of its duct.</param>
/// <param name="Position">In m.</param>
/// <param name="Times">Rising, in s from ignition.</param>
/// <param name="Flows">
/// In m3/s towards greater positions, joined by straight lines. The last one holds.
/// </param>
public sealed record ImposedFlow(
    string Duct,
    double Position,
    IReadOnlyList<double> Times,
    IReadOnlyList<double> Flows
) : Equipment(Duct, Position)
{
    /// <summary>Rising, in s from ignition.</summary>
    public IReadOnlyList<double> Times
    {
        get;
        init => field = value.Freeze();
    } = Times.Freeze();

    /// <summary>In m3/s towards greater positions.</summary>
    public IReadOnlyList<double> Flows
    {
        get;
        init => field = value.Freeze();
    } = Flows.Freeze();

    internal override double FirstActs => Times[0];

    internal override string Noun => "imposed flow";

    internal override void RequireSense()
    {
        Clock.RequireSeries(Times, Flows, Description, "flow");
        Clock.Checked(Times[0], $"{Description}: its first time");
        foreach (double flow in Flows)
        {
            Require.Within(flow, -10_000, 10_000, $"{Description}: a flow", "m3/s");
        }
    }
}

/// <summary>A door or a damper across a duct, which is shut until it opens.</summary>
/// <param name="Duct">The name of its duct.</param>
/// <param name="Position">In m.</param>
public sealed record Door(string Duct, double Position) : Equipment(Duct, Position)
{
    /// <summary>In m. Published: 1.4, the least in the TSI.</summary>
    public double Width
    {
        get;
        init => field = Require.Within(value, 0.1, 50, "A door's width", "m");
    } = 1.4;

    /// <summary>In m. Published: 2, the least in the TSI.</summary>
    public double Height
    {
        get;
        init => field = Require.Within(value, 0.5, 50, "A door's height", "m");
    } = 2;

    /// <summary>The gaps that air passes while it is shut, in m2. Assumed: 0.</summary>
    public double LeakageArea
    {
        get;
        init => field = Require.Within(value, 0, 1, "A door's leakage area", "m2");
    }

    /// <summary>When it opens, in s from ignition; never if null.</summary>
    public double? Opens
    {
        get;
        init => field = Clock.Checked(value, "A door's opening");
    }

    /// <summary>When it shuts again, in s from ignition; never if null.</summary>
    public double? Shuts
    {
        get;
        init => field = Clock.Checked(value, "A door's shutting");
    }

    internal override double FirstActs => Opens ?? 0;

    internal override string Noun => "door";

    internal bool IsOpen(double time) => time >= Opens && !(time >= Shuts);

    internal override void RequireSense()
    {
        if (Shuts is not null && !(Shuts > Opens))
        {
            throw new InvalidInputException(
                $"{Description} shuts before it has opened. "
                    + "Give a time at which it opens, and a later one at which it shuts."
            );
        }
    }
}
