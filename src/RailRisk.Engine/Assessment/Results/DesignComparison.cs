namespace RailRisk;

/// <summary>A change to a design, and its price.</summary>
/// <param name="Name">A name for tables and charts.</param>
/// <param name="Study">The study with the change made.</param>
/// <param name="Cost">Paid now, in the appraisal's currency.</param>
/// <param name="YearlyCost">Paid at the end of each year.</param>
public sealed record DesignOption(string Name, AssessmentStudy Study, double Cost = 0, double YearlyCost = 0);

/// <summary>How money is weighed against lives. Both are discounted at the one rate.</summary>
public sealed record Appraisal
{
    /// <summary>What is worth spending to prevent one statistical death, in <see cref="Currency"/>. There is no default: it is a matter of policy.</summary>
    public required double ValueOfLife
    {
        get;
        init => field = Require.Positive(value, "The value of a life");
    }

    /// <summary>The unit of all money, for tables and charts.</summary>
    public string Currency { get; init; } = "money";

    /// <summary>A year, as a fraction. Assumed: 0.035.</summary>
    public double DiscountRate
    {
        get;
        init => field = Require.Within(value, 0, 0.5, "The discount rate");
    } = 0.035;

    /// <summary>The life of the measures. Assumed: 50.</summary>
    public int Years
    {
        get;
        init => field = (int)Require.Between(value, 1, 500, "The number of years");
    } = 50;

    /// <summary>A measure is reasonably practicable until it costs this many times its benefit. Assumed: 3.</summary>
    public double DisproportionFactor
    {
        get;
        init => field = Require.Within(value, 1, 100, "The disproportion factor");
    } = 3;

    /// <summary>What 1 at the end of every year is worth now.</summary>
    internal double Annuity => Enumerable.Range(1, Years).Sum(year => Math.Pow(1 + DiscountRate, -year));
}

/// <summary>One option against the base design.</summary>
/// <param name="Option">The option.</param>
/// <param name="Assessment">Its assessment.</param>
/// <param name="RiskRemoved">In deaths a year; below 0 if it adds risk.</param>
/// <param name="PresentCost">All its costs, discounted.</param>
/// <param name="CostPerLife">The present cost over the discounted lives saved; null if it saves none.</param>
/// <param name="IsPracticable">Whether that is within the value of a life times the disproportion factor; null if the sampling error leaves it open.</param>
/// <param name="IsOnFrontier">Whether no other option, nor doing nothing, gives less risk for no more money.</param>
public sealed record DesignResult(
    DesignOption Option,
    Assessment Assessment,
    Estimate RiskRemoved,
    double PresentCost,
    Estimate? CostPerLife,
    bool? IsPracticable,
    bool IsOnFrontier
);

/// <summary>Options weighed against a base design, on the same fires and people.</summary>
public sealed class DesignComparison
{
    internal DesignComparison(Assessment baseline, DesignOption[] options, Appraisal appraisal)
    {
        Base = baseline;
        Appraisal = appraisal;
        Require.Between(options.Length, 1, 1000, "The number of options");
        double annuity = appraisal.Annuity;
        double worth = appraisal.ValueOfLife * appraisal.DisproportionFactor;
        double[] costs =
        [
            .. options.Select(option =>
                Require.NotNegative(option.Cost, $"The cost of {option.Name}")
                + annuity * Require.NotNegative(option.YearlyCost, $"The yearly cost of {option.Name}")
            ),
        ];
        using var monitor = new WorkMonitor("Comparing designs", null, default);
        FrozenList<Assessment> assessments = monitor.Each(options, (option, advance) =>
        {
            advance(0);
            return baseline.Reassess(option.Study with { Title = option.Name });
        });

        (double Cost, double Risk)[] places =
        [
            .. costs.Zip(assessments.Select(one => one.RiskIndex.Value)),
            (0, baseline.RiskIndex.Value),
        ];
        Results = options
            .Select(
                (option, index) =>
                {
                    var (cost, risk) = places[index];
                    Estimate removed = baseline.Excess(assessments[index]);
                    Estimate lives = removed.Scaled(annuity);
                    return new DesignResult(
                        option,
                        assessments[index],
                        removed,
                        cost,
                        lives.Value > 0
                            ? new(
                                cost / lives.Value,
                                cost * lives.StandardError / Elementary.Square(lives.Value),
                                cost / lives.Upper,
                                lives.Lower > 0 ? cost / lives.Lower : double.PositiveInfinity
                            )
                            : null,
                        lives.Lower > 0 && cost <= worth * lives.Lower ? true
                            : cost >= worth * lives.Upper ? false
                            : null,
                        !places.Any(other =>
                            other.Cost <= cost && other.Risk <= risk && other != (cost, risk)
                        )
                    );
                }
            )
            .Freeze();
    }

    /// <summary>The design that the options are weighed against.</summary>
    public Assessment Base { get; }

    /// <summary>How money was weighed.</summary>
    public Appraisal Appraisal { get; }

    /// <summary>The options, in the order given.</summary>
    public IReadOnlyList<DesignResult> Results { get; }
}
