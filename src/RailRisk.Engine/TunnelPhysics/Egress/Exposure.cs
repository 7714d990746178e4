namespace RailRisk;

/// <summary>Moves people through one fire's smoke, and adds up their dose on the way.</summary>
internal sealed class Exposure
{
    private readonly TunnelFire fire;
    private readonly SmokeSlowing slowing;
    private readonly bool countsFlames;

    /// <param name="grid">The cells and rows.</param>
    /// <param name="smokeAt">The conditions in a row and a cell.</param>
    /// <param name="fire">The fire.</param>
    /// <param name="criterion">What counts as harm.</param>
    /// <param name="slowing">How smoke slows people.</param>
    public Exposure(
        SmokeGrid grid,
        Func<int, int, Conditions> smokeAt,
        TunnelFire fire,
        FatalityCriterion criterion,
        SmokeSlowing slowing
    )
    {
        this.fire = fire;
        this.slowing = slowing;
        countsFlames = FlameRadiation.IsCounted(fire.Fuel, criterion);
        Harm = new(grid, smokeAt, fire, criterion, keepsExtinction: Slows);
    }

    public HarmMap Harm { get; }

    public bool Slows => slowing != SmokeSlowing.None;

    /// <summary>The latest time at which anyone passed the fire, in s.</summary>
    public double LatestPassing { get; private set; }

    /// <summary>Has someone stand still until a time.</summary>
    [MethodImpl(Lanes.Inline)]
    public void Wait(ref Walker walker, double until) => Move(ref walker, walker.Position, until);

    /// <summary>
    /// Moves someone at an even pace, to be at a position at a time. The dose grows by the integral of the
    /// rate along that line.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void Move(ref Walker walker, double position, double time)
    {
        double now = walker.Time;
        double velocity = time > now ? (position - walker.Position) / (time - now) : 0;
        double dose = walker.Dose;
        bool passesFire = (walker.Position - fire.Position) * (position - fire.Position) < 0;
        if (passesFire && velocity != 0)
        {
            double passingTime = now + (fire.Position - walker.Position) / velocity;
            dose += PassFlames(passingTime, Math.Abs(velocity));
        }

        // In cells, the place at any time is origin + pace x time.
        HarmMap harm = Harm;
        double[] rowEnds = harm.RowEnds;
        double pace = velocity * harm.CellsPerMetre;
        double origin = harm.InCells(walker.Position) - pace * now;
        for (int row = RowOf(ref walker); harm.HasDose && now < time; row++)
        {
            bool isAtStartOfRow = now > walker.Time;
            if (isAtStartOfRow && walker.Trace is null)
            {
                (dose, row) = harm.AddWholeRows(dose, row, time, origin, pace);
                now = rowEnds[row - 1];
            }

            double end = double.MinNative(rowEnds[row], time);
            dose += (end - now) * harm.RateAt(row, origin + pace * (now + end) / 2);
            now = end;
            walker.Row = row;
            walker.Trace?.Add(new(now, walker.Position + velocity * (now - walker.Time), dose));
        }

        walker.Time = time;
        walker.Position = position;
        walker.Dose = dose;
        walker.Trace?.Add(new(time, position, dose));
    }

    /// <summary>Walks someone to a position, as fast as the smoke lets them.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Walk(ref Walker walker, double position, double freeSpeed)
    {
        if (!Slows)
        {
            Move(ref walker, position, walker.Time + Math.Abs(position - walker.Position) / freeSpeed);
            return;
        }

        for (int row = RowOf(ref walker); walker.Position != position; row++)
        {
            double speed = SpeedInSmoke.Of(slowing, freeSpeed, Harm.ExtinctionAt(row, walker.Position));
            double toGo = position - walker.Position;
            double arrival = walker.Time + Math.Abs(toGo) / speed;
            double rowEnd = Harm.RowEnds[row];
            if (arrival <= rowEnd)
            {
                Move(ref walker, position, arrival);
            }
            else
            {
                double covered = Math.CopySign(speed * (rowEnd - walker.Time), toGo);
                Move(ref walker, walker.Position + covered, rowEnd);
            }
        }
    }

    [MethodImpl(Lanes.Inline)]
    private int RowOf(ref Walker walker)
    {
        while (Harm.RowEnds[walker.Row] <= walker.Time)
        {
            walker.Row++;
        }

        return walker.Row;
    }

    private double PassFlames(double time, double speed)
    {
        LatestPassing = Math.Max(LatestPassing, time);
        return countsFlames ? FlameRadiation.DoseOfPassing(fire, time, speed) : 0;
    }
}
