namespace RailRisk;

/// <summary>
/// How likely a part is to be out of order when it is needed: a probability, or a failure rate with the time
/// over which it acts. Each number may be a distribution.
/// </summary>
/// <example><code>
/// var fan = Fault.Component("Fan", FailureModel.Tested(ratePerHour: 2e-5, intervalHours: 2190));
/// </code></example>
public sealed class FailureModel
{
    private readonly Func<string, Term> termFor;

    private FailureModel(Func<string, Term> termFor)
    {
        this.termFor = termFor;
        Probability = termFor("The part").AtMeans;
    }

    /// <summary>As a fraction, with each uncertain number at its mean.</summary>
    public double Probability { get; }

    /// <summary>A probability, as a fraction.</summary>
    public static implicit operator FailureModel(double probability) => OnDemand(probability);

    /// <summary>It fails with a probability, as a fraction, each time that it is called on.</summary>
    public static FailureModel OnDemand(Distribution probability) =>
        new(name => Term.Of(name, probability, PhysicalRange.Fraction));

    /// <summary>It must run for a time, with no repair: 1 - exp(-λ t).</summary>
    /// <param name="ratePerHour">Its failure rate λ.</param>
    /// <param name="missionHours">The time t for which it must run.</param>
    public static FailureModel Running(Distribution ratePerHour, Distribution missionHours) =>
        OfRate(Unavailability.Exponential, ratePerHour, "mission time", missionHours);

    /// <summary>
    /// It stands by, and a fault stays hidden until the next test. A fire comes at any time, so this is the
    /// mean over the interval: about λ τ / 2.
    /// </summary>
    /// <param name="ratePerHour">Its failure rate λ while it stands by.</param>
    /// <param name="intervalHours">The time τ between tests.</param>
    public static FailureModel Tested(Distribution ratePerHour, Distribution intervalHours) =>
        OfRate(Unavailability.MeanBetweenTests, ratePerHour, "test interval", intervalHours);

    /// <summary>A fault shows at once, and is repaired: λ T / (1 + λ T).</summary>
    /// <param name="ratePerHour">Its failure rate λ.</param>
    /// <param name="repairHours">The mean time T to repair it.</param>
    public static FailureModel Monitored(Distribution ratePerHour, Distribution repairHours) =>
        OfRate(Unavailability.UnderRepair, ratePerHour, "repair time", repairHours);

    /// <summary>The probability.</summary>
    public override string ToString() => $"Out of order with probability {Wording.Rounded(Probability)}";

    /// <summary>With its inputs named after a part.</summary>
    internal Term For(string name) => termFor(name);

    private static FailureModel OfRate(
        Func<double, double, double> formula,
        Distribution rate,
        string timeName,
        Distribution hours
    ) =>
        new(name =>
            Term.Of(
                x => formula(x[0], x[1]),
                Term.Of($"{name}: failure rate", rate, PhysicalRange.NotNegative, "per hour"),
                Term.Of($"{name}: {timeName}", hours, PhysicalRange.NotNegative, "h")
            )
        );
}
