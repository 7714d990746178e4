namespace RailRisk;

/// <summary>Where in the train the fire is.</summary>
public enum BurningCar
{
    /// <summary>The leading car.</summary>
    Front,

    /// <summary>Half way along.</summary>
    Middle,

    /// <summary>The last car.</summary>
    Rear,
}

/// <summary>One burning train, stopped in a study's tunnel.</summary>
/// <param name="Train">The name of its type.</param>
/// <param name="Position">Where the fire is, in m.</param>
public sealed record Incident(string Train, double Position)
{
    /// <summary>The way that the train was going.</summary>
    public Direction Direction { get; init; } = Direction.Up;

    /// <summary>Which car burns.</summary>
    public BurningCar Car { get; init; } = BurningCar.Middle;

    /// <summary>Which way the fans blow; null if they do not run.</summary>
    public Direction? Fans { get; init; }

    /// <summary>
    /// Whether everyone walks into the fans' airflow. If not, or with no fans, people walk away from the
    /// fire.
    /// </summary>
    public bool AgainstAirflow { get; init; }

    /// <summary>Whether the fire is detected.</summary>
    public bool IsDetected { get; init; } = true;

    /// <summary>How passengers hear of it.</summary>
    public Notice Notice { get; init; }

    /// <summary>
    /// The weather's pressure at the portal at 0 less that at the other, in Pa; the tunnel's own if null.
    /// </summary>
    public double? PortalPressure { get; init; }

    /// <summary>The incident in words.</summary>
    public override string ToString()
    {
        string train = $"{Train} going {Wording.Keyword(Direction)}";
        string fire = $"fire in its {Wording.Keyword(Car)} car at {Wording.Rounded(Position)} m";
        string fans = Fans is { } way ? $"fans blowing {Wording.Keyword(way)}" : "no fans";
        string escape = AgainstAirflow && Fans is not null ? "against the airflow" : "away from the fire";
        string weather = PortalPressure is { } pressure
            ? $", portal pressure {Wording.Rounded(pressure, 3)} Pa"
            : "";
        return $"{train}, {fire}, {fans}, people going {escape}{weather}";
    }

    /// <summary>
    /// The cars from front to rear. People in a burning car go with the greater part of the train.
    /// </summary>
    internal StoppedCar[] Cars(Train train)
    {
        // In cars from the front. With an even number, the middle is between two.
        double burning = Car switch
        {
            BurningCar.Front => 0,
            BurningCar.Middle => (train.Cars - 1) / 2.0,
            _ => train.Cars - 1,
        };
        Direction WayOf(int car)
        {
            if (AgainstAirflow && Fans is { } airflow)
            {
                return airflow.Opposite();
            }

            bool goesForward = car < burning || (car == burning && Car == BurningCar.Rear);
            return goesForward ? Direction : Direction.Opposite();
        }

        double MiddleOf(int car) => Position + Direction.Sign() * (burning - car) * train.CarLength;
        return
        [
            .. Enumerable
                .Range(0, train.Cars)
                .Select(car => new StoppedCar(MiddleOf(car), WayOf(car).Sign())),
        ];
    }
}
