namespace RailRisk;

/// <summary>One person on the way out. Times are in s from ignition.</summary>
internal struct Passenger
{
    /// <summary>The limit under the smoke-front criterion, in s behind the front.</summary>
    public const double AnyTimeBehindFront = 1e-9;

    public Walker Walker;

    /// <summary>From 0 at the front.</summary>
    public int Car;

    /// <summary>When unhindered, in m/s.</summary>
    public double Speed;

    public bool HasReducedMobility;

    /// <summary>Whether this person stays behind someone who is slow.</summary>
    public bool Follows;

    /// <summary>From 0 to 1. The lower, the sooner this person misses an exit.</summary>
    public double Alertness;

    public bool HasMissedExit;

    /// <summary>Among the tunnel's ways out, the one that this person takes.</summary>
    public int Exit;

    public double DoseLimit;
    public double Started;
    public double Alighted;
    public double ClearedTrain;
    public double ReachedExit;

    /// <param name="criterion">The criterion.</param>
    /// <param name="frontAtExit">
    /// When the smoke front reaches the exit; null under the dose criterion.
    /// </param>
    [MethodImpl(Lanes.Inline)]
    public readonly bool Dies(FatalityCriterion criterion, double? frontAtExit) =>
        criterion is FrontCriterion { AtExitOnly: true }
            ? frontAtExit < Walker.Time
            : Walker.Dose >= DoseLimit;

    /// <summary>The finished escape of someone who has a trace.</summary>
    public readonly Evacuee Describe(FatalityCriterion criterion, double? frontAtExit)
    {
        double start = Started;
        bool hasDose = criterion is DoseCriterion;
        IEnumerable<PathPoint> path = Walker.Trace!.Select(point =>
            hasDose ? point : point with { Dose = 0 }
        );
        return new(
            Car + 1,
            StartTime: start,
            DoorTime: Alighted - start,
            WalkwayTime: ClearedTrain - Alighted,
            RouteTime: ReachedExit - ClearedTrain,
            QueueTime: Walker.Time - ReachedExit,
            AvailableTime(criterion, frontAtExit),
            DoseLimit: hasDose ? DoseLimit : null,
            Dies(criterion, frontAtExit),
            path.Distinct().Freeze()
        )
        {
            HasReducedMobility = HasReducedMobility,
            HasMissedExit = HasMissedExit,
        };
    }

    private readonly double? AvailableTime(FatalityCriterion criterion, double? frontAtExit)
    {
        if (criterion is not FrontCriterion { AtExitOnly: false })
        {
            return frontAtExit;
        }

        if (Dies(criterion, frontAtExit))
        {
            PathPoint overtaken = Walker.Trace!.First(point => point.Dose >= AnyTimeBehindFront);
            return overtaken.Time - overtaken.Dose;
        }

        return frontAtExit > Walker.Time ? frontAtExit : double.PositiveInfinity;
    }
}
