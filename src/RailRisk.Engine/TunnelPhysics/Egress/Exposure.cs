namespace RailRisk;

/// <summary>Where someone is, and the dose so far. Only a person who will be shown has a trace.</summary>
internal struct Walker
{
    public double Time;
    public double Position;
    public double Dose;
    public List<PathPoint>? Trace;

    /// <summary>A row of the smoke that is not later than <see cref="Time"/>, to search on from.</summary>
    public int Row;
}

/// <summary>
/// What one fire's smoke does to people who stand or walk in it. Each recorded row stands for the time nearest to it,
/// and a cell is worked out when someone first enters it, so it serves one thread. Under the smoke-front criterion
/// the dose is the seconds spent behind the front.
/// </summary>
internal sealed class Exposure
{
    /// <summary>Per s. The least tells a known cell from an unknown one, which holds 0. The most is past any limit, and keeps the exponential terms finite.</summary>
    private const double LeastRate = 1e-30,
        MostRate = 10;

    private readonly Func<int, int, Conditions> cellAt;
    private readonly TunnelFire fire;
    private readonly FatalityCriterion criterion;
    private readonly SmokeSlowing slowing;
    private readonly double[] ends;
    private readonly (double Middle, double Length, double End)[] spans;
    private readonly float[] rates;
    private readonly float[] extinctions;
    private readonly int cells;
    private readonly bool hasDose;
    private readonly Conditions clean;
    private readonly Dictionary<double, double> arrivals = [];
    private readonly double cleanRate;
    private readonly double fireCell;
    private readonly double perMetre;

    public Exposure(
        SmokeGrid grid,
        Func<int, int, Conditions> cellAt,
        TunnelFire fire,
        FatalityCriterion criterion,
        SmokeSlowing slowing
    )
    {
        this.cellAt = cellAt;
        this.fire = fire;
        this.criterion = criterion;
        this.slowing = slowing;
        fireCell = (fire.Position - grid.Start) / grid.CellLength;
        perMetre = (1 - 1e-9) / grid.CellLength;
        ends =
        [
            .. grid.Times.Zip(grid.Times.Skip(1), (time, next) => (time + next) / 2),
            double.PositiveInfinity,
        ];
        spans = [.. ends.Prepend(0).Zip(ends, (start, end) => ((start + end) / 2, end - start, end))];
        cells = grid.Cells;
        hasDose = criterion is not FrontCriterion { AtExitOnly: true };
        clean = new() { Temperature = fire.Tunnel.AmbientTemperature };
        rates = new float[hasDose || Slows ? ends.Length * cells : 0];
        extinctions = new float[Slows ? ends.Length * cells : 0];
        cleanRate = criterion is DoseCriterion dose ? Dose.PerMinute(clean, dose.Form) : 0;
    }

    public bool Slows => slowing != SmokeSlowing.None;

    /// <summary>The latest time at which anyone passed the fire, in s.</summary>
    public double LatestPassing { get; private set; }

    /// <summary>Moves someone at an even pace, which may be none.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Move(ref Walker walker, double position, double time)
    {
        double now = walker.Time;
        double speed = time > now ? (position - walker.Position) / (time - now) : 0;
        double dose = walker.Dose;
        if ((walker.Position - fire.Position) * (position - fire.Position) < 0 && speed != 0)
        {
            dose += PassFlames(now + (fire.Position - walker.Position) / speed, Math.Abs(speed));
        }

        // In cells, the place at any time is origin + pace x time.
        double pace = speed * perMetre;
        double origin = InCells(walker.Position) - pace * now;
        for (int row = RowOf(ref walker); hasDose && now < time; row++)
        {
            if (now > walker.Time && walker.Trace is null)
            {
                (dose, row) = AddWholeRows(dose, row, time, origin, pace);
                now = ends[row - 1];
            }

            double end = double.MinNative(ends[row], time);
            dose += (end - now) * RateAt(row, origin + pace * (now + end) / 2);
            now = end;
            walker.Row = row;
            walker.Trace?.Add(new(now, walker.Position + speed * (now - walker.Time), dose));
        }

        walker.Time = time;
        walker.Position = position;
        walker.Dose = dose;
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

        for (int row = RowOf(ref walker); walker.Position != position; row++)
        {
            int cell = CellOf(walker.Position);
            _ = RateAt(row, cell);
            double left = position - walker.Position;
            double slowed = Hydraulic.InSmoke(slowing, speed, extinctions[row * cells + cell]);
            double arrival = walker.Time + Math.Abs(left) / slowed;
            Move(
                ref walker,
                arrival <= ends[row]
                    ? position
                    : walker.Position + Math.CopySign(slowed * (ends[row] - walker.Time), left),
                Math.Min(arrival, ends[row])
            );
        }
    }

    /// <summary>When the smoke front reaches a position, in s. Smoke is followed only as far as the given time; infinite if it is later.</summary>
    public double FrontArrival(FrontMethod method, double position, double until)
    {
        if (method != FrontMethod.Transport)
        {
            return arrivals.TryGetValue(position, out double known)
                ? known
                : arrivals[position] = SmokeFront.Arrival(
                    method,
                    fire.Tunnel,
                    fire.Fire,
                    Math.Abs(position - fire.Position),
                    fire.Fuel
                );
        }

        for (int row = 0, cell = CellOf(position); row == 0 || ends[row - 1] < until; row++)
        {
            if (cellAt(row, cell).IsCritical)
            {
                return row == 0 ? 0 : ends[row - 1];
            }
        }

        return double.PositiveInfinity;
    }

    /// <summary>Stops at the first cell that is not yet known. Half the time of an assessment is spent here, and a loop with no call keeps to registers.</summary>
    [MethodImpl(Lanes.Hot)]
    private (double Dose, int Row) AddWholeRows(
        double dose,
        int row,
        double until,
        double origin,
        double pace
    )
    {
        var periods = spans;
        var known = rates;
        var width = cells;
        for (
            int first = row * width;
            periods[row] is var (middle, length, end) && end < until;
            row++, first += width
        )
        {
            int cell = double.ConvertToIntegerNative<int>(origin + pace * middle);
            if ((uint)cell >= (uint)width || known[first + cell] is not (> 0 and var rate))
            {
                break;
            }

            dose += length * rate;
        }

        return (dose, row);
    }

    [MethodImpl(Lanes.Inline)]
    private int RowOf(ref Walker walker)
    {
        while (ends[walker.Row] <= walker.Time)
        {
            walker.Row++;
        }

        return walker.Row;
    }

    /// <summary>A car that stands just on the edge of a cell is in the one nearer the fire, on either side.</summary>
    [MethodImpl(Lanes.Inline)]
    private double InCells(double position) => fireCell + (position - fire.Position) * perMetre;

    private int CellOf(double position) => Math.Clamp((int)InCells(position), 0, cells - 1);

    [MethodImpl(Lanes.Inline)]
    private float RateAt(int row, double place)
    {
        int cell = double.ConvertToIntegerNative<int>(place);
        cell =
            (uint)cell < (uint)cells ? cell
            : place < 0 ? 0
            : cells - 1;
        return rates[row * cells + cell] is > 0 and var rate ? rate : Fill(row, cell);
    }

    [MethodImpl(Lanes.Hot | MethodImplOptions.NoInlining)]
    private float Fill(int row, int cell)
    {
        Conditions air = cellAt(row, cell);
        if (Slows)
        {
            extinctions[row * cells + cell] = (float)air.Extinction;
        }

        return rates[row * cells + cell] = (float)
            Math.Clamp(
                criterion switch
                {
                    DoseCriterion dose => air == clean
                        ? 0
                        : (Dose.PerMinute(air, dose.Form) - cleanRate) / 60,
                    FrontCriterion { Method: FrontMethod.Transport } => air.IsCritical ? 1 : 0,
                    FrontCriterion front => FrontArrival(
                        front.Method,
                        fire.Position + Math.Round(cell + 0.5 - fireCell) / perMetre,
                        0
                    ) <= spans[row].Middle
                        ? 1
                        : 0,
                    _ => 0,
                },
                LeastRate,
                MostRate
            );
    }

    /// <summary>Flames are far smaller than a cell, so they are a point source half the tunnel's width away.</summary>
    private double PassFlames(double time, double speed)
    {
        LatestPassing = Math.Max(LatestPassing, time);
        if (fire.Fuel.FlameRadiationFraction == 0 || criterion is not DoseCriterion { Form: DoseForm.Yoo })
        {
            return 0;
        }

        double power = 1000 * fire.Fuel.FlameRadiationFraction * fire.Fire.HeatRelease(time) / (4 * Math.PI);
        double sum = 0;
        double rate = 1;
        for (double along = 0.25; rate > 0; along += 0.5)
        {
            sum += rate = Dose.Radiation(power / (Elementary.Square(fire.Tunnel.Width / 2) + along * along));
        }

        // Half-metre steps on each of two sides.
        return sum / (60 * speed);
    }
}
