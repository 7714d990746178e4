namespace RailRisk;

/// <summary>
/// Yoon's events, which decide when people know, followed by Yoo's, which decide where they and the smoke go.
/// </summary>
internal static class AssessmentTree
{
    // The events, in the order asked.
    public const string Cause = "Cause";
    public const string Detected = "Detected";
    public const string PutOut = "Put out";
    public const string Aware = "Driver aware";
    public const string Announced = "Announcement";
    public const string Stops = "Stops in the tunnel";
    public const string Heading = "Direction";
    public const string Zone = "Stop position";
    public const string Car = "Burning car";
    public const string Wind = "Portal pressure";
    public const string FansRun = "Fans run";
    public const string FansBlow = "Fans blow";
    public const string Against = "Against the airflow";

    // How the fans blow, as seen from the train.
    public const string Forward = "forward";
    public const string Backward = "backward";

    public static EventTree Of(AssessmentStudy study)
    {
        var traffic = new TrafficPlan(
            study.Trains.Select(train => new Service(train.Name, train.TrainsPerDay))
        );
        return traffic
            .Fires(study.FireRate, study.Tunnel.Length)
            .ThenCause(study.Events)
            .ThenResponse(study.Events)
            .ThenPlace(study)
            .ThenWeather(study.Weather)
            .ThenVentilation(study);
    }

    /// <summary>In the order in which the train passes them.</summary>
    public static string[] Zones(AssessmentStudy study) =>
        study.StopZones == 3
            ? ["start", "middle", "end"]
            : [.. Enumerable.Range(1, study.StopZones).Select(zone => $"zone {zone}")];

    /// <summary>The middle of a path's zone, in m from the portal at 0.</summary>
    public static double PositionOf(AssessmentStudy study, EventPath path)
    {
        int zone = Array.IndexOf(Zones(study), path.Find(Zone));
        double travelled = (zone + 0.5) / study.StopZones;
        bool goesUp = path.Is(Heading, Wording.Keyword(Direction.Up));
        return study.Tunnel.Length * (goesUp ? travelled : 1 - travelled);
    }

    private static EventTree ThenWeather(this EventTree tree, Weather? weather) =>
        weather?.Branches() is [_, _, ..] levels
            ? tree.Then(Wind, [.. levels.Select(level => new Branch(level.Name, level.Probability))])
            : tree;

    private static EventTree ThenCause(this EventTree tree, FireEvents events) =>
        events.Causes.Count == 0
            ? tree
            : tree.Then(Cause, [.. events.Causes.Select(cause => new Branch(cause.Name, cause.Share))]);

    /// <summary>
    /// Whether the fire is noticed and put out, and whether the train gets out. After a crash the driver
    /// knows, and cannot leave.
    /// </summary>
    private static EventTree ThenResponse(this EventTree tree, FireEvents events)
    {
        HashSet<string?> crashes =
        [
            .. events.Causes.Where(cause => cause.IsCrash).Select(cause => cause.Name),
        ];
        bool CanMove(EventPath path) => !crashes.Contains(path.Find(Cause));
        bool someCanMove = crashes.Count == 0 || crashes.Count < events.Causes.Count;

        tree = tree.ThenIfGiven(Detected, events.Detected)
            .ThenIfGiven(PutOut, events.PutOut, endsIf: Fork.Yes);
        if (someCanMove)
        {
            Chance? awareIfUndetected = events.Detected is null ? null : events.DriverAwareUndetected;
            tree = tree.ThenIfGiven(Aware, events.DriverAware, path =>
                    CanMove(path) && (awareIfUndetected is null || path.Is(Detected))
                )
                .ThenIfGiven(Aware, awareIfUndetected, path => CanMove(path) && !path.Is(Detected));
        }

        tree = tree.ThenIfGiven(Announced, events.AnnouncementWorks, path => path.Find(Aware) != Fork.No);
        return someCanMove ? tree.ThenIfGiven(Stops, events.StopsInTunnel, CanMove, endsIf: Fork.No) : tree;
    }

    private static EventTree ThenPlace(this EventTree tree, AssessmentStudy study) =>
        tree.ThenAnyOf(Heading, [Wording.Keyword(Direction.Up), Wording.Keyword(Direction.Down)])
            .ThenAnyOf(Zone, Zones(study))
            .ThenAnyOf(Car, [.. Enum.GetValues<BurningCar>().Select(Wording.Keyword)]);

    private static EventTree ThenVentilation(this EventTree tree, AssessmentStudy study)
    {
        if (study.Fans is not { } fans)
        {
            return tree;
        }

        // Where the rule does not settle which way they blow, both are equally likely.
        Func<EventPath, bool>? isEitherWay = fans.Rule switch
        {
            FanRule.EitherWay => _ => true,
            FanRule.Uphill when study.Tunnel.Gradients.All(gradient => gradient.Slope == 0) => _ => true,
            FanRule.Uphill when study.Tunnel.Profile.Count > 0 && IsLevelAtSomeStop(study) => path =>
                study.Tunnel.SlopeAt(PositionOf(study, path)) == 0,
            FanRule.AwayFromPeople => path => path.Is(Car, Wording.Keyword(BurningCar.Middle)),
            _ => null,
        };
        tree = tree.ThenIfGiven(FansRun, study.Events.FansWork);
        if (isEitherWay is not null)
        {
            tree = tree.ThenAnyOf(FansBlow, [Forward, Backward], path =>
                path.Is(FansRun) && isEitherWay(path)
            );
        }

        return tree.ThenIfGiven(Against, study.Events.AgainstAirflow, path => path.Is(FansRun));
    }

    private static bool IsLevelAtSomeStop(AssessmentStudy study) =>
        Enumerable
            .Range(0, study.StopZones)
            .Any(zone => study.Tunnel.SlopeAt(study.Tunnel.Length * (zone + 0.5) / study.StopZones) == 0);

    private static EventTree ThenIfGiven(
        this EventTree tree,
        string name,
        Chance? yes,
        Func<EventPath, bool>? when = null,
        string? endsIf = null
    ) => yes is null ? tree : tree.Then(name, yes, when, endsIf);
}
