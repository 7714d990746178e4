namespace RailRisk;

/// <summary>
/// Fans along a duct that push just hard enough to hold a speed. They have a greatest pressure, and never
/// brake.
/// </summary>
internal sealed class HeldSpeedDriver(Gas gas, HeldSpeed held, Spot spot) : Driver
{
    private readonly int face = spot.Face;

    /// <summary>The cold duct's drag, in Pa per (m/s)².</summary>
    private readonly double drag = gas.AmbientDensity / 2 * Heads(spot.Leg.Duct);

    private (int Face, double Share)[]? places;

    /// <summary>1 while they blow the way of the tube, and otherwise -1.</summary>
    private int way = spot.Sign * held.Direction.Sign();

    /// <summary>When they were last switched, in s.</summary>
    private double switched = held.FirstActs;

    private bool isReversed;

    /// <summary>Over rho0.</summary>
    private double push;

    private bool fellShort;

    public override void Prepare(double time, double step)
    {
        if (!isReversed && switched + held.Fans.Reversal is { } reversal && time > reversal)
        {
            isReversed = true;
            switched = reversal;
            way = -way;
            push = 0;
        }
    }

    public override void Push(PressureNetwork pressures, double time, double step) => Add(pressures, push);

    /// <summary>
    /// The network is linear within a step, so two solutions give the push that meets the speed.
    /// </summary>
    public override void Regulate(PressureNetwork pressures, double time)
    {
        Fans fans = held.Fans;
        double running = time - switched;
        if (running <= 0)
        {
            return;
        }

        HasBlown = true;
        double speed = ColdSpeed(pressures);
        Add(pressures, 1);
        double gainPerPush = Math.Max(ColdSpeed(pressures) - speed, 1e-12);

        double inertia = gas.AmbientDensity * spot.Leg.Length;
        double most = fans.Thrust(running, drag, inertia) / gas.AmbientDensity;
        double change = Math.Clamp((fans.Speed - speed) / gainPerPush, -push, most - push);
        Add(pressures, change - 1);
        push += change;
        fellShort |= fans.FallShort(running, speed + change * gainPerPush);
    }

    public override IEnumerable<Warning> Warnings() => fellShort ? [Fans.FallingShort] : [];

    private static double Heads(Duct duct)
    {
        double friction = duct.Stretches.Sum(stretch =>
            stretch.FrictionFactor * stretch.Length / stretch.Section.HydraulicDiameter
        );
        double local = duct.Stretches.Sum(stretch => stretch.StartLoss.Forward + stretch.EndLoss.Forward);
        return Portal.UsualEntryLoss + Portal.UsualExitLoss + friction + local;
    }

    /// <summary>Of the same mass of cold air, in m/s the way that the fans blow.</summary>
    private double ColdSpeed(PressureNetwork pressures)
    {
        pressures.Solve();
        double coldFlow = pressures.FlowAt(face) - gas.SwollenFlow.Values[face];
        return way * coldFlow * gas.Faces.PerArea.Values[face];
    }

    private void Add(PressureNetwork pressures, double pressure)
    {
        places ??= Places(pressures);
        foreach (var (place, share) in places)
        {
            pressures.Push(place, way * share * pressure);
        }
    }

    private (int Face, double Share)[] Places(PressureNetwork pressures)
    {
        TubeCells tube = spot.Cells;
        int first = (spot with { Distance = spot.Leg.Offset }).Face;
        int last = (spot with { Distance = spot.Leg.Offset + spot.Leg.Length }).Face;
        return pressures.Spread(first, last, place => tube.Centre(place + 1) - tube.Centre(place));
    }
}
