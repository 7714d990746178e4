namespace RailRisk;

/// <summary>Accident counts and exposure over some periods, and the rate that follows from them.</summary>
public sealed record AccidentRecord : IHasWarnings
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

    /// <summary>
    /// The columns that were used, and the rows that were left out; empty if the record comes from no table.
    /// </summary>
    public DataOrigin Origin { get; internal init; } = DataOrigin.None;

    /// <summary>The periods, earliest first.</summary>
    public IReadOnlyList<AccidentPeriod> Periods { get; }

    /// <summary>
    /// All accidents over all exposure, with the exact interval. The interval takes the rate as constant.
    /// </summary>
    public Estimate Rate => Pooled.Rate;

    /// <summary>
    /// The plain mean of the periods' rates, which some papers print. It gives a quiet year as much weight as
    /// a busy one.
    /// </summary>
    public double MeanOfRates => Periods.Average(period => period.Count / period.Exposure);

    /// <summary>
    /// The chi-square test that every period has the same Poisson rate. Null with one period or no accident.
    /// </summary>
    public TestResult? ConstantRateTest =>
        Periods.Count < 2 || Pooled.Count == 0
            ? null
            : TestResult.OfChiSquare(ChiSquareTest.Statistic(Counts()), Periods.Count - 1);

    /// <summary>
    /// The score test for a steady rise or fall. Its statistic is a normal score, below 0 for a fall. Null
    /// with one year or no accident.
    /// </summary>
    public TestResult? TrendTest
    {
        get
        {
            if (Periods[0].Year == Periods[^1].Year || Pooled.Count == 0)
            {
                return null;
            }

            var (meanYear, variance) = YearMoments(slope: 0);
            double lateness = Periods.Sum(period => period.Count * (period.Year - meanYear));
            double score = lateness / Math.Sqrt(Pooled.Count * variance);
            return new(score, PValue: 2 * StandardNormal.Cdf(-Math.Abs(score)));
        }
    }

    /// <summary>
    /// The factor by which the rate changes each year, by Poisson regression. Null if all accidents fall in
    /// the first or the last year.
    /// </summary>
    public Estimate? YearlyFactor
    {
        get
        {
            double first = Periods[0].Year;
            double last = Periods[^1].Year;
            double observedMeanYear =
                first + Periods.Sum(period => period.Count * (period.Year - first)) / Pooled.Count;
            if (!(observedMeanYear > first && observedMeanYear < last))
            {
                return null;
            }

            // The likeliest slope is the one that expects the mean year that was observed. A steeper one than
            // this would overflow.
            double steepest = 300 / (last - first);
            double slope = Roots.Boundary(
                trial => YearMoments(trial).Mean < observedMeanYear,
                -steepest,
                steepest
            );
            double information = Pooled.Count * YearMoments(slope).Variance;
            double factor = Math.Exp(slope);
            return Estimate.Positive(factor, factor / Math.Sqrt(information));
        }
    }

    /// <summary>Reasons to take care with the rate and its tests; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings => TestWarnings().Freeze();

    private AccidentPeriod Pooled =>
        new(0, Periods.Sum(period => period.Count), Periods.Sum(period => period.Exposure));

    /// <summary>The part of the record from one year to another, both included.</summary>
    public AccidentRecord Between(double firstYear, double lastYear)
    {
        AccidentPeriod[] kept =
        [
            .. Periods.Where(period => period.Year >= firstYear && period.Year <= lastYear),
        ];
        if (kept.Length == 0)
        {
            throw new InvalidInputException(
                $"No period lies from {Wording.Exact(firstYear)} to {Wording.Exact(lastYear)}. "
                    + $"The record runs from {Wording.Exact(Periods[0].Year)} to "
                    + $"{Wording.Exact(Periods[^1].Year)}."
            );
        }

        return new(kept) { ExposureUnit = ExposureUnit, Origin = Origin };
    }

    /// <summary>
    /// What is known of the rate after this record, per unit of exposure, to use as the input of a model.
    /// </summary>
    /// <param name="prior">
    /// What was known before. If not given, Jeffreys's prior, which adds half an accident.
    /// </param>
    public Gamma Posterior(Gamma? prior = null)
    {
        double priorAccidents = prior?.Shape ?? 0.5;
        double priorExposure = 1 / prior?.Scale ?? 0;
        return Gamma.FromShapeAndRate(priorAccidents + Pooled.Count, priorExposure + Pooled.Exposure);
    }

    private IEnumerable<Warning> TestWarnings()
    {
        if (ConstantRateTest is not { } test)
        {
            yield break;
        }

        if (test.Rejects)
        {
            yield return new(
                WarningCode.RateNotConstant,
                "A constant rate is rejected, so the interval of the pooled rate is too narrow."
            );
        }

        double leastExpected = Counts().Min(count => count.Expected);
        if (leastExpected < ChiSquareTest.FewestExpected)
        {
            yield return new(
                WarningCode.FewExpectedAccidents,
                $"Some periods expect only {Wording.Rounded(leastExpected, 2)} accidents, "
                    + "so the p-values are approximate."
            );
        }
    }

    private IEnumerable<(double Observed, double Expected)> Counts()
    {
        AccidentPeriod pooled = Pooled;
        return Periods.Select(period =>
            ((double)period.Count, pooled.Count * period.Exposure / pooled.Exposure)
        );
    }

    /// <summary>
    /// Of the year in which an accident falls, if the logarithm of the rate has this slope.
    /// </summary>
    private (double Mean, double Variance) YearMoments(double slope)
    {
        double[] years = [.. Periods.Select(period => period.Year)];
        double[] expected =
        [
            .. Periods.Select(period => period.Exposure * Math.Exp(slope * (period.Year - years[0]))),
        ];
        var (mean, sd) = new Points(years, expected).MeanAndSd();
        return (mean, sd * sd);
    }
}
