using System.Runtime.InteropServices;

namespace RailRisk;

/// <summary>
/// Follows smoke as parcels, one from each time step, so nothing is lost or smeared whichever way the air
/// moves. At the critical velocity a parcel just goes with the air. In slower air a growing share of it runs
/// both ways as gravity currents. Rows are computed when first asked for, so it serves one thread.
/// </summary>
internal sealed class SmokeTransport
{
    /// <summary>The share of the oxygen whose loss leaves about 12 %.</summary>
    private const double StarvedShare = 0.4;

    private readonly Airflow air;
    private readonly SmokeCells cells;
    private readonly List<Parcel> parcels = [];
    private readonly List<SmokeRow> rows = [];

    /// <summary>Of each cell between the portals, in m.</summary>
    private readonly double[] lengthsInside;

    private HotGasForces forces;
    private HotGasForces earlierForces;
    private double mostBurnt;

    /// <param name="fire">The fire.</param>
    /// <param name="margin">
    /// How far past each portal smoke is followed as if the tunnel went on, in m.
    /// </param>
    public SmokeTransport(TunnelFire fire, double margin)
    {
        Tunnel tunnel = fire.Tunnel;
        Require.Within(fire.Position, 0, tunnel.Length, "The fire's position", "m");
        Fire = fire;
        Grid = new(-margin, tunnel.Length + margin, fire.Position, fire.Resolution);
        air = new(fire);
        cells = new(Grid, tunnel);
        lengthsInside =
        [
            .. Enumerable
                .Range(0, Grid.Cells)
                .Select(cell => Grid.CellLength * Grid.Overlap(cell, 0, tunnel.Length)),
        ];

        rows.Add(new(new float[Grid.Cells], new float[Grid.Cells]));
        AirSpeeds.Add(air.Speed);
        parcels.Add(new() { Fade = 1, Reach = ReachAt(0) });
    }

    public TunnelFire Fire { get; }

    public SmokeGrid Grid { get; }

    /// <summary>At each row so far, in m/s.</summary>
    public List<double> AirSpeeds { get; } = [];

    /// <summary>About the rows so far.</summary>
    public IEnumerable<Warning> Warnings()
    {
        if (mostBurnt > StarvedShare * Fire.Fuel.StoichiometricRatio)
        {
            yield return new(
                WarningCode.FireStarved,
                "Oxygen falls below about 12 % somewhere. "
                    + "A real fire would be starved and give more CO; "
                    + "the model keeps its heat release and yields."
            );
        }

        if (air.FansFellShort)
        {
            yield return Fans.FallingShort;
        }
    }

    public Conditions At(int row, int cell)
    {
        ComputeUpTo(row);
        var (rise, burnt) = rows[row];
        return Fire.Fuel.Mixed(burnt[cell], fumes: burnt[cell], Fire.Tunnel.AmbientTemperature + rise[cell]);
    }

    public void ComputeUpTo(int row)
    {
        while (rows.Count <= row)
        {
            TakeStep(start: Grid.Times[rows.Count - 1], end: Grid.Times[rows.Count]);
        }
    }

    private void TakeStep(double start, double end)
    {
        double meanAirSpeed = MoveAir(start, end);
        CoolParcels(end - start);
        ReleaseParcel(start, end, meanAirSpeed);
        PlaceParcels();
        RecordRow();
    }

    /// <summary>Gives the air's mean speed over the step, in m/s.</summary>
    private double MoveAir(double start, double end)
    {
        double step = end - start;

        // The buoyancy half way through the step, carried on from the last two rows.
        double gain = 0;
        if (rows.Count > 1)
        {
            double lastStep = start - Grid.Times[rows.Count - 2];
            gain = (forces.Buoyancy - earlierForces.Buoyancy) * step / (2 * lastStep);
        }

        double shiftBefore = air.Shift;
        air.Advance(end, forces with { Buoyancy = forces.Buoyancy + gain });
        AirSpeeds.Add(air.Speed);
        return (air.Shift - shiftBefore) / step;
    }

    [MethodImpl(Lanes.Hot)]
    private void CoolParcels(double step)
    {
        // Smaller fades would reach subnormal numbers when cubed, which are slow.
        const double Negligible = 1e-30;
        double fading = Math.Exp(-step / GravityCurrent.SlowingTime(Fire.Tunnel));
        foreach (ref Parcel parcel in CollectionsMarshal.AsSpan(parcels))
        {
            parcel.Fade = parcel.Fade > Negligible ? parcel.Fade * fading : 0;
        }
    }

    private void ReleaseParcel(double start, double end, double airSpeed)
    {
        double step = end - start;
        double megawatts = MeanHeatRelease(start, end);
        double convectiveWatts = 1e6 * Fire.Fuel.ConvectiveFraction * megawatts;
        double criticalVelocity = SmokeFront.CriticalVelocity(
            Fire.Tunnel,
            megawatts,
            Directions.Of(airSpeed)
        );
        parcels.Add(
            new()
            {
                Shift = air.Shift / Grid.CellLength,
                Fade = 1,
                Reach = ReachAt(end),
                Fuel = megawatts * step / Fire.Fuel.HeatOfCombustion,
                HeatPerFadeCubed = convectiveWatts * Fire.Tunnel.CoolingTime,
                RunningPerFade = GravityCurrent.SlowingTime(Fire.Tunnel) / step,
                InCurrents =
                    criticalVelocity > 0 ? Math.Max(1 - Math.Abs(airSpeed) / criticalVelocity, 0) : 0,
            }
        );
    }

    [MethodImpl(Lanes.Hot)]
    private void PlaceParcels()
    {
        Span<Parcel> all = CollectionsMarshal.AsSpan(parcels);
        double origin = Grid.InCells(Fire.Position) + air.Shift / Grid.CellLength;
        for (int index = 1; index < all.Length; index++)
        {
            all[index].Place(cells, older: all[index - 1], origin);
        }
    }

    private void RecordRow()
    {
        SmokeRow row = cells.TakeRow();
        rows.Add(row);
        mostBurnt = Math.Max(mostBurnt, Largest(row.Burnt));
        earlierForces = forces;
        forces = HotGasForces.Of(Fire.Tunnel, row.Rise, lengthsInside, outletRise: row.Rise[OutletCell()]);
    }

    [MethodImpl(Lanes.Hot)]
    private static float Largest(float[] values)
    {
        float largest = 0;
        foreach (float value in values)
        {
            largest = float.MaxNative(largest, value);
        }

        return largest;
    }

    /// <summary>The cell just inside the portal that the air leaves by.</summary>
    private int OutletCell()
    {
        double place =
            air.Speed < 0
                ? Grid.InCells(0) + SmokeCells.NarrowestSpan
                : Grid.InCells(Fire.Tunnel.Length) - SmokeCells.NarrowestSpan;
        return Math.Clamp((int)place, 0, Grid.Cells - 1);
    }

    /// <summary>In MW, by Simpson's rule.</summary>
    private double MeanHeatRelease(double start, double end)
    {
        DesignFire fire = Fire.Fire;
        double middle = start + (end - start) / 2;
        return (fire.HeatRelease(start) + 4 * fire.HeatRelease(middle) + fire.HeatRelease(end)) / 6;
    }

    /// <summary>How far the currents that leave at a time in s will run, in cells.</summary>
    private double ReachAt(double time)
    {
        double convectiveHeat = Fire.Fuel.ConvectiveFraction * Fire.Fire.HeatRelease(time);
        return GravityCurrent.Reach(Fire.Tunnel, convectiveHeat) / Grid.CellLength;
    }
}
