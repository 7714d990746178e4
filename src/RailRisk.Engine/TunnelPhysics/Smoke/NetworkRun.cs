namespace RailRisk;

/// <summary>
/// The smoke of a tunnel's network, as it is in the bore with the fire. Past a portal, the grid has what is
/// just inside it.
/// </summary>
internal sealed class NetworkRun(TunnelFire fire, SmokeGrid grid, FlowHistory history, bool keepsAll)
    : SmokeRun(fire, grid)
{
    /// <summary>In m. Smoke in the safe bore counts once signs cannot be seen this far (assumed).</summary>
    private const double ClearSight = 30;

    private readonly Spot seat = history.Mesh.Locate(
        NetworkBuilder.BoreName(fire.Tunnel, fire.Bore),
        fire.Position,
        "The fire"
    );
    private double watchedUntil;
    private bool hasCrossed;

    public FlowHistory History => history;

    /// <summary>The solver holds about a hundred numbers for each cell.</summary>
    public override long Bytes => Breathed.Bytes + 130L * sizeof(float) * history.Mesh.End;

    private BreathedAir Breathed => field ??= new(seat.Cells, Fire.HeadHeight);

    private Spot[] SafeDoors =>
        field ??= [
            .. Fire.OpenedPassages()
                .Select(position =>
                    history.Mesh.Locate(
                        NetworkBuilder.BoreName(Fire.Tunnel, Fire.Bore.Opposite()),
                        position,
                        "A door"
                    )
                ),
        ];

    public override double[] FollowTo(double time)
    {
        using var monitor = new WorkMonitor("Following the smoke", null, default);
        history.FollowTo(time, monitor.Advance);
        return [.. history.Times];
    }

    public override Conditions At(double position, double time, double? height) =>
        history.ToConditions(history.At(InBore(position), time, height));

    /// <summary>Gas that swells leaves a fire both ways, so this is the mean of its two sides.</summary>
    public override double AirSpeed(double time)
    {
        double before = history.AirSpeed(InBore(Fire.Upwind(Direction.Up)), time);
        double after = history.AirSpeed(InBore(Fire.Upwind(Direction.Down)), time);
        return (before + after) / 2;
    }

    public override IEnumerable<Warning> Warnings()
    {
        foreach (Warning warning in history.Warnings())
        {
            yield return warning;
        }

        if (HasCrossed())
        {
            yield return new(
                WarningCode.SmokeInSafeBore,
                "Smoke crosses into the safe bore, until signs there cannot be seen at "
                    + $"{ClearSight} m. People still count as safe once through a door. "
                    + "Pressurise that bore."
            );
        }

        if (OwnFansFallShort())
        {
            yield return new(
                WarningCode.FansBelowCriticalVelocity,
                "The tunnel's fans do not bring the air at the fire to the critical velocity, "
                    + "so some smoke moves against it."
            );
        }

        if (Fire.Tunnel.WallCoefficient != Tunnel.UsualWallCoefficient)
        {
            yield return new(
                WarningCode.WallCoefficientIgnored,
                "The wall coefficient is only for parcels of smoke. "
                    + "This model computes the heat that the walls take."
            );
        }
    }

    protected override void AddRow(int row)
    {
        if (!keepsAll)
        {
            history.Forget();
        }

        history.FollowTo(Grid.Times[row]);
        Breathed.AddRow(history, Grid.Times[row]);
    }

    protected override Conditions InCell(int row, int cell) =>
        history.ToConditions(Breathed.At(row, InBore(Grid.Centre(cell)).Distance));

    private Spot InBore(double position) =>
        seat with
        {
            Distance = seat.Leg.Distance(Math.Clamp(position, 0, Fire.Tunnel.Length)),
        };

    private bool HasCrossed()
    {
        bool IsSmoky(Spot door, double time) =>
            history.ToConditions(history.At(door, time, Fire.HeadHeight)).Visibility < ClearSight;
        IEnumerable<double> unwatched = history.Times.Where(time => time > watchedUntil);
        hasCrossed = hasCrossed || unwatched.Any(time => SafeDoors.Any(door => IsSmoky(door, time)));
        watchedUntil = history.Times[^1];
        return hasCrossed;
    }

    /// <summary>At the last time computed, if they have had five minutes at full thrust.</summary>
    private bool OwnFansFallShort()
    {
        const double SettlingTime = 300;
        if (
            Fire.Fans is not { Reversal: null } fans
            || fans.HoldsSpeedIn(Fire.Tunnel)
            || Fire.Tunnel.RescuePointAt(Fire.Position) is not null
        )
        {
            return false;
        }

        double time = history.Times[^1];
        bool haveSettled = time > Fire.DetectionTime + fans.Delay + fans.RampTime + SettlingTime;
        Spot upwind = InBore(Fire.Upwind(Fire.FanDirection));
        int way = Fire.FanDirection.Sign();
        double critical = Kennedy.CriticalVelocity(
            upwind.Stretch.Section,
            Fire.Tunnel.AmbientTemperature,
            -way * Fire.Tunnel.SlopeAt(Fire.Position),
            Fire.Fire.HeatRelease(time)
        );
        return haveSettled && way * history.AirSpeed(upwind, time) < critical;
    }
}
