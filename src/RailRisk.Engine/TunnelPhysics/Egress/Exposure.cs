namespace RailRisk;

/// <summary>Moves one person at a time through a fire's smoke, and adds up the dose on the way.</summary>
internal sealed class Exposure
{
    private readonly TunnelFire fire;
    private readonly bool feelsFlamesNearby;
    private readonly bool countsPassing;
    private readonly bool hasFront;

    /// <param name="harm">The smoke.</param>
    /// <param name="fire">The fire.</param>
    /// <param name="criterion">What counts as harm.</param>
    /// <param name="evacuation">How people behave.</param>
    public Exposure(HarmMap harm, TunnelFire fire, FatalityCriterion criterion, Evacuation evacuation)
    {
        this.fire = fire;
        Harm = harm;
        Slowing = evacuation.Slowing;
        Flames = new(fire, criterion);
        feelsFlamesNearby = Flames.AreCounted && evacuation.FeelsFlames;
        countsPassing = Flames.AreCounted && !evacuation.FeelsFlames;
        hasFront = criterion is FrontCriterion;
    }

    public SmokeSlowing Slowing { get; }

    public Flames Flames { get; }

    /// <summary>In m.</summary>
    public double FirePosition => fire.Position;

    public HarmMap Harm { get; }

    public bool Slows => Slowing != SmokeSlowing.None;

    /// <summary>The latest time at which anyone passed the fire, in s.</summary>
    public double LatestPassing { get; private set; }

    /// <summary>Has someone stand still until a time.</summary>
    [MethodImpl(Lanes.Inline)]
    public void Wait(ref Walker walker, double until)
    {
        // Most waits are one turn at a door, far from the flames and within one row.
        bool isPlain =
            walker.Trace is null
            && Harm.HasDose
            && until <= Harm.RowEnds[walker.Row]
            && !MeetsFlames(walker.Position, walker.Position);
        if (isPlain)
        {
            walker.Dose += (until - walker.Time) * Harm.RateAt(walker.Row, Harm.InCells(walker.Position));
            walker.Time = until;
        }
        else
        {
            Move(ref walker, walker.Position, until);
        }
    }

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
        double fromFlames = DoseOfFlames(walker, position, time);
        double dose = walker.Dose;

        // In cells, the place at any time is origin + pace x time.
        double pace = velocity * Harm.CellsPerMetre;
        double origin = Harm.InCells(walker.Position) - pace * now;
        for (int row = RowOf(ref walker); Harm.HasDose && now < time; row++)
        {
            double end = double.MinNative(Harm.RowEnds[row], time);
            dose += (end - now) * Harm.RateAt(row, origin + pace * (now + end) / 2);
            now = end;
            walker.Row = row;
            if (walker.Trace is { } trace)
            {
                double reached = walker.Position + velocity * (now - walker.Time);
                double flamesSoFar =
                    fromFlames > 0 ? Math.Min(DoseOfFlames(walker, reached, now), fromFlames) : 0;
                trace.Add(new(now, reached, dose + flamesSoFar));
            }
        }

        dose += fromFlames;

        walker.Time = time;
        walker.Position = position;
        walker.Dose = dose;
        walker.Trace?.Add(new(time, position, dose));
    }

    /// <summary>What the flames add to the dose of such a move.</summary>
    [MethodImpl(Lanes.Inline)]
    public double DoseOfFlames(in Walker walker, double position, double time)
    {
        double ofPassing =
            PassesFire(walker.Position, position) && time > walker.Time
                ? PassFlames(walker, position, time)
                : 0;
        return feelsFlamesNearby ? Flames.DoseOnWay(walker, position, time) : ofPassing;
    }

    /// <summary>Whether a walk between two positions in m meets the flames.</summary>
    [MethodImpl(Lanes.Inline)]
    public bool MeetsFlames(double from, double to) =>
        PassesFire(from, to) || (feelsFlamesNearby && !Flames.StaysClear(from, to));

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
            double speed = SpeedInSmoke.Of(Slowing, freeSpeed, Harm.ExtinctionAt(row, walker.Position));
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

    [MethodImpl(Lanes.Inline)]
    private bool PassesFire(double from, double to) => (from - fire.Position) * (to - fire.Position) < 0;

    private double PassFlames(in Walker walker, double position, double time)
    {
        double velocity = (position - walker.Position) / (time - walker.Time);
        double passingTime = walker.Time + (fire.Position - walker.Position) / velocity;
        LatestPassing = Math.Max(LatestPassing, passingTime);
        return countsPassing ? Flames.DoseOfPassing(passingTime, Math.Abs(velocity)) : 0;
    }
}
