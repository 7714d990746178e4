namespace RailRisk;

/// <summary>The distribution of something that a simulation computed, such as the required time.</summary>
public sealed record SampledQuantity
{
    private readonly FrozenList<double> values;

    internal SampledQuantity(
        Output output,
        Estimate mean,
        double standardDeviation,
        FrozenList<double> values
    )
    {
        Name = output.Name;
        Unit = output.Unit;
        Mean = mean;
        StandardDeviation = standardDeviation;
        this.values = values;
    }

    /// <summary>What the quantity is.</summary>
    public string Name { get; }

    /// <summary>The unit of all its values; empty if there is none.</summary>
    public string Unit { get; }

    /// <summary>The mean over all samples.</summary>
    public Estimate Mean { get; }

    /// <summary>The standard deviation over all samples.</summary>
    public double StandardDeviation { get; }

    /// <summary>The values in the samples that were kept: the first 100,000 at most.</summary>
    public IReadOnlyList<double> Values => values;

    internal string Label => Wording.WithUnit(Name, Unit);

    /// <summary>
    /// The value with the given probability, from 0 to 1, at or below it, from the kept samples.
    /// An end of the interval is infinite if too few samples lie beyond the quantile to bound it.
    /// </summary>
    public Estimate Quantile(double probability) => Quantiles(probability)[0];

    /// <summary>The kept values as a distribution, to use as the input of another model.</summary>
    public Empirical ToDistribution() => new(values);

    /// <summary>The name and the mean.</summary>
    public override string ToString() => $"{Label}: mean {Mean}, sd {Wording.Rounded(StandardDeviation)}";

    /// <summary>
    /// Intervals between order statistics, whose ranks are binomial; on the safe side for evenly spread
    /// samples.
    /// </summary>
    internal Estimate[] Quantiles(params double[] probabilities)
    {
        double[] sorted = [.. values.Span];
        Array.Sort(sorted);
        return Array.ConvertAll(probabilities, probability =>
        {
            double rank = Require.Probability(probability) * sorted.Length;
            double rankError = Estimate.NormalFactor * Math.Sqrt(rank * (1 - probability));
            double value = AtRank(sorted, Math.Max(Math.Ceiling(rank), 1));
            double lower = AtRank(sorted, Math.Floor(rank - rankError));
            double upper = AtRank(sorted, Math.Ceiling(rank + rankError) + 1);
            return new Estimate(value, (upper - lower) / (2 * Estimate.NormalFactor), lower, upper);
        });
    }

    /// <summary>Ranks run from 1. Beyond the samples nothing bounds a quantity that varies.</summary>
    private double AtRank(double[] sorted, double rank)
    {
        if (StandardDeviation == 0)
        {
            return sorted[0];
        }

        if (rank < 1)
        {
            return double.NegativeInfinity;
        }

        return rank > sorted.Length ? double.PositiveInfinity : sorted[(int)rank - 1];
    }
}
