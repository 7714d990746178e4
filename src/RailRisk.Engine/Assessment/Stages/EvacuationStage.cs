namespace RailRisk;

/// <summary>The sampled evacuations of some incidents in which people do just the same.</summary>
/// <param name="Incidents">The incidents.</param>
/// <param name="DeathsByCar">
/// By sample, then by car of the burning train; and last, in all other trains.
/// </param>
/// <param name="Extent">How long and how far anyone was in the tunnel.</param>
/// <param name="LatestPassing">The latest time at which anyone has passed this fire, in s.</param>
/// <param name="SmokeWarnings">About the smoke, as far as people have needed it.</param>
internal sealed record SampledEvacuations(
    Incident[] Incidents,
    int[][] DeathsByCar,
    Extent Extent,
    double LatestPassing,
    Warning[] SmokeWarnings
);

/// <summary>Gets everyone in one sample.</summary>
/// <param name="sample">Its number, from 0.</param>
internal sealed class Showing(int sample)
{
    public int Sample => sample;

    public List<Evacuee> Evacuees { get; } = [];

    /// <summary>
    /// How much farther up the tunnel the train stood than its smoke was computed for, in m.
    /// </summary>
    public double Offset { get; set; }
}

/// <summary>
/// Stage 4: takes the people of each of a fire's incidents out through its smoke, once for each sample.
/// </summary>
internal sealed class EvacuationStage
{
    private readonly AssessmentStudy study;
    private readonly FireSmoke smoke;
    private readonly Exposure exposure;

    /// <summary>By the name of their type of train, for the present incident.</summary>
    private readonly Dictionary<string, Crowd> crowds = [];

    private EvacuationStage(AssessmentStudy study, FireSmoke smoke)
    {
        this.study = study;
        this.smoke = smoke;
        exposure = new(smoke.Grid, smoke.At, smoke.Case.Fire, study.Fatality, study.Evacuation);
    }

    /// <param name="study">The study.</param>
    /// <param name="smoke">The fire and its smoke.</param>
    /// <param name="sampling">The samples.</param>
    /// <param name="showing">If given, it gets everyone in its sample.</param>
    public static List<SampledEvacuations> Sample(
        AssessmentStudy study,
        FireSmoke smoke,
        IncidentSampling sampling,
        Showing? showing = null
    )
    {
        var stage = new EvacuationStage(study, smoke);

        // Some branches change nothing: with the fire at the downwind end, away from it is also against the
        // airflow.
        return
        [
            .. smoke
                .Case.Incidents.GroupBy(stage.PlanOf)
                .Select(same => stage.Sample([.. same], same.Key.Train, sampling, showing)),
        ];
    }

    private Plan PlanOf(Incident incident)
    {
        StoppedTrain stopped = incident.Stopped(
            study.TrainOf(incident),
            shelters: study.Evacuation.CarLeakTime > 0
        );
        return new(
            stopped,
            incident.Car,
            study.AlarmTime(incident),
            study.Traffic.IsCounted ? study.Detection(incident) : 0
        );
    }

    private SampledEvacuations Sample(
        Incident[] same,
        StoppedTrain stopped,
        IncidentSampling sampling,
        Showing? showing
    )
    {
        Incident incident = same[0];
        FireCase fire = smoke.Case;
        Train train = study.TrainOf(incident);
        var others = new OtherTrains(study, incident, stopped);
        double centring = fire.CentresTrain
            ? incident.Position - stopped.Cars.Average(car => car.Position)
            : 0;
        crowds.Clear();

        int[] Evacuate(Occasion drawn, int sample)
        {
            Occasion occasion = drawn with { Offset = drawn.Offset + centring };
            Showing? shown = sample == showing?.Sample ? showing : null;
            shown?.Offset = occasion.Offset;
            int[] inOwnTrain = CrowdOf(train).Evacuate(stopped, occasion, shown?.Evacuees);
            return [.. inOwnTrain, others.On(occasion).Sum(other => DeathsIn(other, shown))];
        }

        int[][] deaths = [.. sampling.Occasions(study, incident, fire.Stretch).Select(Evacuate)];
        Extent extent = crowds.Values.Aggregate(Extent.Nobody, (whole, crowd) =>
            whole.Including(crowd.Extent)
        );
        return new(same, deaths, extent, exposure.LatestPassing, [.. smoke.Warnings()]);
    }

    private int DeathsIn(OtherTrain other, Showing? shown)
    {
        List<Evacuee>? evacuees = shown is null ? null : [];
        int deaths = CrowdOf(other.Type).Evacuate(other.Stopped, other.Occasion, evacuees).Sum();
        shown?.Evacuees.AddRange(evacuees!.Select(person => person with { OtherTrain = other.Name }));
        return deaths;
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
