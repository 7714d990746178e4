namespace RailRisk;

/// <summary>One cause of train fires.</summary>
/// <param name="Name">Such as "arson".</param>
/// <param name="Share">Its probability, given a fire.</param>
/// <param name="IsCrash">
/// After a derailment or collision the driver is aware (published), and the train cannot leave (assumed).
/// </param>
public sealed record FireCause(string Name, Chance Share, bool IsCrash = false);

/// <summary>
/// The probabilities in an assessment's tree. Each may be a distribution, if it is uncertain, or a fault
/// tree. An event that is null is left out, and goes well.
/// </summary>
public sealed record FireEvents
{
    internal const double UsualStop = 0.05;

    /// <summary>The causes, whose shares sum to 1; may be empty.</summary>
    public IReadOnlyList<FireCause> Causes
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<FireCause>.Empty;

    /// <summary>The fire is detected. Yoon has 0.8.</summary>
    public Chance? Detected { get; init; }

    /// <summary>The fire is put out early. Yoo has 0.9 and Yoon 0.1; so there is no default.</summary>
    public required Chance PutOut { get; init; }

    /// <summary>The driver learns of a detected fire. Yoon has 0.95.</summary>
    public Chance? DriverAware { get; init; }

    /// <summary>
    /// The driver learns of a fire that was not detected; as <see cref="DriverAware"/> if null. Yoon has 0.9.
    /// </summary>
    public Chance? DriverAwareUndetected { get; init; }

    /// <summary>An aware driver's announcement is heard.</summary>
    public Chance? AnnouncementWorks { get; init; }

    /// <summary>
    /// The burning train stops in the tunnel, as its fire starts. Published by Yoo: 0.05. It is not used if
    /// <see cref="RunsOn"/>.
    /// </summary>
    public Chance StopsInTunnel { get; init; } = UsualStop;

    /// <summary>
    /// Whether the fire starts before the stop. Once it is noticed the train keeps running, loses traction or
    /// is braked; so it leaves, reaches a rescue point or stops short, while its fire grows.
    /// </summary>
    public bool RunsOn { get; init; }

    /// <summary>A train that runs on loses traction, and coasts. Assumed: 0.05.</summary>
    public Chance LosesTraction { get; init; } = 0.05;

    /// <summary>A train that runs on is braked to a stop where it is. Assumed: 0.03.</summary>
    public Chance IsBraked { get; init; } = 0.03;

    /// <summary>The fans run, if there are any. Published by Yoo: 0.9.</summary>
    public Chance FansWork { get; init; } = 0.9;

    /// <summary>
    /// With the fans running, everyone walks into their airflow, past the fire if need be; otherwise away
    /// from the fire. Yoo's usual case: 0.9.
    /// </summary>
    public Chance AgainstAirflow { get; init; } = 0.9;
}
