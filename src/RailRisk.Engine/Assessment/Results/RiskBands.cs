using MathNet.Numerics.Statistics;

namespace RailRisk;

/// <summary>How much one uncertain input moves the risk index.</summary>
/// <param name="Name">The input.</param>
/// <param name="Coefficient">
/// Its standardised rank regression coefficient, from -1 to 1. Its square is about its share of the variance
/// of the ranks.
/// </param>
public sealed record Influence(string Name, Estimate Coefficient);

/// <summary>
/// What a lack of knowledge does to an assessment. Each draw is one possible world with its own whole F-N
/// curve: the variation between fires and people lies within a curve, and the uncertainty between the curves.
/// </summary>
public sealed class RiskBands : IHasWarnings
{
    private readonly Outcome[] worlds;

    internal RiskBands(
        Assessment nominal,
        Outcome[] worlds,
        IEnumerable<Influence> ranking,
        IEnumerable<Warning> warnings
    )
    {
        Nominal = nominal;
        this.worlds = worlds;
        RiskIndex = Summarise(
            new("Risk index", "deaths a year"),
            worlds.Select(world => world.RiskIndex.Value)
        );
        ProbabilityOfMeeting = Intervals.Binomial(
            worlds.Count(world => world.Zone != RiskZone.Intolerable),
            worlds.Length
        );
        ProbabilityOfAcceptable = Intervals.Binomial(
            worlds.Count(world => world.Zone == RiskZone.Acceptable),
            worlds.Length
        );
        Ranking = ranking.Freeze();
        CodedWarnings = warnings.Freeze();
    }

    /// <summary>
    /// The assessment with every uncertain input at its mean. Its sampling error is shared by every draw.
    /// </summary>
    public Assessment Nominal { get; }

    /// <summary>The risk index over the draws, in deaths a year.</summary>
    public SampledQuantity RiskIndex { get; }

    /// <summary>The probability that the risk is not intolerable by the study's criterion.</summary>
    public Estimate ProbabilityOfMeeting { get; }

    /// <summary>The probability that it is in the acceptable zone.</summary>
    public Estimate ProbabilityOfAcceptable { get; }

    /// <summary>
    /// The uncertain inputs, the one that matters most first; empty if the risk never changes.
    /// </summary>
    public IReadOnlyList<Influence> Ranking { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    /// <summary>The greatest N on any draw's curve.</summary>
    internal double MostDeaths => worlds.Max(world => world.Steps is [.., var last] ? last.Deaths : 0);

    /// <summary>How often this many or more die, per year, over the draws.</summary>
    public SampledQuantity Frequency(double deaths) =>
        Summarise(
            new($"Frequency of {Wording.Rounded(deaths)} or more deaths", "per year"),
            worlds.Select(world => world.FrequencyOf(Require.Positive(deaths)))
        );

    /// <summary>The probability of meeting the criterion.</summary>
    public override string ToString() =>
        $"{Nominal.Study} meets the criterion ({Nominal.Study.Acceptance}), "
        + "being at least tolerable, with probability "
        + $"{ProbabilityOfMeeting.ToPercent()}.";

    /// <summary>
    /// Taking the draws as independent errs on the safe side, since they are a Latin hypercube.
    /// </summary>
    private static SampledQuantity Summarise(Output output, IEnumerable<double> drawn)
    {
        FrozenList<double> values = drawn.Freeze();
        return new(output, Intervals.MeanOf([.. values]).NotNegative(), values.StandardDeviation(), values);
    }
}
