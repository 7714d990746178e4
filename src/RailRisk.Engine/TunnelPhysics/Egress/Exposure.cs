namespace RailRisk;

/// <summary>Moves people through one fire's smoke, and adds up their dose on the way.</summary>
internal sealed class Exposure
{
    private readonly TunnelFire fire;
    private readonly SmokeSlowing slowing;
    private readonly bool feelsFlamesNearby;
    private readonly bool countsPassing;
    private readonly bool hasFront;

    /// <param name="grid">The cells and rows.</param>
    /// <param name="smokeAt">The conditions in a row and a cell.</param>
    /// <param name="fire">The fire.</param>
    /// <param name="criterion">What counts as harm.</param>
    /// <param name="evacuation">How people behave.</param>
    public Exposure(
        SmokeGrid grid,
        Func<int, int, Conditions> smokeAt,
        TunnelFire fire,
        FatalityCriterion criterion,
        Evacuation evacuation
    )
    {
        this.fire = fire;
        slowing = evacuation.Slowing;
        Flames = new(fire, criterion);
        feelsFlamesNearby = Flames.AreCounted && evacuation.FeelsFlames;
        countsPassing = Flames.AreCounted && !evacuation.FeelsFlames;
        hasFront = criterion is FrontCriterion;
        Harm = new(grid, smokeAt, fire, criterion, keepsExtinction: evacuation.NeedsSight);
    }

    public Flames Flames { get; }

    /// <summary>In m.</summary>
    public double FirePosition => fire.Position;

    public HarmMap Harm { get; }

    public bool Slows => slowing != SmokeSlowing.None;

    /// <summary>The latest time at which anyone passed the fire, in s.</summary>
    public double LatestPassing { get; private set; }

    /// <summary>Has someone stand still until a time.</summary>
    [MethodImpl(Lanes.Inline)]
    public void Wait(ref Walker walker, double until) => Move(ref walker, walker.Position, until);

    /// <summary>
    /// Has someone wait in a car until a time in s. The harm of its air follows that of the tunnel's with a
    /// lag, which is short once its doors are open. A smoke front counts only from then on.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void WaitInCar(ref Walker walker, double until, double doorsOpen, double leakTime)
    {
        // In s; assumed.
        const double LeakTimeIfOpen = 60;
        double place = Harm.InCells(walker.Position);
        while (Harm.HasDose && walker.Time < until)
        {
            int row = RowOf(ref walker);
            bool isOpen = walker.Time >= doorsOpen;
            double end = Math.Min(Harm.RowEnds[row], isOpen ? until : Math.Min(doorsOpen, until));
            double duration = end - walker.Time;
            double outside = Harm.RateAt(row, place);
            if (hasFront)
            {
                walker.Dose += isOpen ? outside * duration : 0;
            }
            else
            {
                double lag = isOpen ? Math.Min(leakTime, LeakTimeIfOpen) : leakTime;
                double gained = (outside - walker.RateInCar) * (1 - Math.Exp(-duration / lag));
                walker.Dose += Math.Max(outside * duration - gained * lag, 0);
                walker.RateInCar += gained;
            }

            walker.Time = end;
            walker.Trace?.Add(new(end, walker.Position, walker.Dose));
        }

        walker.Time = until;
    }

    /// <summary>In 1/m, at a position in m and a time in s.</summary>
    public double Extinction(double position, double time) =>
        Harm.ExtinctionAt(Sorted.CountUpTo(Harm.RowEnds, time), position);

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

        double fromFlames = feelsFlamesNearby ? Flames.DoseOnWay(walker, position, time) : 0;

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
            if (walker.Trace is { } trace)
            {
                double reached = walker.Position + velocity * (now - walker.Time);
                double flamesSoFar =
                    fromFlames > 0 ? Math.Min(Flames.DoseOnWay(walker, reached, now), fromFlames) : 0;
                trace.Add(new(now, reached, dose + flamesSoFar));
            }
        }

        dose += fromFlames;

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

    /// <summary>When someone would get to a position in m, as fast as the smoke lets them. In s.</summary>
    [MethodImpl(Lanes.Hot)]
    public double Arrival(Walker walker, double position, double freeSpeed)
    {
        for (int row = RowOf(ref walker); ; row++)
        {
            double speed = SpeedInSmoke.Of(slowing, freeSpeed, Harm.ExtinctionAt(row, walker.Position));
            double toGo = position - walker.Position;
            double arrival = walker.Time + Math.Abs(toGo) / speed;
            double rowEnd = Harm.RowEnds[row];
            if (arrival <= rowEnd)
            {
                return arrival;
            }

            walker.Position += Math.CopySign(speed * (rowEnd - walker.Time), toGo);
            walker.Time = rowEnd;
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
        return countsPassing ? Flames.DoseOfPassing(time, speed) : 0;
    }
}
