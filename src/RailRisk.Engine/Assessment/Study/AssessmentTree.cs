namespace RailRisk;

/// <summary>
/// Yoon's events, which decide when people know, followed by Yoo's, which decide where they and the smoke go.
/// </summary>
internal static class AssessmentTree
{
    // The events, in the order asked.
    public const string Size = "Fire size";
    public const string Cause = "Cause";
    public const string Detected = "Detected";
    public const string PutOut = "Put out";
    public const string Aware = "Driver aware";
    public const string Announced = "Announcement";
    public const string Stops = "Stops in the tunnel";
    public const string Response = "The train";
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
            study.Trains.Select(train => new Service(
                train.Name,
                train.TrainsPerDay * RelativeRate(train, study)
            ))
        );
        return traffic
            .Fires(study.FireRate, study.Tunnel.Length)
            .ThenSize(study)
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

    public static string RescuePointName(int index) => $"rescue point {index + 1}";

    public static string SizeName(FireSize size, int index) =>
        $"{index + 1}: {Wording.Rounded(size.Fire.Peak, 3)} MW";

    public static Train TrainOf(AssessmentStudy study, EventPath path) =>
        path.Find(TrafficPlan.TrainEvent) is { } name
            ? study.Trains.First(train => train.Name == name)
            : study.Trains[0];

    /// <summary>Null if the path ends at none.</summary>
    public static RescuePoint? RescuePointOf(AssessmentStudy study, EventPath path) =>
        study
            .Tunnel.RescuePoints.Where((_, index) => path.Find(Zone) == RescuePointName(index))
            .FirstOrDefault();

    /// <summary>The middle of a path's zone or rescue point, in m from the portal at 0.</summary>
    public static double PositionOf(AssessmentStudy study, EventPath path)
    {
        if (RescuePointOf(study, path) is { } point)
        {
            return point.Position;
        }

        int zone = Array.IndexOf(Zones(study), path.Find(Zone));
        double travelled = (zone + 0.5) / study.StopZones;
        bool goesUp = path.Is(Heading, Wording.Keyword(Direction.Up));
        return study.Tunnel.Length * (goesUp ? travelled : 1 - travelled);
    }

    /// <summary>A train's fire rate over the study's. One that burns twice as often counts as two.</summary>
    private static double RelativeRate(Train train, AssessmentStudy study) =>
        train.FireRate is { } own
            ? own
                / Require.Positive(
                    study.FireRate.Mean,
                    "The study's fire rate, of which a train's own is taken as a multiple,"
                )
            : 1;

    private static EventTree ThenSize(this EventTree tree, AssessmentStudy study) =>
        study
            .Trains.Where(train => train.OtherFires.Count > 0)
            .Aggregate(tree, (grown, train) =>
                grown.Then(
                    Size,
                    [.. train.Sizes.Select((size, index) => new Branch(SizeName(size, index), size.Share))],
                    path => TrainOf(study, path).Name == train.Name
                )
            );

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
        if (!someCanMove)
        {
            return tree;
        }

        Branch[] responses =
        [
            new(Wording.Words(TrainResponse.KeepsRunning), Chance.Rest),
            new(Wording.Words(TrainResponse.LosesTraction), events.LosesTraction),
            new(Wording.Words(TrainResponse.IsBraked), events.IsBraked),
        ];
        return events.RunsOn
            ? tree.Then(Response, responses, CanMove)
            : tree.Then(Stops, events.StopsInTunnel, CanMove, endsIf: Fork.No);
    }

    private static EventTree ThenPlace(this EventTree tree, AssessmentStudy study) =>
        tree.ThenAnyOf(Heading, [Wording.Keyword(Direction.Up), Wording.Keyword(Direction.Down)])
            .ThenEndOfRun(study)
            .ThenAnyOf(Zone, Zones(study))
            .ThenAnyOf(Car, [.. Enum.GetValues<BurningCar>().Select(Wording.Keyword)]);

    /// <summary>For the trains that still move. Any other stops in each zone equally often.</summary>
    private static EventTree ThenEndOfRun(this EventTree tree, AssessmentStudy study)
    {
        if (!tree.Events.Contains(Response))
        {
            return tree;
        }

        foreach (
            var (train, heading, response) in from train in study.Trains
            from heading in Enum.GetValues<Direction>()
            from response in (TrainResponse[])[TrainResponse.KeepsRunning, TrainResponse.LosesTraction]
            select (train, heading, response)
        )
        {
            RunEnd[] ends = new RunningTrain(study, train, heading).Ends(response);
            string way = Wording.Keyword(heading);
            string outcome = Wording.Words(response);
            bool IsThisRun(EventPath path) =>
                path.Find(Response) == outcome
                && path.Find(Heading) == way
                && TrainOf(study, path).Name == train.Name;
            tree = tree.Then(
                Zone,
                [
                    .. ends.Select(end => new Branch(
                        end.Place,
                        end.Probability,
                        Ends: end.Place == RunningTrain.Leaves
                    )),
                ],
                IsThisRun
            );
        }

        return tree;
    }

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
            FanRule.Uphill => path => study.Tunnel.SlopeAt(PositionOf(study, path)) == 0,
            FanRule.AwayFromPeople => path => path.Is(Car, Wording.Keyword(BurningCar.Middle)),
            _ => null,
        };
        tree = tree.ThenIfGiven(FansRun, study.Events.FansWork);
        bool IsOpen(EventPath path) => path.Find(FansRun) == Fork.Yes && isEitherWay?.Invoke(path) == true;
        if (tree.Leaves.Any(leaf => IsOpen(new(tree, leaf.Last))))
        {
            tree = tree.ThenAnyOf(FansBlow, [Forward, Backward], IsOpen);
        }

        return tree.ThenIfGiven(Against, study.Events.AgainstAirflow, path => path.Is(FansRun));
    }

    private static EventTree ThenIfGiven(
        this EventTree tree,
        string name,
        Chance? yes,
        Func<EventPath, bool>? when = null,
        string? endsIf = null
    ) => yes is null ? tree : tree.Then(name, yes, when, endsIf);
}
