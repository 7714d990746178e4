namespace RailRisk;

/// <summary>How many times each incident is evacuated, and on which random numbers.</summary>
internal sealed class IncidentSampling
{
    /// <summary>Independent Latin hypercubes, whose spread gives the sampling error.</summary>
    public const int Replications = 4;

    private readonly RandomStream root;

    public IncidentSampling(int samples, long seed)
    {
        Require.Between(samples, Replications, AssessmentStudy.MostSamples);
        PerReplication = (samples + Replications - 1) / Replications;
        Seed = seed;
        root = RandomStream.FromSeed(seed);
    }

    public int Samples => PerReplication * Replications;

    public long Seed { get; }

    private int PerReplication { get; }

    /// <summary>
    /// Incidents of one family share their random numbers, and families are independent. A family is a type
    /// of train, a zone and a burning car. Zones go by the way travelled and not by position, so that a
    /// mirrored tunnel meets the same fires.
    /// </summary>
    public static int FamilyOf(AssessmentStudy study, Incident incident)
    {
        const int RoomForZones = 64;
        const int RoomForCars = 4;
        double along = incident.Position / study.Tunnel.Length;
        double travelled = incident.Direction == Direction.Up ? along : 1 - along;
        int zone = (int)(travelled * study.StopZones);
        int train = study.Trains.TakeWhile(other => other.Name != incident.Train).Count();
        return (train * RoomForZones + zone) * RoomForCars + (int)incident.Car;
    }

    /// <summary>
    /// Replication by replication, each a Latin hypercube over the stop, the pre-movement and the occupancy.
    /// </summary>
    /// <param name="study">The study.</param>
    /// <param name="incident">The incident.</param>
    /// <param name="stretch">In which the train stops anywhere, in m.</param>
    public IEnumerable<Occasion> Occasions(AssessmentStudy study, Incident incident, double stretch)
    {
        double alarmTime = study.AlarmTime(incident);
        double noticeAtFire = Math.Min(NoticeInBurningCar(study, incident), alarmTime);
        RandomStream family = root.Branch(FamilyOf(study, incident));
        double travelledStretch = incident.Direction.Sign() * stretch;
        int fullLoad = study.TrainOf(incident).People;
        for (int replication = 0; replication < Replications; replication++)
        {
            RandomStream stream = family.Branch(replication);
            double[] stops = stream.Branch(-1).Strata(PerReplication);
            double[] delays = stream.Branch(-2).Strata(PerReplication);
            double[] loads = stream.Branch(-3).Strata(PerReplication);
            double[] following = stream.Branch(-4).Strata(PerReplication);
            double[] oncoming = stream.Branch(-5).Strata(PerReplication);
            for (int sample = 0; sample < PerReplication; sample++)
            {
                double offset = (stops[sample] - 0.5) * travelledStretch;
                double preMovement = study.Evacuation.PreMovement.Quantile(delays[sample]);
                int people = (int)Math.Round(fullLoad * study.Evacuation.Occupancy.Quantile(loads[sample]));
                yield return new(offset, alarmTime + preMovement, people, stream.Branch(sample))
                {
                    StartAtFire = Math.Max(noticeAtFire + preMovement, 0),
                    Following = following[sample],
                    Oncoming = oncoming[sample],
                };
            }
        }
    }

    /// <summary>
    /// People need no alarm for a fire of 100 kW in their own car (assumed). In s from the stop, and below 0
    /// if they know before it.
    /// </summary>
    private static double NoticeInBurningCar(AssessmentStudy study, Incident incident)
    {
        const double Kilowatts = 100;
        return Math.Sqrt(Kilowatts / study.DesignFireOf(incident).Growth) - incident.Lead;
    }
}
