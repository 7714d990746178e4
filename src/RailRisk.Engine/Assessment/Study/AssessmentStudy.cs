namespace RailRisk;

/// <summary>What is not known about the fire and the people, as factors that hold for every fire alike. An assessment uses their means.</summary>
public sealed record Unknowns
{
    /// <summary>Multiplies every heat release.</summary>
    public Distribution FireSize
    {
        get;
        init => field = PhysicalRanges.Require(value, PhysicalRange.Positive, "The fire size factor");
    } = 1;

    /// <summary>Multiplies everyone's own walking speed.</summary>
    public Distribution WalkingSpeed
    {
        get;
        init => field = PhysicalRanges.Require(value, PhysicalRange.Positive, "The walking speed factor");
    } = 1;
}

/// <summary>A tunnel, its traffic and its safety measures: all that a whole assessment needs.</summary>
public sealed partial record AssessmentStudy
{
    internal const int UsualSamples = 32;
    internal const int MostSamples = 10_000;

    /// <summary>A name for tables and charts.</summary>
    public string Title { get; init; } = "";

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

    /// <summary>The fans; null if there are none.</summary>
    public Fans? Fans { get; init; }

    /// <summary>How passengers behave.</summary>
    public Evacuation Evacuation { get; init; } = new();

    /// <summary>When a person counts as dead.</summary>
    public FatalityCriterion Fatality { get; init; } = new DoseCriterion();

    /// <summary>What the risk is judged by. Hong Kong's lines, as in Yoon's program, if not set.</summary>
    public RiskCriterion Acceptance { get; init; } = Criteria.HongKong;

    /// <summary>Uncertain factors on the fire and the people.</summary>
    public Unknowns Unknowns { get; init; } = new();

    /// <summary>Your own smoke, in place of the computed. If there is any, it must cover every incident.</summary>
    public IReadOnlyList<SmokeCase> Smoke
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<SmokeCase>.Empty;

    /// <summary>The equal stretches of the tunnel, from 1 to 50. Smoke is computed in the middle of each, and the train stops anywhere in it. Yoo has 3.</summary>
    public int StopZones
    {
        get;
        init => field = (int)Require.Between(value, 1, 50, "The number of stop zones");
    } = 3;

    /// <summary>The grid and the time step.</summary>
    public Resolution Resolution { get; init; } = new();

    /// <summary>The event tree, from the traffic to each incident.</summary>
    public EventTree ToTree() => AssessmentTree.Of(this);

    /// <summary>The fire of an incident, to simulate its air and smoke alone.</summary>
    public TunnelFire FireOf(Incident incident)
    {
        Train train = TrainOf(incident);
        DesignFire fire = train.Fire.Scaled(Unknowns.FireSize.Mean);
        return new()
        {
            Tunnel = Tunnel,
            Fire = fire,
            Position = Require.Within(incident.Position, 0, Tunnel.Length, "The fire's position", "m"),
            Fuel = Fuel,
            Train = new(incident.Direction, train.Speed, train.Cars * train.CarLength, train.Area),
            Fans = incident.Fans is null
                ? null
                : Fans
                    ?? throw new InvalidInputException(
                        "The incident has the fans run, and the study has none. Give it Fans, or leave them out of the incident."
                    ),
            FanDirection = incident.Fans ?? Direction.Up,
            DetectionTime = Alarm.Detection(incident.IsDetected, fire, Tunnel),
            Resolution = Resolution,
        };
    }

    /// <summary>The title, or the tunnel's length.</summary>
    public override string ToString() =>
        Title.Length > 0 ? Title : $"{Wording.Rounded(Tunnel.Length / 1000)} km tunnel";

    internal Train TrainOf(Incident incident) =>
        Trains.FirstOrDefault(train => train.Name == incident.Train)
        ?? throw new InvalidInputException(
            $"There is no train '{Wording.Excerpt(incident.Train)}'. Give {Wording.List(Trains.Select(train => $"'{train.Name}'"), "or")}."
        );

    /// <summary>Whether every incident ends the same way in another study, which may differ in how often each happens.</summary>
    internal bool HasSameConsequences(AssessmentStudy other) =>
        Trains
            .Select(train => train with { TrainsPerDay = 0 })
            .SequenceEqual(other.Trains.Select(train => train with { TrainsPerDay = 0 }))
        && this
            == other with
            {
                Title = Title,
                Trains = Trains,
                FireRate = FireRate,
                Events = Events,
                Acceptance = Acceptance,
            };

    private static FrozenList<Train> Distinct(FrozenList<Train> trains) =>
        Require.Between(trains.Count, 1, 50, "The number of train types")
        == trains.DistinctBy(train => train.Name).Count()
            ? trains
            : throw new InvalidInputException("Two types of train have the same name. Rename one.");
}
