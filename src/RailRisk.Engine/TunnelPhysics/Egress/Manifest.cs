namespace RailRisk;

/// <summary>
/// Everyone on board one train, as drawn for one occasion. Each trait has its own random numbers, so a change
/// to one leaves the others.
/// </summary>
internal sealed class Manifest(
    int most,
    Evacuation evacuation,
    FatalityCriterion criterion,
    double speedFactor
)
{
    private readonly double[] speeds = new double[Lanes.RoundUp(most)];
    private readonly double[] doseLimits = new double[Lanes.RoundUp(most)];
    private RandomStream mobility;
    private RandomStream patience;
    private RandomStream alertness;

    public void Draw(RandomStream stream)
    {
        Distribution doseLimit = (criterion as DoseCriterion)?.Limit ?? Passenger.AnyTimeBehindFront;
        Draw(speeds, evacuation.WalkingSpeed, stream.Branch(0));
        Draw(doseLimits, doseLimit, stream.Branch(1));
        mobility = stream.Branch(2);
        patience = stream.Branch(3);
        alertness = stream.Branch(4);
    }

    /// <summary>One person, who has not yet moved.</summary>
    [MethodImpl(Lanes.Inline)]
    public Passenger Person(int person, in Footway footway)
    {
        bool someAreSlow = evacuation.ReducedMobility > 0;
        bool isSlow = someAreSlow && mobility.Uniform(person) < evacuation.ReducedMobility;
        return new()
        {
            Speed =
                speedFactor * (isSlow ? Math.Min(speeds[person], evacuation.ReducedSpeed) : speeds[person]),
            DoseLimit = doseLimits[person],
            HasReducedMobility = isSlow,
            Follows = someAreSlow && patience.Uniform(person) < footway.Following,
            Alertness = evacuation.MissedExit > 0 ? alertness.Uniform(person) : 1,
        };
    }

    private static void Draw(double[] values, Distribution distribution, RandomStream stream)
    {
        if (distribution.IsRandom)
        {
            stream.Fill(values, 0);
            distribution.AllQuantiles(values);
        }
        else
        {
            Array.Fill(values, distribution.Minimum);
        }
    }
}
