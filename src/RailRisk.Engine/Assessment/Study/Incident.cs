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

    /// <summary>Whether everyone walks into the fans' airflow. If not, or with no fans, people walk away from the fire.</summary>
    public bool AgainstAirflow { get; init; }

    /// <summary>Whether the fire is detected.</summary>
    public bool IsDetected { get; init; } = true;

    /// <summary>How passengers hear of it.</summary>
    public Notice Notice { get; init; }

    /// <summary>The incident in words.</summary>
    public override string ToString() =>
        $"{Train} going {Wording.Keyword(Direction)}, fire in its {Wording.Keyword(Car)} car at {Wording.Rounded(Position)} m, "
        + $"{(Fans is { } way ? $"fans blowing {Wording.Keyword(way)}" : "no fans")}, people going {(AgainstAirflow && Fans is not null ? "against the airflow" : "away from the fire")}";

    /// <summary>Incidents with the same value here have the same smoke.</summary>
    internal Incident ForSmoke =>
        new(Train, Position)
        {
            Direction = Direction,
            Fans = Fans,
            IsDetected = IsDetected || Fans is null,
        };

    /// <summary>The cars from front to rear. People in a burning car go with the greater part of the train.</summary>
    internal StoppedCar[] Cars(Train train)
    {
        double fire = Car switch
        {
            BurningCar.Front => 0,
            BurningCar.Middle => (train.Cars - 1) / 2.0,
            _ => train.Cars - 1,
        };
        int heading = (int)Direction;
        return
        [
            .. Enumerable
                .Range(0, train.Cars)
                .Select(car => new StoppedCar(
                    Position + heading * (fire - car) * train.CarLength,
                    AgainstAirflow && Fans is { } airflow ? -(int)airflow
                        : car < fire || (car == fire && Car == BurningCar.Rear) ? heading
                        : -heading
                )),
        ];
    }
}

/// <summary>Your own smoke for some of a study's incidents. Of the cases that fit an incident, the one with the nearest fire is used, moved along to the train.</summary>
/// <param name="Smoke">The smoke, on the tunnel's own axis.</param>
/// <param name="Fans">Which way the fans blew in it; null if they did not run.</param>
/// <param name="Train">The type of train that it is for; all if null.</param>
/// <param name="Direction">The direction of travel that it is for; both if null.</param>
public sealed record SmokeCase(
    SmokeField Smoke,
    Direction? Fans = null,
    string? Train = null,
    Direction? Direction = null
);
