namespace RailRisk;

/// <summary>The accidents in one period.</summary>
/// <param name="Year">The year, or any number that rises with time.</param>
/// <param name="Count">The number of accidents.</param>
/// <param name="Exposure">The traffic in which they happened, such as million train-km. Rates are per unit of it.</param>
public sealed record AccidentPeriod(double Year, long Count, double Exposure)
{
    /// <summary>Accidents per unit of exposure, with Garwood's exact Poisson interval.</summary>
    public Estimate Rate =>
        new(
            Count / Exposure,
            Math.Sqrt(Math.Max(Count, 0.5)) / Exposure,
            Count == 0 ? 0 : new Gamma(Count, 1 / Exposure).Quantile(Estimate.TailProbability),
            new Gamma(Count + 1, 1 / Exposure).UpperQuantile(Estimate.TailProbability)
        );
}

/// <summary>Accident counts and exposure over some periods, and the rate that follows from them.</summary>
public sealed record AccidentRecord
{
    /// <summary>A record of the given periods.</summary>
    public AccidentRecord(IEnumerable<AccidentPeriod> periods)
    {
        Periods = periods.OrderBy(period => Require.Finite(period.Year, "A year")).Freeze();
        Require.Between(Periods.Count, 1, 1_000_000, "The number of periods");
        foreach (var (year, count, exposure) in Periods)
        {
            Require.Between(count, 0, 1_000_000_000, $"The count of {Wording.Exact(year)}");
            Require.Positive(exposure, $"The exposure of {Wording.Exact(year)}");
        }
    }

    /// <summary>The unit of exposure, for tables and charts, such as "million train-km".</summary>
    public string ExposureUnit { get; init; } = "unit of exposure";

    /// <summary>The periods, earliest first.</summary>
    public IReadOnlyList<AccidentPeriod> Periods { get; }

    /// <summary>All accidents over all exposure, with the exact interval. The interval takes the rate as constant.</summary>
    public Estimate Rate => Pooled.Rate;

    /// <summary>The plain mean of the periods' rates, which some papers print. It gives a quiet year as much weight as a busy one.</summary>
    public double MeanOfRates => Periods.Average(period => period.Count / period.Exposure);

    /// <summary>The chi-square test that every period has the same Poisson rate. Null with one period or no accident.</summary>
    public TestResult? ConstantRateTest =>
        Periods.Count < 2 || Pooled.Count == 0
            ? null
            : TestResult.OfChiSquare(ChiSquareTest.Statistic(Counts()), Periods.Count - 1);

    /// <summary>The score test for a steady rise or fall. Its statistic is a normal score, below 0 for a fall. Null with one year or no accident.</summary>
    public TestResult? TrendTest
    {
        get
        {
            var (mean, variance) = YearMoments(0);
            double score =
                Periods.Sum(period => period.Count * (period.Year - mean))
                / Math.Sqrt(Pooled.Count * variance);
            return Periods[0].Year < Periods[^1].Year && Pooled.Count > 0
                ? new(score, 2 * StandardNormal.Cdf(-Math.Abs(score)))
                : null;
        }
    }

    /// <summary>The factor by which the rate changes each year, by Poisson regression. Null if all accidents fall in the first or the last year.</summary>
    public Estimate? YearlyFactor
    {
        get
        {
            double first = Periods[0].Year;
            double last = Periods[^1].Year;
            double observed =
                first + Periods.Sum(period => period.Count * (period.Year - first)) / Pooled.Count;
            if (!(observed > first && observed < last))
            {
                return null;
            }

            double reach = 300 / (last - first);
            double slope = Roots.Boundary(trial => YearMoments(trial).Mean < observed, -reach, reach);
            return Estimate.Positive(
                Math.Exp(slope),
                Math.Exp(slope) / Math.Sqrt(Pooled.Count * YearMoments(slope).Variance)
            );
        }
    }

    /// <summary>Reasons to take care with the rate and its tests; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings =>
        new[]
        {
            ConstantRateTest is { Rejects: true }
                ? "A constant rate is rejected, so the interval of the pooled rate is too narrow."
                : "",
            ConstantRateTest is not null && Counts().Min(count => count.Expected) is < 5 and var least
                ? $"Some periods expect only {Wording.Rounded(least, 2)} accidents, so the p-values are approximate."
                : "",
        }
            .Where(warning => warning.Length > 0)
            .Freeze();

    private AccidentPeriod Pooled =>
        new(0, Periods.Sum(period => period.Count), Periods.Sum(period => period.Exposure));

    /// <summary>The part of the record from one year to another, both included.</summary>
    public AccidentRecord Between(double firstYear, double lastYear) =>
        Periods.Where(period => period.Year >= firstYear && period.Year <= lastYear).ToArray()
            is { Length: > 0 } kept
            ? new(kept) { ExposureUnit = ExposureUnit }
            : throw new InvalidInputException(
                $"No period lies from {Wording.Exact(firstYear)} to {Wording.Exact(lastYear)}. The record runs from {Wording.Exact(Periods[0].Year)} to {Wording.Exact(Periods[^1].Year)}."
            );

    /// <summary>What is known of the rate after this record, per unit of exposure, to use as the input of a model.</summary>
    /// <param name="prior">What was known before. If not given, Jeffreys's prior, which adds half an accident.</param>
    public Gamma Posterior(Gamma? prior = null) =>
        Gamma.FromShapeAndRate(
            (prior?.Shape ?? 0.5) + Pooled.Count,
            (1 / prior?.Scale ?? 0) + Pooled.Exposure
        );

    private IEnumerable<(double Observed, double Expected)> Counts()
    {
        AccidentPeriod pooled = Pooled;
        return Periods.Select(period =>
            ((double)period.Count, pooled.Count * period.Exposure / pooled.Exposure)
        );
    }

    /// <summary>Of the year in which an accident falls, if the logarithm of the rate has this slope.</summary>
    private (double Mean, double Variance) YearMoments(double slope)
    {
        var (mean, sd) = new Points(
            [.. Periods.Select(period => period.Year)],
            [.. Periods.Select(period => period.Exposure * Math.Exp(slope * (period.Year - Periods[0].Year)))]
        ).MeanAndSd();
        return (mean, sd * sd);
    }
}
