namespace RailRisk;

/// <summary>Where someone is, and the dose so far. Only a person who will be shown has a trace.</summary>
internal struct Walker
{
    public double Time, Position, Dose;
    public List<PathPoint>? Trace;
}

/// <summary>
/// What one fire's smoke does to people who stand or walk in it. Each recorded row stands for the time nearest to it,
/// and a cell is worked out when someone first enters it, so it serves one thread.
/// </summary>
internal sealed class Exposure
{
    /// <summary>Past any limit, and keeps the exponential terms finite. Per s.</summary>
    private const double MostRate = 10;

    private readonly SmokeGrid grid;
    private readonly Func<int, int, Conditions> cellAt;
    private readonly TunnelFire fire;
    private readonly FatalityCriterion criterion;
    private readonly SmokeSlowing slowing;
    private readonly double[] ends;
    private readonly float[]?[] rates, extinctions;
    private readonly Dictionary<double, double> arrivals = [];
    private readonly double cleanRate;

    public Exposure(SmokeGrid grid, Func<int, int, Conditions> cellAt, TunnelFire fire, FatalityCriterion criterion, SmokeSlowing slowing)
    {
        (this.grid, this.cellAt, this.fire, this.criterion, this.slowing) = (grid, cellAt, fire, criterion, slowing);
        ends = [.. grid.Times.Zip(grid.Times.Skip(1), (time, next) => (time + next) / 2), double.PositiveInfinity];
        (rates, extinctions) = (new float[ends.Length][], new float[ends.Length][]);
        cleanRate = criterion is DoseCriterion dose ? Dose.PerMinute(new() { Temperature = fire.Tunnel.AmbientTemperature }, dose.Form) : 0;
    }

    public bool Slows => slowing != SmokeSlowing.None;

    /// <summary>The latest time at which anyone passed the fire, in s.</summary>
    public double LatestPassing { get; private set; }

    /// <summary>Moves someone at an even pace, which may be none.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Move(ref Walker walker, double position, double time)
    {
        double now = walker.Time, start = now, speed = time > now ? (position - walker.Position) / (time - now) : 0, dose = walker.Dose;
        if ((walker.Position - fire.Position) * (position - fire.Position) < 0 && speed != 0)
        {
            dose += PassFlames(now + (fire.Position - walker.Position) / speed, Math.Abs(speed));
        }

        double origin = (walker.Position - grid.Start) / grid.CellLength, halfPace = speed / (2 * grid.CellLength);
        int last = grid.Cells - 1;
        for (int row = criterion is DoseCriterion ? RowAt(now) : int.MaxValue; row < ends.Length && now < time; row++)
        {
            double end = double.MinNative(ends[row], time);
            int cell = Math.Min(Math.Max(double.ConvertToIntegerNative<int>(origin + halfPace * (now + end - 2 * start)), 0), last);
            dose += (end - now) * (rates[row] is { } known && known[cell] >= 0 ? known[cell] : Fill(row, cell).Rate);
            now = end;
            walker.Trace?.Add(new(now, walker.Position + speed * (now - start), dose));
        }

        (walker.Time, walker.Position, walker.Dose) = (time, position, dose);
        walker.Trace?.Add(new(time, position, dose));
    }

    /// <summary>Walks someone to a position, as fast as the smoke lets them.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Walk(ref Walker walker, double position, double speed)
    {
        if (!Slows)
        {
            Move(ref walker, position, walker.Time + Math.Abs(position - walker.Position) / speed);
            return;
        }

        for (int row = RowAt(walker.Time); walker.Position != position; row++)
        {
            int cell = CellOf(walker.Position);
            double left = position - walker.Position, slowed = Hydraulic.InSmoke(slowing, speed, rates[row] is { } known && known[cell] >= 0 ? extinctions[row]![cell] : Fill(row, cell).Extinction);
            double arrival = walker.Time + Math.Abs(left) / slowed;
            Move(ref walker, arrival <= ends[row] ? position : walker.Position + Math.CopySign(slowed * (ends[row] - walker.Time), left), Math.Min(arrival, ends[row]));
        }
    }

    /// <summary>When the smoke front reaches a position, in s. Smoke is followed only as far as the given time; infinite if it is later.</summary>
    public double FrontArrival(FrontMethod method, double position, double until)
    {
        if (method != FrontMethod.Transport)
        {
            return arrivals.TryGetValue(position, out double known) ? known : arrivals[position] = SmokeFront.Arrival(method, fire.Tunnel, fire.Fire, Math.Abs(position - fire.Position), fire.Fuel);
        }

        for (int row = 0, cell = CellOf(position), last = RowAt(until); row <= last; row++)
        {
            if (cellAt(row, cell).IsCritical)
            {
                return row == 0 ? 0 : ends[row - 1];
            }
        }

        return double.PositiveInfinity;
    }

    private int RowAt(double time) => Math.Min(Sorted.CountUpTo(ends, time), ends.Length - 1);

    private int CellOf(double position) => Math.Clamp((int)((position - grid.Start) / grid.CellLength), 0, grid.Cells - 1);

    private (float Rate, float Extinction) Fill(int row, int cell)
    {
        if (rates[row] is not { } known)
        {
            Array.Fill(known = rates[row] = new float[grid.Cells], -1);
            extinctions[row] = Slows ? new float[grid.Cells] : null;
        }

        Conditions air = cellAt(row, cell);
        known[cell] = criterion is DoseCriterion dose ? (float)Math.Clamp((Dose.PerMinute(air, dose.Form) - cleanRate) / 60, 0, MostRate) : 0;
        extinctions[row]?[cell] = (float)air.Extinction;
        return (known[cell], (float)air.Extinction);
    }

    /// <summary>Flames are far smaller than a cell, so they are a point source half the tunnel's width away.</summary>
    private double PassFlames(double time, double speed)
    {
        LatestPassing = Math.Max(LatestPassing, time);
        if (fire.Fuel.FlameRadiationFraction == 0 || criterion is not DoseCriterion { Form: DoseForm.Yoo })
        {
            return 0;
        }

        double power = 1000 * fire.Fuel.FlameRadiationFraction * fire.Fire.HeatRelease(time) / (4 * Math.PI), sum = 0, rate = 1;
        for (double along = 0.25; rate > 0; along += 0.5)
        {
            sum += rate = Dose.Radiation(power / (Elementary.Square(fire.Tunnel.Width / 2) + along * along));
        }

        // Half-metre steps on each of two sides.
        return sum / (60 * speed);
    }
}
