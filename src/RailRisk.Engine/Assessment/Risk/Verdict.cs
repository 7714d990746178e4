namespace RailRisk;

/// <summary>Where a risk lies against a criterion.</summary>
public enum RiskZone
{
    /// <summary>Nothing more is asked.</summary>
    Acceptable,

    /// <summary>
    /// Tolerable only if as low as reasonably practicable: reduce it, unless the cost is out of all
    /// proportion.
    /// </summary>
    Alarp,

    /// <summary>Above the limit.</summary>
    Intolerable,
}

internal static class RiskZones
{
    public static string InWords(this RiskZone zone) => Wording.Words(zone);
}

/// <summary>A risk judged against a criterion.</summary>
/// <param name="Criterion">The criterion.</param>
/// <param name="Zone">Where the risk lies.</param>
/// <param name="GoverningDeaths">
/// The N at which an F-N curve comes nearest its limit, or lies farthest above it; null for other criteria,
/// or with no such accident.
/// </param>
/// <param name="Value">What was compared with the limit, per year.</param>
/// <param name="Limit">The most that is tolerable, per year.</param>
public sealed record Verdict(
    RiskCriterion Criterion,
    RiskZone Zone,
    double? GoverningDeaths,
    double Value,
    double Limit
)
{
    /// <summary>
    /// The factor by which every frequency could grow and stay within the limit. Below 1, the risk is over
    /// it.
    /// </summary>
    public double Margin => Value > 0 ? Limit / Value : double.PositiveInfinity;

    /// <summary>Whether the risk is within the limit.</summary>
    public bool IsMet => Zone != RiskZone.Intolerable;

    /// <summary>
    /// Such as "22 times over the limit", or "4 % of the limit". Near the limit it has the digits to tell
    /// which side it is on.
    /// </summary>
    public string Standing
    {
        get
        {
            double ratio = Value / Limit;
            int digits = Math.Abs(ratio - 1) < 0.06 ? 4 : 2;
            return ratio switch
            {
                double.PositiveInfinity => "over the limit, which allows none",
                > 1 => $"{Wording.Rounded(ratio, digits)} times over the limit",
                > 0 => $"{Wording.Percent(ratio, digits)} of the limit",
                _ => "0 % of the limit",
            };
        }
    }

    /// <summary>The zone as it is written in a sentence: acceptable, ALARP or intolerable.</summary>
    public string ZoneName => Zone.InWords();

    /// <summary>The verdict in words, in the current language.</summary>
    public override string ToString() => Language.Current.Translate(InEnglish());

    private string InEnglish()
    {
        if (Value == 0)
        {
            return $"{Criterion.Name}: {ZoneName}. No accident falls under it.";
        }

        string subject = GoverningDeaths is { } deaths
            ? $"At N = {Wording.Rounded(deaths)} the frequency"
            : "The risk";
        return $"{Criterion.Name}: {ZoneName}. "
            + $"{subject} is {Wording.Rounded(Value, 3)} a year against a limit of "
            + $"{Wording.Rounded(Limit, 3)}: {Standing}.";
    }
}
