namespace RailRisk;

/// <summary>The trains of one type.</summary>
/// <param name="Name">The type.</param>
/// <param name="TrainsPerDay">In each direction.</param>
public sealed record Service(string Name, double TrainsPerDay);

/// <summary>The trains that pass through a tunnel, as many one way as the other.</summary>
public sealed record TrafficPlan
{
    internal const string TrainEvent = "Train";
    internal const string RateUnit = "per million train-km";
    private const double DaysPerYear = 365;
    private const double Directions = 2;

    /// <summary>A plan such as <c>new TrafficPlan([new("KTX", 32), new("MTX", 136)])</c>.</summary>
    public TrafficPlan(IEnumerable<Service> services)
    {
        Services = services.Freeze();
        Require.Positive(
            Services.Sum(service =>
                Require.NotNegative(service.TrainsPerDay, $"The trains a day of {service.Name}")
            ),
            "The number of trains a day"
        );
    }

    /// <summary>Each type of train.</summary>
    public IReadOnlyList<Service> Services { get; }

    /// <summary>The traffic in both directions, in million train-km a year, over a length in m.</summary>
    public double Exposure(double length) =>
        Directions
        * DaysPerYear
        * Services.Sum(service => service.TrainsPerDay)
        * Require.Positive(length)
        / 1e9;

    /// <summary>
    /// Starts a tree of the fires in this traffic. With several types of train, its first event is "Train".
    /// </summary>
    /// <param name="rate">
    /// Fires per million train-km: a number, or a distribution such as an accident record's posterior.
    /// </param>
    /// <param name="length">The tunnel's length, in m.</param>
    /// <param name="name">What to call the initiating event.</param>
    public EventTree Fires(Distribution rate, double length, string name = "Train fire")
    {
        var tree = new EventTree(
            name,
            new Input("Fire rate", rate, RateUnit),
            Exposure(length),
            [],
            [new(null)]
        );
        return Services.Count == 1
            ? tree
            : tree.Then(
                TrainEvent,
                [.. Services.Select(service => new Branch(service.Name, service.TrainsPerDay))],
                normalise: true
            );
    }
}
