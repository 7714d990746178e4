namespace RailRisk;

/// <summary>
/// Tests of whether the data could have come from a fitted family. A test that the data do not allow is null.
/// </summary>
public sealed record GoodnessOfFit
{
    internal GoodnessOfFit(Fit fit)
    {
        Observations data = fit.Data;
        if (data.Kind == ObservationKind.Censored || !data.HasSampleSize)
        {
            Note = data.HasSampleSize
                ? "No test was run, since its p-value would depend on how the data came to be "
                    + "censored. Judge by the AIC and the distribution-function chart."
                : "The counts are shares or weights, so the sample size is unknown: "
                    + "no test was run, and the AIC and the intervals take their total as "
                    + "the sample size.";
            return;
        }

        bool isBinned = data.Kind == ObservationKind.Binned;
        double freedom = isBinned ? data.Ranges.Count - 1 : data.Count;
        if (freedom <= fit.Estimation.Form.Parameters.Length)
        {
            Note =
                "A family with as many parameters as the data have freedom always fits, so it is not tested.";
            return;
        }

        ChiSquare = ChiSquareTest.Of(fit);
        (KolmogorovSmirnov, AndersonDarling, int lost) = Bootstrap.Tests(fit);

        // One test decides, as any of three would reject more than one true family in twenty.
        TestResult? deciding = isBinned && ChiSquare is not null ? ChiSquare : AndersonDarling;
        IsRejected = deciding?.Rejects;
        if (lost > fit.Estimation.Options.Resamples / 50)
        {
            Note =
                $"{lost} of the simulated data sets could not be fitted with {fit.Name}, and were left out.";
        }
        else if (ChiSquare is null)
        {
            Note =
                "Where a chi-square test is missing, there are too few data or bins for one, "
                + "and Anderson-Darling decides.";
        }
    }

    /// <summary>
    /// Pearson's test. Bins that expect fewer than 5 are pooled, and each fitted parameter costs a degree of
    /// freedom.
    /// </summary>
    public TestResult? ChiSquare { get; }

    /// <summary>
    /// The largest gap between the fitted and the observed distribution function, with a bootstrap p-value.
    /// </summary>
    public TestResult? KolmogorovSmirnov { get; }

    /// <summary>A measure of that gap which weighs the tails more, with a bootstrap p-value.</summary>
    public TestResult? AndersonDarling { get; }

    /// <summary>
    /// The verdict at the 5 % level: chi-square's for binned data, and Anderson-Darling's for exact data.
    /// Null if there is none.
    /// </summary>
    public bool? IsRejected { get; }

    /// <summary>Why a test is missing or weak; empty if none is.</summary>
    public string Note { get; } = "";
}
