namespace RailRisk;

/// <summary>Yoon's events, which decide when people know, followed by Yoo's, which decide where they and the smoke go.</summary>
internal static class AssessmentTree
{
    public const string Car = "Burning car";
    public const string FansRun = "Fans run";

    private const string Heading = "Direction";
    private const string Cause = "Cause";
    private const string Detected = "Detected";
    private const string PutOut = "Put out";
    private const string Aware = "Driver aware";
    private const string Announced = "Announcement";
    private const string Stops = "Stops in the tunnel";
    private const string Zone = "Stop position";
    private const string FansBlow = "Fans blow";
    private const string Against = "Against the airflow";
    private const string Forward = "forward";
    private const string Backward = "backward";

    public static EventTree Of(AssessmentStudy study)
    {
        FireEvents events = study.Events;
        EventTree tree = new TrafficPlan(
            study.Trains.Select(train => new Service(train.Name, train.TrainsPerDay))
        ).Fires(study.FireRate, study.Tunnel.Length);
        void Ask(string name, Chance? yes, Func<EventPath, bool>? when = null, string? endsIf = null) =>
            tree = yes is null ? tree : tree.Then(name, yes, when, endsIf);

        HashSet<string?> crashes =
        [
            .. events.Causes.Where(cause => cause.IsCrash).Select(cause => cause.Name),
        ];
        bool someCanMove = crashes.Count == 0 || crashes.Count < events.Causes.Count;
        bool CanMove(EventPath path) => !crashes.Contains(path.Find(Cause));
        tree =
            events.Causes.Count == 0
                ? tree
                : tree.Then(Cause, [.. events.Causes.Select(cause => new Branch(cause.Name, cause.Share))]);
        Ask(Detected, events.Detected);
        Ask(PutOut, events.PutOut, endsIf: Fork.Yes);
        if (someCanMove)
        {
            Chance? undetected = events.Detected is null ? null : events.DriverAwareUndetected;
            Ask(Aware, events.DriverAware, path =>
                CanMove(path) && (undetected is null || path.Is(Detected))
            );
            Ask(Aware, undetected, path => CanMove(path) && !path.Is(Detected));
        }

        Ask(Announced, events.AnnouncementWorks, path => path.Find(Aware) != Fork.No);
        Ask(Stops, someCanMove ? events.StopsInTunnel : null, CanMove, Fork.No);
        tree = tree.ThenAnyOf(Heading, [Wording.Keyword(Direction.Up), Wording.Keyword(Direction.Down)])
            .ThenAnyOf(Zone, Zones(study))
            .ThenAnyOf(Car, [.. Enum.GetValues<BurningCar>().Select(Wording.Keyword)]);
        if (study.Fans is { } fans)
        {
            Ask(FansRun, events.FansWork);
            bool isOpen =
                fans.Rule is FanRule.EitherWay or FanRule.AwayFromPeople
                || (fans.Rule == FanRule.Uphill && study.Tunnel.Slope == 0);
            tree = isOpen
                ? tree.ThenAnyOf(FansBlow, [Forward, Backward], path =>
                    path.Is(FansRun) && (fans.Rule != FanRule.AwayFromPeople || path.Is(Car, "middle"))
                )
                : tree;
            Ask(Against, events.AgainstAirflow, path => path.Is(FansRun));
        }

        return tree;
    }

    /// <summary>Null if the sequence ends with no burning train in the tunnel.</summary>
    public static Incident? IncidentOf(AssessmentStudy study, Sequence sequence)
    {
        if (sequence.Find(Car) is not { } burning)
        {
            return null;
        }

        Direction heading = Enum.Parse<Direction>(sequence.Find(Heading)!, ignoreCase: true);
        Direction back = (Direction)(-(int)heading);
        BurningCar car = Enum.Parse<BurningCar>(burning, ignoreCase: true);
        double travelled = (Array.IndexOf(Zones(study), sequence.Find(Zone)) + 0.5) / study.StopZones;
        return new(
            sequence.Find(TrafficPlan.TrainEvent) ?? study.Trains[0].Name,
            study.Tunnel.Length * (heading == Direction.Up ? travelled : 1 - travelled)
        )
        {
            Direction = heading,
            Car = car,
            Fans =
                sequence.Find(FansRun) != Fork.Yes
                    ? null
                    : (sequence.Find(FansBlow), study.Fans!.Rule) switch
                    {
                        ({ } way, _) => way == Forward ? heading : back,
                        (_, FanRule.Uphill) => study.Tunnel.Slope > 0 ? Direction.Up : Direction.Down,
                        (_, FanRule.AwayFromPeople) => car == BurningCar.Front ? heading : back,
                        var (_, rule) => rule == FanRule.WithTrain ? heading : back,
                    },
            AgainstAirflow = sequence.Find(Against) == Fork.Yes,
            IsDetected = sequence.Find(Detected) != Fork.No,
            Notice =
                sequence.Find(Aware) == Fork.No ? Notice.DriverUnaware
                : sequence.Find(Announced) == Fork.No ? Notice.Unannounced
                : Notice.Announced,
        };
    }

    /// <summary>In the order in which the train passes them.</summary>
    private static string[] Zones(AssessmentStudy study) =>
        study.StopZones == 3
            ? ["start", "middle", "end"]
            : [.. Enumerable.Range(1, study.StopZones).Select(zone => $"zone {zone}")];
}
