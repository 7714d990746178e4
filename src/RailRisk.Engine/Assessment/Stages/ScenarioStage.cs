using static RailRisk.AssessmentTree;

namespace RailRisk;

/// <summary>A study's event tree, and the incident that each of its sequences ends in.</summary>
internal sealed class ScenarioSet(EventTree tree, Incident?[] bySequence)
{
    public EventTree Tree => tree;

    /// <summary>In the tree's order. Several sequences may end in the same one.</summary>
    public IEnumerable<Incident> Incidents => bySequence.OfType<Incident>();

    private Dictionary<Incident, double> Frequencies =>
        field ??= tree
            .Sequences.Where(sequence => IncidentOf(sequence) is not null)
            .AggregateBy(sequence => IncidentOf(sequence)!, 0.0, (sum, sequence) => sum + sequence.Frequency)
            .ToDictionary();

    /// <summary>Per year.</summary>
    public double FrequencyOf(Incident incident) => Frequencies[incident];

    /// <summary>Null if the sequence ends with no burning train in the tunnel.</summary>
    public Incident? IncidentOf(Sequence sequence) => bySequence[sequence.Number - 1];
}

/// <summary>Stage 1: reads each sequence of the event tree as an incident.</summary>
internal static class ScenarioStage
{
    public static ScenarioSet Unfold(AssessmentStudy study)
    {
        EventTree tree = study.ToTree();
        (string Name, double Pressure, double Probability)[] levels = study.Weather?.Branches() ?? [];
        double? PressureOf(Sequence sequence) =>
            levels.Length == 0
                ? null
                : Array.Find(levels, level => level.Name == (sequence.Find(Wind) ?? level.Name)).Pressure;
        var leads = new Leads(study);
        Incident? Whole(Sequence sequence) =>
            IncidentOf(study, sequence) is { } incident
                ? incident with
                {
                    PortalPressure = PressureOf(sequence),
                    Lead = leads.Of(sequence, incident),
                }
                : null;
        return new(tree, [.. tree.Sequences.Select(Whole)]);
    }

    private static Incident? IncidentOf(AssessmentStudy study, Sequence sequence)
    {
        if (sequence.Find(Car) is not { } burning)
        {
            return null;
        }

        Train train = TrainOf(study, sequence);
        Direction heading = Enum.Parse<Direction>(sequence.Find(Heading)!, ignoreCase: true);
        BurningCar car = Enum.Parse<BurningCar>(burning, ignoreCase: true);
        return new(train.Name, PositionOf(study, sequence))
        {
            Direction = heading,
            Car = car,
            Fans = FanDirection(study, sequence, heading, car),
            AgainstAirflow = sequence.Find(Against) == Fork.Yes,
            IsDetected = sequence.Find(Detected) != Fork.No,
            Notice = NoticeOf(sequence),
            Size = sequence.Find(Size) is { } size
                ? train.Sizes.Select(SizeName).TakeWhile(name => name != size).Count()
                : 0,
            IsAtRescuePoint = RescuePointOf(study, sequence) is not null,
        };
    }

    /// <summary>
    /// Null if no fans run. The tree says which way they blow where their rule leaves that open.
    /// </summary>
    private static Direction? FanDirection(
        AssessmentStudy study,
        Sequence sequence,
        Direction heading,
        BurningCar car
    )
    {
        if (sequence.Find(FansRun) != Fork.Yes)
        {
            return null;
        }

        if (sequence.Find(FansBlow) is { } way)
        {
            return way == Forward ? heading : heading.Opposite();
        }

        return study.Fans!.Rule switch
        {
            FanRule.Uphill => Directions.Of(study.Tunnel.SlopeAt(PositionOf(study, sequence))),
            FanRule.AwayFromPeople when car == BurningCar.Front => heading,
            FanRule.WithTrain => heading,
            _ => heading.Opposite(),
        };
    }

    private static Notice NoticeOf(Sequence sequence)
    {
        if (sequence.Find(Aware) == Fork.No)
        {
            return Notice.DriverUnaware;
        }

        return sequence.Find(Announced) == Fork.No ? Notice.Unannounced : Notice.Announced;
    }

    /// <summary>
    /// How long fires have burnt when their trains stop. Many sequences share a run, so each is worked out
    /// once.
    /// </summary>
    private sealed class Leads(AssessmentStudy study)
    {
        private readonly Dictionary<(string Train, Direction Heading, string Response), RunEnd[]> runs = [];

        /// <summary>In s.</summary>
        public double Of(Sequence sequence, Incident incident)
        {
            if (sequence.Find(Response) is not { } outcome)
            {
                return 0;
            }

            var key = (incident.Train, incident.Direction, outcome);
            if (!runs.TryGetValue(key, out RunEnd[]? ends))
            {
                TrainResponse response = Enum.GetValues<TrainResponse>()
                    .Single(one => Wording.Words(one) == outcome);
                ends = new RunningTrain(study, study.TrainOf(incident), incident.Direction).Ends(response);
                runs[key] = ends;
            }

            return study.Detection(incident) + ends.Single(end => end.Place == sequence.Find(Zone)).Time;
        }
    }
}
