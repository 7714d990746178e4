namespace RailRisk;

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
