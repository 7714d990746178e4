namespace RailRisk;

/// <summary>
/// How an incident's occasions are spread, in independent replications whose spread gives the sampling error.
/// </summary>
/// <param name="Root">The random numbers.</param>
/// <param name="Replications">How many there are.</param>
/// <param name="PerReplication">How many occasions each has.</param>
internal abstract record OccasionDesign(RandomStream Root, int Replications, int PerReplication)
{
    // What differs from one occasion to the next. The first two matter most.
    protected const int Stop = 0;
    protected const int Load = 1;
    protected const int Delay = 2;
    protected const int Following = 3;
    protected const int Oncoming = 4;

    /// <summary>
    /// Incidents of one family share their random numbers, and families are independent. Zones go by the way
    /// travelled and not by position, so that a mirrored tunnel meets the same fires.
    /// </summary>
    public virtual int FamilyOf(AssessmentStudy study, Incident incident)
    {
        const int RoomForZones = 64;
        const int RoomForCars = 4;
        double along = incident.Position / study.Tunnel.Length;
        double travelled = incident.Direction == Direction.Up ? along : 1 - along;
        int zone = incident.IsAtRescuePoint ? RoomForZones - 1 : (int)(travelled * study.StopZones);
        int train = study.Trains.TakeWhile(other => other.Name != incident.Train).Count();
        return (train * RoomForZones + zone) * RoomForCars + (int)incident.Car;
    }

    /// <summary>Replication by replication.</summary>
    /// <param name="study">The study.</param>
    /// <param name="incident">The incident.</param>
    /// <param name="stretch">In which the train stops anywhere, in m.</param>
    /// <param name="centre">How far its middle lies above the fire's position, in m.</param>
    public Occasion[] Occasions(AssessmentStudy study, Incident incident, double stretch, double centre)
    {
        double alarmTime = study.AlarmTime(incident);
        double noticeAtFire = Math.Min(NoticeInBurningCar(study, incident), alarmTime);
        RandomStream family = Root.Branch(FamilyOf(study, incident));
        double travelledStretch = incident.Direction.Sign() * stretch;
        int fullLoad = study.TrainOf(incident).People;
        var occasions = new Occasion[Replications * PerReplication];
        for (int replication = 0; replication < Replications; replication++)
        {
            RandomStream stream = family.Branch(replication);
            double[] stops = Axis(stream, Stop);
            double[] delays = Axis(stream, Delay);
            double[] loads = Axis(stream, Load);
            double[]? following = study.Traffic.IsCounted ? Axis(stream, Following) : null;
            double[]? oncoming = study.Traffic.IsCounted ? Axis(stream, Oncoming) : null;
            for (int sample = 0; sample < PerReplication; sample++)
            {
                double offset = centre + (stops[sample] - 0.5) * travelledStretch;
                double preMovement = study.Evacuation.PreMovement.Quantile(delays[sample]);
                int people = (int)Math.Round(fullLoad * study.Evacuation.Occupancy.Quantile(loads[sample]));
                occasions[replication * PerReplication + sample] = new(
                    offset,
                    alarmTime + preMovement,
                    people,
                    stream.Branch(sample)
                )
                {
                    StartAtFire = Math.Max(noticeAtFire + preMovement, 0),
                    Following = following?[sample] ?? 0,
                    Oncoming = oncoming?[sample] ?? 0,
                };
            }
        }

        return occasions;
    }

    /// <summary>One uniform number for each occasion of a replication.</summary>
    protected abstract double[] Axis(RandomStream replication, int dimension);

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

/// <summary>
/// A Latin hypercube, which suits any number of occasions. A family is a type of train, a zone and a burning
/// car.
/// </summary>
internal sealed record LatinOccasions(RandomStream Root, int Replications, int PerReplication)
    : OccasionDesign(Root, Replications, PerReplication)
{
    protected override double[] Axis(RandomStream replication, int dimension)
    {
        int branch = dimension switch
        {
            Delay => -2,
            Load => -3,
            _ => -1 - dimension,
        };
        return replication.Branch(branch).Strata(PerReplication);
    }
}

/// <summary>
/// Scrambled Sobol points. More of them begin with the same ones, so studies keep their random numbers in
/// common though they take more or fewer. Incidents that differ in their alarm are families of their own, or
/// their errors would add up.
/// </summary>
internal sealed record SobolOccasions(RandomStream Root, int Replications, int PerReplication)
    : OccasionDesign(Root, Replications, PerReplication)
{
    public override int FamilyOf(AssessmentStudy study, Incident incident)
    {
        const int RoomForAlarms = 8;
        return base.FamilyOf(study, incident) * RoomForAlarms
            + 2 * (int)incident.Notice
            + (incident.IsDetected ? 0 : 1);
    }

    protected override double[] Axis(RandomStream replication, int dimension)
    {
        double[] uniforms = new double[Lanes.RoundUp(PerReplication)];
        new SobolDesign(replication.Branch(-1)).Fill(
            uniforms,
            new(dimension, dimension),
            replication: 0,
            first: 0
        );
        return uniforms;
    }
}
