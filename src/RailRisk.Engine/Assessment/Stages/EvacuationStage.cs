namespace RailRisk;

/// <summary>The sampled evacuations of some incidents in which people do just the same.</summary>
/// <param name="Incidents">The incidents.</param>
/// <param name="DeathsByCar">By sample, then by car.</param>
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

/// <summary>
/// Stage 4: takes the people of each of a fire's incidents out through its smoke, once for each sample.
/// </summary>
internal static class EvacuationStage
{
    /// <param name="study">The study.</param>
    /// <param name="smoke">The fire and its smoke.</param>
    /// <param name="sampling">The samples.</param>
    /// <param name="shown">If given, it gets everyone in the first sample.</param>
    public static List<SampledEvacuations> Sample(
        AssessmentStudy study,
        FireSmoke smoke,
        IncidentSampling sampling,
        List<Evacuee>? shown = null
    )
    {
        FireCase fire = smoke.Case;
        Train train = study.TrainOf(fire.Incidents[0]);
        var exposure = new Exposure(
            smoke.Grid,
            smoke.At,
            fire.Fire,
            study.Fatality,
            study.Evacuation.Slowing
        );

        // Some branches change nothing: with the fire at the downwind end, away from it is also against the
        // airflow.
        Plan PlanOf(Incident incident) =>
            new(new(incident.Cars(train)), incident.Car, study.AlarmTime(incident));

        List<SampledEvacuations> evacuations = [];
        foreach (IGrouping<Plan, Incident> same in fire.Incidents.GroupBy(PlanOf))
        {
            Plan plan = same.Key;
            var crowd = new Crowd(
                study.Tunnel,
                train,
                [.. plan.Cars],
                study.Evacuation,
                study.Fatality,
                exposure,
                study.Unknowns.WalkingSpeed.Mean
            );
            IEnumerable<Occasion> occasions = sampling.Occasions(
                study,
                same.First(),
                fire.Stretch,
                plan.AlarmTime
            );
            int[][] deaths =
            [
                .. occasions.Select(
                    (occasion, sample) => crowd.Evacuate(occasion, sample == 0 ? shown : null)
                ),
            ];
            evacuations.Add(
                new([.. same], deaths, crowd.Extent, exposure.LatestPassing, [.. smoke.Warnings()])
            );
        }

        return evacuations;
    }

    /// <summary>Where people start, which way they go, and when they know.</summary>
    private sealed record Plan(FrozenList<StoppedCar> Cars, BurningCar BurningCar, double AlarmTime);
}
