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

    /// <summary>The burning car by its number from 1 at the front, in place of <see cref="Car"/>.</summary>
    public int? CarNumber { get; init; }

    /// <summary>Which fire the train has: 0 for its own, and from 1 on its other fires.</summary>
    public int Size { get; init; }

    /// <summary>
    /// How long the fire has burnt when the train stops, in s. The times of a result run from the stop.
    /// </summary>
    public double Lead
    {
        get;
        init => field = Require.Within(value, 0, Clock.Longest, "The time that a fire has burnt", "s");
    }

    /// <summary>
    /// Whether the train has made for a rescue point. In an assessment its middle then stands at the
    /// position, and otherwise its fire anywhere in the zone.
    /// </summary>
    public bool IsAtRescuePoint { get; init; }

    /// <summary>
    /// The way that everyone walks, whatever they see; null if they choose as the study says.
    /// </summary>
    public Direction? Escape { get; init; }

    /// <summary>The incident in words.</summary>
    public override string ToString()
    {
        string train = $"{Train} going {Wording.Keyword(Direction)}";
        string car = CarNumber is { } number ? $"car {number}" : $"its {Wording.Keyword(Car)} car";
        string place = $"{(IsAtRescuePoint ? "the rescue point at " : "")}{Wording.Rounded(Position)} m";
        string fire = $"fire{(Size > 0 ? $" {Size + 1}" : "")} in {car} at {place}";
        string lead = Lead > 0 ? $" after burning for {Wording.Rounded(Lead / 60, 2)} min" : "";
        string fans = Fans is { } way ? $"fans blowing {Wording.Keyword(way)}" : "no fans";
        string usual = AgainstAirflow && Fans is not null ? "against the airflow" : "away from the fire";
        string escape = Escape is { } forced ? Wording.Keyword(forced) : usual;
        string weather = PortalPressure is { } pressure
            ? $", portal pressure {Wording.Rounded(pressure, 3)} Pa"
            : "";
        return $"{train}, {fire}{lead}, {fans}, people going {escape}{weather}";
    }

    /// <summary>
    /// The cars from front to rear. People in a burning car go with the greater part of the train.
    /// </summary>
    /// <param name="train">The train.</param>
    /// <param name="shelters">Whether cars give shelter, so that it matters just which one burns.</param>
    internal StoppedTrain Stopped(Train train, bool shelters)
    {
        double burning = BurningPlace(train, shelters);
        bool isTowardsRear = CarNumber is null ? Car == BurningCar.Rear : 2 * burning > train.Cars - 1;
        Direction WayOf(int car)
        {
            if (AgainstAirflow && Fans is { } airflow)
            {
                return airflow.Opposite();
            }

            bool goesForward = car < burning || (car == burning && isTowardsRear);
            return goesForward ? Direction : Direction.Opposite();
        }

        double MiddleOf(int car) => Position + Direction.Sign() * (burning - car) * train.CarLength;
        IEnumerable<StoppedCar> cars = Enumerable
            .Range(0, train.Cars)
            .Select(car => new StoppedCar(MiddleOf(car), (Escape ?? WayOf(car)).Sign()));
        return new(cars.Freeze(), BurningCar: shelters ? (int)burning : null, MayTurn: Escape is null);
    }

    /// <summary>
    /// In cars from the front. With an even number, the middle is between two, unless it matters which.
    /// </summary>
    private double BurningPlace(Train train, bool shelters)
    {
        if (CarNumber is { } number)
        {
            return Require.Between(number, 1, train.Cars, "The burning car's number") - 1;
        }

        double middle = (train.Cars - 1) / 2.0;
        return Car switch
        {
            BurningCar.Front => 0,
            BurningCar.Middle => shelters ? Math.Floor(middle) : middle,
            _ => train.Cars - 1,
        };
    }
}
