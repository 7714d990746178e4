namespace RailRisk;

/// <summary>How money is weighed against lives. Both are discounted at the one rate.</summary>
public sealed record Appraisal
{
    /// <summary>
    /// What is worth spending to prevent one statistical death, in <see cref="Currency"/>. There is no
    /// default: it is a matter of policy.
    /// </summary>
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

    /// <summary>
    /// A measure is reasonably practicable until it costs this many times its benefit. Assumed: 3.
    /// </summary>
    public double DisproportionFactor
    {
        get;
        init => field = Require.Within(value, 1, 100, "The disproportion factor");
    } = 3;

    /// <summary>What 1 at the end of every year is worth now.</summary>
    internal double Annuity => Enumerable.Range(1, Years).Sum(year => Math.Pow(1 + DiscountRate, -year));

    internal double PresentCost(DesignOption option)
    {
        double now = Require.NotNegative(option.Cost, $"The cost of {option.Name}");
        double yearly = Require.NotNegative(option.YearlyCost, $"The yearly cost of {option.Name}");
        return now + Annuity * yearly;
    }

    /// <summary>
    /// Whether a cost is in proportion to the discounted lives that it saves; null if their interval leaves
    /// that open.
    /// </summary>
    internal bool? IsPracticable(double cost, Estimate lives)
    {
        double mostPerLife = ValueOfLife * DisproportionFactor;
        if (lives.Lower > 0 && cost <= mostPerLife * lives.Lower)
        {
            return true;
        }

        return cost >= mostPerLife * lives.Upper ? false : null;
    }
}
