namespace RailRisk;

/// <summary>A tunnel, its traffic and its safety measures: all that a whole assessment needs.</summary>
public sealed partial record AssessmentStudy
{
    internal const int UsualSamples = 32;
    internal const int MostSamples = 10_000;

    private readonly int? stopZones;

    /// <summary>A name for tables and charts.</summary>
    public string Title { get; init; } = "";

    /// <summary>The set that it starts from. <see cref="Under"/> changes it.</summary>
    public Assumptions Assumptions { get; internal init; }

    /// <summary>The tunnel and its ways out.</summary>
    public required Tunnel Tunnel { get; init; }

    /// <summary>The types of train, from 1 to 50.</summary>
    public required IReadOnlyList<Train> Trains
    {
        get;
        init => field = Distinct(value.Freeze());
    }

    /// <summary>Fires per million train-km; a distribution if it is uncertain.</summary>
    public required Distribution FireRate
    {
        get;
        init =>
            field = PhysicalRanges.Require(
                value,
                PhysicalRange.NotNegative,
                "The fire rate",
                TrafficPlan.RateUnit
            );
    }

    /// <summary>The probabilities of the event tree.</summary>
    public required FireEvents Events { get; init; }

    /// <summary>What the fires give off.</summary>
    public Fuel Fuel { get; init; } = new();

    /// <summary>When passengers know.</summary>
    public Alarm Alarm { get; init; } = new();

    /// <summary>
    /// How the fans are run; null if there are none. A tunnel with fans of its own needs it.
    /// </summary>
    public Fans? Fans { get; init; }

    /// <summary>Null if the portal pressure is the tunnel's own in every fire.</summary>
    public Weather? Weather { get; init; }

    /// <summary>If not set: parcels for a plain tube, and otherwise layers.</summary>
    public SmokeModel? SmokeModel { get; init; }

    /// <summary>The other trains in the tunnel.</summary>
    public OtherTraffic Traffic { get; init; } = new();

    /// <summary>How passengers behave.</summary>
    public Evacuation Evacuation { get; init; } = new();

    /// <summary>When a person counts as dead.</summary>
    public FatalityCriterion Fatality { get; init; } = new DoseCriterion();

    /// <summary>What the risk is judged by. Hong Kong's lines, as in Yoon's program, if not set.</summary>
    public RiskCriterion Acceptance { get; init; } = Criteria.HongKong;

    /// <summary>Uncertain factors on the fire and the people.</summary>
    public Unknowns Unknowns { get; init; } = new();

    /// <summary>
    /// Your own smoke, in place of the computed. If there is any, it must cover every incident.
    /// </summary>
    public IReadOnlyList<SmokeCase> Smoke
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<SmokeCase>.Empty;

    /// <summary>
    /// The equal stretches of the tunnel, from 1 to 50. Smoke is computed in the middle of each, and the
    /// train stops anywhere in it. If not set: 3 for a plain tube, as Yoo has, and 8 for any other tunnel,
    /// where it matters more where the fire is.
    /// </summary>
    public int StopZones
    {
        get => stopZones ?? (Tunnel.BeyondPlainTube() is null ? 3 : 8);
        init => stopZones = (int)Require.Between(value, 1, 50, "The number of stop zones");
    }

    /// <summary>The grid and the time step.</summary>
    public Resolution Resolution { get; init; } = new();

    internal StatedParts Stated { get; init; } = StatedParts.None;

    internal StudySource Source { get; init; } = StudySource.None;

    /// <summary>
    /// The same study under a set of assumptions. What its file states, or what has been changed from its
    /// present set, stays.
    /// </summary>
    public AssessmentStudy Under(Assumptions assumptions)
    {
        IEnumerable<AssumptionPart> open = AssumptionPart.All.Where(part =>
            !Stated.Has(part) && part.IsAs(Assumptions, this)
        );
        return open.Aggregate(this, (study, part) =>
            part.Apply(study, assumptions == Assumptions.BestEstimate)
        ) with
        {
            Assumptions = assumptions,
        };
    }

    /// <summary>The event tree, from the traffic to each incident.</summary>
    public EventTree ToTree() =>
        Fans is null && Tunnel.HasOwnFans
            ? throw new InvalidInputException(
                "The tunnel has fans, and nothing says how they are run. "
                    + "Give the study Fans, and its events the probability that they work: in a file, "
                    + "[ventilation]."
            )
            : AssessmentTree.Of(this);

    /// <summary>The fire of an incident, to simulate its air and smoke alone.</summary>
    public TunnelFire FireOf(Incident incident)
    {
        Train train = TrainOf(incident);

        Require.Within(incident.Position, 0, Tunnel.Length, "The fire's position", "m");
        if (incident.Fans is not null && Fans is null)
        {
            throw new InvalidInputException(
                "The incident has the fans run, and the study has none. "
                    + "Give it Fans, or leave them out of the incident."
            );
        }

        return new()
        {
            Tunnel = incident.PortalPressure is { } pressure
                ? Tunnel with
                {
                    PortalPressure = pressure,
                }
                : Tunnel,
            Fire = DesignFireOf(incident).After(incident.Lead),
            Position = incident.Position,
            Fuel = Fuel,
            Train = new(incident.Direction, train.Speed, train.Length, train.Area),
            Fans = incident.Fans is null ? null : Fans,
            FanDirection = incident.Fans ?? Direction.Up,
            DetectionTime = Math.Max(Detection(incident) - incident.Lead, 0),
            Resolution = Resolution,
            HeadHeight = Evacuation.HeadHeight,

            // Whether the fans run in this incident must not change the model.
            SmokeModel = ChosenModel() == RailRisk.SmokeModel.Parcels ? SmokeModel : ChosenModel(),
        };
    }

    /// <summary>The title, or the tunnel's length.</summary>
    public override string ToString() =>
        Title.Length > 0 ? Title : $"{Wording.Rounded(Tunnel.Length / 1000)} km tunnel";

    internal SmokeModel ChosenModel() => SmokeModels.Choose(SmokeModel, Tunnel, Fans, hasOtherTrains: false);

    internal Train TrainOf(Incident incident) =>
        Trains.FirstOrDefault(train => train.Name == incident.Train)
        ?? throw new InvalidInputException(
            $"There is no train '{Wording.Excerpt(incident.Train)}'. "
                + $"Give {Wording.List(Trains.Select(train => $"'{train.Name}'"), "or")}."
        );

    /// <summary>From its ignition on.</summary>
    internal DesignFire DesignFireOf(Incident incident)
    {
        FireSize[] sizes = TrainOf(incident).Sizes;
        int size = (int)Require.Between(incident.Size, 0, sizes.Length - 1, "The incident's size of fire");
        return sizes[size].Fire.Scaled(Unknowns.FireSize.Mean);
    }

    /// <summary>In s from ignition.</summary>
    internal double Detection(Incident incident) =>
        Alarm.Detection(incident.IsDetected, DesignFireOf(incident), Tunnel);

    /// <summary>When passengers both know and can get off, in s from the stop.</summary>
    internal double AlarmTime(Incident incident) =>
        Math.Max(Detection(incident) + Alarm.Delay(incident.Notice) - incident.Lead, 0);

    /// <summary>
    /// Whether every incident ends the same way in another study, which may differ in how often each happens.
    /// </summary>
    internal bool HasSameConsequences(AssessmentStudy other)
    {
        // Where other trains are counted, more traffic brings them sooner.
        Train WithoutTraffic(Train train) =>
            train with
            {
                TrainsPerDay = Traffic.IsCounted ? train.TrainsPerDay : 0,
                FireRate = null,
            };
        bool hasSameTrains = Trains.Select(WithoutTraffic).SequenceEqual(other.Trains.Select(WithoutTraffic));
        AssessmentStudy withOurFrequencies = other with
        {
            Title = Title,
            Assumptions = Assumptions,
            Trains = Trains,
            FireRate = FireRate,
            Events = Events,
            Acceptance = Acceptance,
        };
        return hasSameTrains && withOurFrequencies == this;
    }

    private static FrozenList<Train> Distinct(FrozenList<Train> trains)
    {
        Require.Between(trains.Count, 1, 50, "The number of train types");
        if (trains.DistinctBy(train => train.Name).Count() < trains.Count)
        {
            throw new InvalidInputException("Two types of train have the same name. Rename one.");
        }

        return trains;
    }
}
