namespace RailRisk;

/// <summary>Incidents of one fire in which people do just the same, so that they have one toll.</summary>
/// <param name="Fire">Their fire.</param>
/// <param name="Incidents">The first stands for them all.</param>
/// <param name="Train">Where people start, and which way they go.</param>
internal sealed record EscapeCase(FireCase Fire, Incident[] Incidents, StoppedTrain Train);

/// <summary>The sampled evacuations of one case.</summary>
/// <param name="DeathsByCar">
/// By sample, then by car of the burning train; and last, in all other trains.
/// </param>
/// <param name="Extent">How long and how far anyone was in the tunnel.</param>
/// <param name="LatestPassing">The latest time at which anyone has passed the fire, in s.</param>
/// <param name="SmokeWarnings">About the smoke, as far as people have needed it.</param>
internal sealed record SampledEvacuations(
    int[][] DeathsByCar,
    Extent Extent,
    double LatestPassing,
    Warning[] SmokeWarnings
);

/// <summary>Everyone in one sample.</summary>
/// <param name="Evacuees">By the positions that the smoke was computed for.</param>
/// <param name="Offset">How much farther up the tunnel the train stood than that, in m.</param>
internal sealed record Showing(IReadOnlyList<Evacuee> Evacuees, double Offset);

/// <summary>Stage 4: takes the people of an incident out through its smoke, once for each sample.</summary>
internal sealed class EvacuationStage(AssessmentStudy study, EscapeCase escape, FireSmoke smoke)
{
    private readonly Incident incident = escape.Incidents[0];
    private readonly Exposure exposure = new(
        smoke.HarmFor(study),
        escape.Fire.Fire,
        study.Fatality,
        study.Evacuation
    );

    /// <summary>By the name of their type of train.</summary>
    private readonly Dictionary<string, Crowd> crowds = [];

    private OtherTrains Others => field ??= new(study, incident, escape.Train);

    /// <summary>
    /// Some branches change nothing: with the fire at the downwind end, away from it is also against the
    /// airflow.
    /// </summary>
    public static EscapeCase[] CasesOf(AssessmentStudy study, FireCase fire)
    {
        Plan PlanOf(Incident incident) =>
            new(
                incident.Stopped(study.TrainOf(incident), shelters: study.Evacuation.CarLeakTime > 0),
                incident.Car,
                study.AlarmTime(incident),
                study.Traffic.IsCounted ? study.Detection(incident) : 0
            );
        return
        [
            .. fire.Incidents.GroupBy(PlanOf).Select(same => new EscapeCase(fire, [.. same], same.Key.Train)),
        ];
    }

    /// <param name="design">The samples.</param>
    /// <param name="check">Called now and then; it throws to stop the work.</param>
    public SampledEvacuations Sample(OccasionDesign design, Action check)
    {
        exposure.Harm.LatestRow = 0;
        int[][] deaths = Array.ConvertAll(OccasionsOf(design), occasion =>
        {
            check();
            return Evacuate(occasion, shown: null);
        });
        Extent extent = crowds.Values.Aggregate(Extent.Nobody, (whole, one) => whole.Including(one.Extent));
        return new(deaths, extent, exposure.LatestPassing, [.. smoke.Warnings(exposure.Harm.LatestRow)]);
    }

    /// <summary>One of the samples, from 0, with everyone's path.</summary>
    public Showing Show(OccasionDesign design, int sample)
    {
        Occasion occasion = OccasionsOf(design)[sample];
        List<Evacuee> shown = [];
        Evacuate(occasion, shown);
        return new(shown, occasion.Offset);
    }

    private Occasion[] OccasionsOf(OccasionDesign design)
    {
        double centring = escape.Fire.CentresTrain
            ? incident.Position - escape.Train.Cars.Average(car => car.Position)
            : 0;
        return design.Occasions(study, incident, escape.Fire.Stretch, centring);
    }

    /// <summary>The deaths in each car; and last, in all other trains.</summary>
    private int[] Evacuate(Occasion occasion, List<Evacuee>? shown)
    {
        int[] inOwnTrain = CrowdOf(study.TrainOf(incident)).Evacuate(escape.Train, occasion, shown);
        int inOthers = 0;
        foreach (OtherTrain other in study.Traffic.IsCounted ? Others.On(occasion) : [])
        {
            List<Evacuee>? evacuees = shown is null ? null : [];
            inOthers += CrowdOf(other.Type).Evacuate(other.Stopped, other.Occasion, evacuees).Sum();
            shown?.AddRange(evacuees!.Select(person => person with { OtherTrain = other.Name }));
        }

        return [.. inOwnTrain, inOthers];
    }

    private Crowd CrowdOf(Train train)
    {
        if (!crowds.TryGetValue(train.Name, out Crowd? crowd))
        {
            crowd = new(
                study.Tunnel,
                train,
                study.Evacuation,
                study.Fatality,
                exposure,
                study.Unknowns.WalkingSpeed.Mean
            );
            crowds[train.Name] = crowd;
        }

        return crowd;
    }

    /// <summary>
    /// Where people start, which way they go, when they know, and when other trains hear of it.
    /// </summary>
    private sealed record Plan(StoppedTrain Train, BurningCar BurningCar, double AlarmTime, double Detection);
}
