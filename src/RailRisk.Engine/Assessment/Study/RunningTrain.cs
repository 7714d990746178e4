namespace RailRisk;

/// <summary>What becomes of a burning train once its fire is noticed.</summary>
internal enum TrainResponse
{
    KeepsRunning,
    LosesTraction,
    IsBraked,
}

/// <summary>One way that a run may end.</summary>
/// <param name="Place">Its name in the event tree.</param>
/// <param name="Probability">Of ending so.</param>
/// <param name="Time">From when the fire is noticed until the stop, in s.</param>
internal sealed record RunEnd(string Place, double Probability, double Time);

/// <summary>
/// Where a burning train ends up. Fires start at random along the line, so they are also noticed at random
/// along it, whether they started inside the tunnel or before it.
/// </summary>
internal sealed class RunningTrain(AssessmentStudy study, Train train, Direction heading)
{
    public const string Leaves = "leaves";

    /// <summary>In m/s. Published: 80 km/h, in the TSI.</summary>
    private const double SpeedOnFire = 80 / 3.6;

    /// <summary>Of rolling and of the air, in m/s2 (assumed).</summary>
    private const double Resistance = 0.06;

    /// <summary>
    /// The places along the tunnel from which runs are tried, and in which a coasting train is followed.
    /// </summary>
    private const int Points = 240;

    private readonly Tunnel tunnel = study.Tunnel;
    private readonly string[] zones = AssessmentTree.Zones(study);

    /// <summary>Between portals or rescue points, in m. Published: the TSI for tunnels.</summary>
    public static double MostBetweenHavens(Train train) => train.Category == TrainCategory.A ? 5000 : 20_000;

    /// <summary>
    /// Each end that is possible. A time is the mean of its runs, rounded up to a minute so that several ends
    /// can share their smoke.
    /// </summary>
    public RunEnd[] Ends(TrainResponse response)
    {
        if (response == TrainResponse.IsBraked)
        {
            // A train that is braked before the portal stops inside as often as one that is braked inside
            // gets out.
            return Array.ConvertAll(zones, zone => new RunEnd(
                zone,
                1.0 / zones.Length,
                Minutes(train.Speed / PistonWind.Braking)
            ));
        }

        double[] levels = response == TrainResponse.LosesTraction ? LevelsOnWay() : [];
        IEnumerable<(string Place, double Time)> runs = Enumerable
            .Range(0, Points)
            .Select(point => response == TrainResponse.LosesTraction ? Coast(point, levels) : Run(point));
        return
        [
            .. runs.GroupBy(run => run.Place)
                .Select(same => new RunEnd(
                    same.Key,
                    (double)same.Count() / Points,
                    Minutes(same.Average(run => run.Time))
                )),
        ];
    }

    private static double Minutes(double seconds) => 60 * Math.Ceiling(seconds / 60 - 1e-9);

    /// <summary>From the portal that it came in by, in m.</summary>
    private double Travelled(int point) => tunnel.Length * (point + 0.5) / Points;

    /// <summary>A position in m as such a distance, or the other way round.</summary>
    private double Turned(double position) => heading == Direction.Up ? position : tunnel.Length - position;

    private string ZoneAt(double travelled) =>
        zones[Math.Min((int)(travelled / tunnel.Length * zones.Length), zones.Length - 1)];

    /// <summary>The first rescue point that it can still brake for, or else the far portal.</summary>
    private (string Place, double Travelled) Haven(double travelled, double speed)
    {
        double brakingDistance = speed * speed / (2 * PistonWind.Braking);
        IEnumerable<(string Place, double Travelled)> points = tunnel.RescuePoints.Select(
            (point, index) => (AssessmentTree.RescuePointName(index), Turned(point.Position))
        );
        return points
            .Where(point => point.Travelled >= travelled + brakingDistance)
            .Append((Leaves, Travelled: tunnel.Length))
            .MinBy(haven => haven.Travelled);
    }

    private (string Place, double Time) Run(int point)
    {
        double speed = Math.Min(train.Speed, SpeedOnFire);
        double endurance = train.Category == TrainCategory.A ? 4 * 60 : 15 * 60;
        double start = Travelled(point);
        var (place, goal) = Haven(start, speed);
        double reach = start + speed * endurance;
        return goal <= reach
            ? (place, (goal - start) / speed + speed / (2 * PistonWind.Braking))
            : (ZoneAt(reach), endurance);
    }

    /// <summary>
    /// Its energy goes into climbing and into resistance. Downhill it is held to its own speed.
    /// </summary>
    private (string Place, double Time) Coast(int point, double[] levels)
    {
        double stride = tunnel.Length / Points;
        var (place, goal) = Haven(Travelled(point), train.Speed);
        double speed = train.Speed;
        double time = 0;
        for (; point + 1 < Points && Travelled(point + 1) < goal; point++)
        {
            double loss = Resistance * stride + Air.Gravity * (levels[point + 1] - levels[point]);
            double speedSquared = speed * speed - 2 * loss;
            if (speedSquared <= 0)
            {
                return (ZoneAt(Travelled(point)), time + (speed > 0 ? speed * stride / loss : 0));
            }

            double next = Math.Min(Math.Sqrt(speedSquared), train.Speed);
            time += speed > 0 ? 2 * stride / (speed + next) : 0;
            speed = next;
        }

        return speed > 0 ? (place, time + speed / (2 * PistonWind.Braking)) : (ZoneAt(Travelled(point)), 0);
    }

    private double[] LevelsOnWay()
    {
        var bore = new Duct("", "", "", BoreBuilder.StretchesOf(tunnel));
        return [.. Enumerable.Range(0, Points).Select(point => bore.RiseTo(Turned(Travelled(point))))];
    }
}
