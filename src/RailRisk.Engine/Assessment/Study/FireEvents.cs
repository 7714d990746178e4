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

    /// <summary>The burning train stops in the tunnel. Published by Yoo: 0.05.</summary>
    public Chance StopsInTunnel { get; init; } = 0.05;

    /// <summary>The fans run, if there are any. Published by Yoo: 0.9.</summary>
    public Chance FansWork { get; init; } = 0.9;

    /// <summary>
    /// With the fans running, everyone walks into their airflow, past the fire if need be; otherwise away
    /// from the fire. Yoo's usual case: 0.9.
    /// </summary>
    public Chance AgainstAirflow { get; init; } = 0.9;
}
