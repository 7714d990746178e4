namespace RailRisk;

/// <summary>The figure of an assessment that an exploration follows.</summary>
public sealed record RiskMeasure
{
    private RiskMeasure(Output output) => Output = output;

    /// <summary>The expected deaths a year.</summary>
    public static RiskMeasure RiskIndex { get; } = new(new Output("Risk index", "deaths a year"));

    /// <summary>
    /// The distance to the criterion: the risk over its limit where it comes nearest, which is above 1 if it
    /// is intolerable.
    /// </summary>
    public static RiskMeasure OverLimit { get; } = new(new Output("Risk over its limit", ""));

    internal Output Output { get; }

    internal double? Deaths { get; private init; }

    /// <summary>How often this many or more die, per year.</summary>
    public static RiskMeasure FrequencyOf(double deaths) =>
        new(
            new Output($"Frequency of {Wording.Rounded(Require.Positive(deaths))} or more deaths", "per year")
        )
        {
            Deaths = deaths,
        };

    /// <summary>Its name and unit.</summary>
    public override string ToString() => Output.Label;

    internal Estimate Of(Outcome outcome) =>
        this == OverLimit ? outcome.OverLimit : outcome.Frequency ?? outcome.RiskIndex;
}
