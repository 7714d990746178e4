using System.Runtime.InteropServices;

namespace RailRisk;

/// <summary>
/// Follows smoke as parcels, one from each time step, so nothing is lost or smeared whichever way the air moves.
/// At the critical velocity a parcel just goes with the air. In slower air a growing share of it runs both ways under the
/// crown, slowing as it cools and leaving an even trail. Rows are computed when first asked for, so it serves one thread.
/// </summary>
internal sealed class SmokeTransport
{
    private const double Spent = 1e-4;
    private const double NarrowestSpan = 1e-3;
    private const double StarvedShare = 0.4;

    /// <summary>A mean over the section means little on a shorter scale than this many tunnel heights (assumed). Without it, a current that stalls would be a spike.</summary>
    private const double MixingHeights = 8;

    private readonly Airflow air;
    private readonly List<Parcel> parcels = [];
    private readonly List<(float[] Rise, float[] Burnt)> rows = [];
    private readonly double[] fuelChanges;
    private readonly double[] heatChanges;
    private readonly double[] totals;
    private readonly double[] perAir;
    private readonly double[] inside;
    private readonly double lowest;
    private readonly double highest;
    private double buoyancy;
    private double earlierBuoyancy;
    private double throttling;
    private double mostBurnt;

    /// <param name="fire">The fire.</param>
    /// <param name="margin">How far past each portal smoke is followed as if the tunnel went on, in m.</param>
    public SmokeTransport(TunnelFire fire, double margin)
    {
        Tunnel tunnel = fire.Tunnel;
        Fire = fire;
        Grid = new(
            -margin,
            tunnel.Length + margin,
            Require.Within(fire.Position, 0, tunnel.Length, "The fire's position", "m"),
            fire.Resolution
        );
        air = new(fire);
        fuelChanges = new double[Grid.Cells + 2];
        heatChanges = new double[Grid.Cells + 2];
        perAir = new double[Grid.Cells];
        inside = new double[Grid.Cells];
        lowest = InCells(Grid.From);
        highest = InCells(Grid.To);
        totals = new double[Grid.Cells + 2];
        for (int cell = 0; cell < Grid.Cells; cell++)
        {
            perAir[cell] =
                1
                / (
                    tunnel.AirDensity
                    * tunnel.Area
                    * Grid.CellLength
                    * Math.Max(Grid.Overlap(cell, Grid.From, Grid.To), NarrowestSpan)
                );
            inside[cell] = Grid.CellLength * Grid.Overlap(cell, 0, tunnel.Length);
        }

        rows.Add((new float[Grid.Cells], new float[Grid.Cells]));
        AirSpeeds.Add(air.Speed);
        parcels.Add(new() { Fade = 1, Reach = ReachAt(0) });
    }

    public TunnelFire Fire { get; }

    public SmokeGrid Grid { get; }

    /// <summary>At each row so far, in m/s.</summary>
    public List<double> AirSpeeds { get; } = [];

    public IEnumerable<string> Warnings =>
        new[]
        {
            mostBurnt > StarvedShare * Fire.Fuel.StoichiometricRatio
                ? "Oxygen falls below about 12 % somewhere. A real fire would be starved and give more CO; the model keeps its heat release and yields."
                : "",
            air.FansFellShort
                ? "The fans do not reach their set speed within ten minutes. Give them more pressure, or accept the slower air."
                : "",
        }.Where(warning => warning.Length > 0);

    public Conditions At(int row, int cell)
    {
        while (rows.Count <= row)
        {
            Advance();
        }

        return Fire.Fuel.Mixed(rows[row].Burnt[cell], Fire.Tunnel.AmbientTemperature + rows[row].Rise[cell]);
    }

    private double InCells(double position) => (position - Grid.Start) / Grid.CellLength;

    /// <summary>Its speed goes with the cube root of its heat, so a current covers three cooling times at its starting speed.</summary>
    private double ReachAt(double time) =>
        3
        * Fire.Tunnel.CoolingTime
        * SmokeFront.CurrentSpeed(Fire.Tunnel, Fire.Fuel.ConvectiveFraction * Fire.Fire.HeatRelease(time))
        / Grid.CellLength;

    [MethodImpl(Lanes.Hot)]
    private void Advance()
    {
        double start = Grid.Times[rows.Count - 1];
        double end = Grid.Times[rows.Count];
        double step = end - start;
        double before = air.Shift;
        double cooling = Fire.Tunnel.CoolingTime;

        // The buoyancy half way through the step, carried on from the last two rows.
        air.Advance(
            end,
            buoyancy
                + (
                    rows.Count > 1
                        ? (buoyancy - earlierBuoyancy) * step / (2 * (start - Grid.Times[rows.Count - 2]))
                        : 0
                ),
            throttling
        );
        AirSpeeds.Add(air.Speed);

        double power =
            (
                Fire.Fire.HeatRelease(start)
                + 4 * Fire.Fire.HeatRelease(start + step / 2)
                + Fire.Fire.HeatRelease(end)
            ) / 6;
        double drift = (air.Shift - before) / step;
        double critical = SmokeFront.CriticalVelocity(
            Fire.Tunnel,
            power,
            drift < 0 ? Direction.Down : Direction.Up
        );
        double fading = Math.Exp(-step / (3 * cooling));
        foreach (ref Parcel parcel in CollectionsMarshal.AsSpan(parcels))
        {
            parcel.Fade = parcel.Fade > 1e-30 ? parcel.Fade * fading : 0;
        }

        parcels.Add(
            new()
            {
                Shift = air.Shift / Grid.CellLength,
                Fade = 1,
                Reach = ReachAt(end),
                Fuel = power * step / Fire.Fuel.HeatOfCombustion,
                Heat = 1e6 * Fire.Fuel.ConvectiveFraction * power * cooling,
                PerFade = 3 * cooling / step,
                InCurrents = critical > 0 ? Math.Max(1 - Math.Abs(drift) / critical, 0) : 0,
            }
        );

        Span<Parcel> all = CollectionsMarshal.AsSpan(parcels);
        double origin = InCells(Fire.Position) + air.Shift / Grid.CellLength;
        for (int index = 1; index < all.Length; index++)
        {
            Place(ref all[index], all[index - 1], origin);
        }

        Record();
    }

    /// <summary>A parcel lies between its own last gas and that of the parcel before it.</summary>
    [MethodImpl(Lanes.Inline)]
    private void Place(ref Parcel parcel, in Parcel older, double origin)
    {
        double near = origin - parcel.Shift;
        double far = origin - older.Shift;
        double half = parcel.InCurrents / 2;
        double heat =
            parcel.Heat * (parcel.Fade * parcel.Fade * parcel.Fade - older.Fade * older.Fade * older.Fade);
        Spread(
            near,
            far,
            (1 - parcel.InCurrents) * parcel.Fuel,
            (1 - parcel.InCurrents) * heat,
            ref parcel.Vented[0]
        );
        double running = parcel.Fade > Spent ? parcel.PerFade * (parcel.Fade - older.Fade) : 0;
        for (int way = -1; way <= 1 && half > 0; way += 2)
        {
            double nearHead = near + way * parcel.Reach * (1 - parcel.Fade);
            double farHead = far + way * older.Reach * (1 - older.Fade);
            Spread(nearHead, farHead, half * running * parcel.Fuel, half * heat, ref parcel.Vented[2 + way]);
            Spread(
                (near + far) / 2,
                (nearHead + farHead) / 2,
                half * (1 - running) * parcel.Fuel,
                0,
                ref parcel.Vented[3 + way]
            );
        }
    }

    /// <summary>Adds an amount evenly between two places, as changes from cell to cell. What has once left a portal stays out.</summary>
    [MethodImpl(Lanes.Hot)]
    private void Spread(double one, double other, double fuel, double heat, ref double vented)
    {
        if (vented >= 1 || fuel <= 0)
        {
            return;
        }

        double middle = (one + other) / 2;
        double half = double.MaxNative(Math.Abs(one - other), NarrowestSpan) / 2;
        double from = double.MaxNative(middle - half, lowest);
        double to = double.MinNative(middle + half, highest);
        vented = double.MaxNative(vented, 1 - (to - from) / (2 * half));
        if (vented < 1)
        {
            double density = (1 - vented) / (to - from);
            Step(from, density * fuel, density * heat);
            Step(to, -density * fuel, -density * heat);
        }
    }

    [MethodImpl(Lanes.Inline)]
    private void Step(double at, double fuel, double heat)
    {
        int cell = (int)at;
        double later = at - cell;
        fuelChanges[cell] += fuel * (1 - later);
        fuelChanges[cell + 1] += fuel * later;
        heatChanges[cell] += heat * (1 - later);
        heatChanges[cell + 1] += heat * later;
    }

    [MethodImpl(Lanes.Hot)]
    private void Record()
    {
        // The least values are the rounding of the running sums.
        float[] rises = Mixed(heatChanges, 1 / Air.SpecificHeat, least: 1e-6);
        float[] burnts = Mixed(fuelChanges, 1, least: 1e-11);
        Tunnel tunnel = Fire.Tunnel;
        double ambient = tunnel.AmbientKelvin;
        double lightness = 0;
        double warmth = 0;
        for (int cell = 0; cell < rises.Length; cell++)
        {
            lightness += inside[cell] * rises[cell] / (ambient + rises[cell]);
            warmth += inside[cell] * rises[cell];
            mostBurnt = double.MaxNative(mostBurnt, burnts[cell]);
        }

        // Hot gas is faster: it rubs harder on the walls, and carries more momentum out of the portal.
        double leaving = rises[
            Math.Clamp(
                (int)(air.Speed < 0 ? InCells(0) + NarrowestSpan : InCells(tunnel.Length) - NarrowestSpan),
                0,
                rises.Length - 1
            )
        ];
        throttling =
            (tunnel.FrictionFactor * tunnel.Perimeter / (4 * tunnel.Area) * warmth + 2 * leaving) / ambient;
        earlierBuoyancy = buoyancy;
        buoyancy = tunnel.AirDensity * Air.Gravity * tunnel.Slope / 1000 * lightness;
        rows.Add((rises, burnts));
    }

    /// <summary>Sums the changes into amounts per kg of air, each the mean over the mixing length, and clears them.</summary>
    [MethodImpl(Lanes.Hot)]
    private float[] Mixed(double[] changes, double factor, double least)
    {
        float[] means = new float[Grid.Cells];
        double amount = 0;
        double half = Math.Max(MixingHeights * Fire.Tunnel.Height / Grid.CellLength, 1) / 2;
        for (int cell = 0; cell < means.Length; cell++)
        {
            amount += changes[cell];
            totals[cell + 1] = totals[cell] + amount * perAir[cell];
        }

        for (int cell = 0; cell < means.Length; cell++)
        {
            double from = double.MaxNative(cell + 0.5 - half, 0);
            double to = double.MinNative(cell + 0.5 + half, means.Length);
            double mean = factor * (TotalAt(to) - TotalAt(from)) / (to - from);
            means[cell] = mean > least ? (float)mean : 0;
        }

        Array.Clear(changes);
        return means;
    }

    [MethodImpl(Lanes.Inline)]
    private double TotalAt(double place)
    {
        int edge = double.ConvertToIntegerNative<int>(place);
        return totals[edge] + (place - edge) * (totals[edge + 1] - totals[edge]);
    }

    /// <summary>The share of each part that has left: the body, then the head and the trail of each current.</summary>
    [InlineArray(5)]
    private struct Parts
    {
        private double first;
    }

    private struct Parcel
    {
        /// <summary>For its last gas: the air's shift when it left the fire, and how far its currents will run, both in cells.</summary>
        public double Shift,
            Reach;

        /// <summary>The share of their starting speed that the currents of its last gas still have. Its cube is the share of the heat.</summary>
        public double Fade;

        /// <summary>Kg burnt; J per unit of the cube of the fade; and the running share of the mass per unit of the fade.</summary>
        public double Fuel,
            Heat,
            PerFade;

        public double InCurrents;
        public Parts Vented;
    }
}
