namespace RailRisk;

/// <summary>What people step down onto: a walkway, or the platform of a rescue point.</summary>
/// <param name="CarFlow">Out of one car, in people a second.</param>
/// <param name="Flow">Along it, in people a second.</param>
/// <param name="Following">The share of people who do not get past someone slow on it.</param>
internal readonly record struct Footway(double CarFlow, double Flow, double Following)
{
    public static Footway Walkway(Tunnel tunnel, Train train, Evacuation evacuation) =>
        Of(train.FlowDown(evacuation.DoorFlow), tunnel.WalkwayWidth, tunnel.Handrail);

    /// <summary>A platform is level with the cars' floors.</summary>
    public static Footway Platform(RescuePoint point, Tunnel tunnel, Train train) =>
        Of(
            (train with { StepRiser = 0 }).CarFlow,
            Math.Max(point.PlatformWidth, tunnel.WalkwayWidth),
            handrail: 0
        );

    /// <summary>
    /// Carlson and others found that nearly half had trouble passing. That is taken for 0.8 m, and none from
    /// 1.6 m on (assumed).
    /// </summary>
    private static Footway Of(double carFlow, double width, double handrail)
    {
        const double RoomToPass = 1.6;
        double following = Math.Max(1 - width / RoomToPass, 0);
        return new(carFlow, Hydraulic.Capacity(Hydraulic.EffectiveWidth(width, handrail)), following);
    }
}
