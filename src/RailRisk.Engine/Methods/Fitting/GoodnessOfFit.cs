namespace RailRisk;

/// <summary>The outcome of a statistical test.</summary>
/// <param name="Statistic">The test statistic.</param>
/// <param name="PValue">The probability of a statistic at least this extreme, if the hypothesis were true.</param>
/// <param name="DegreesOfFreedom">For a chi-square statistic; otherwise null.</param>
public sealed record TestResult(double Statistic, double PValue, int? DegreesOfFreedom = null)
{
    internal const double Level = 0.05;

    /// <summary>Whether the hypothesis is rejected at the 5 % level.</summary>
    public bool Rejects => PValue <= Level;

    /// <summary>The statistic and its p-value.</summary>
    public override string ToString() =>
        $"statistic {Wording.Rounded(Statistic)}{(DegreesOfFreedom is { } freedom ? $" with {freedom} degree{(freedom == 1 ? "" : "s")} of freedom" : "")}, p = {Wording.Rounded(PValue, 2)}";

    internal static TestResult OfChiSquare(double statistic, int freedom) =>
        new(statistic, Gamma.ChiSquare(freedom).UpperTail(statistic), freedom);
}

/// <summary>Tests of whether the data could have come from a fitted family. A test that the data do not allow is null.</summary>
public sealed record GoodnessOfFit
{
    internal GoodnessOfFit(Fit fit)
    {
        Observations data = fit.Data;
        if (data.Kind == ObservationKind.Censored || !data.HasWholeCounts)
        {
            Note = data.HasWholeCounts
                ? "No test was run, since its p-value would depend on how the data came to be censored. Judge by the AIC and the distribution-function chart."
                : "The counts are not whole numbers, so the sample size is unknown: no test was run, and intervals take their total as the sample size.";
            return;
        }

        if (
            (data.Kind == ObservationKind.Binned ? data.Ranges.Count - 1 : data.Count)
            <= fit.Estimation.Form.Parameters.Length
        )
        {
            Note =
                "A family with as many parameters as the data have freedom always fits, so it is not tested.";
            return;
        }

        ChiSquare = ChiSquareTest.Of(fit);
        (KolmogorovSmirnov, AndersonDarling, int lost) = Bootstrap.Tests(fit);

        // One test decides, as any of three would reject more than one true family in twenty.
        IsRejected = ((data.Kind == ObservationKind.Binned ? ChiSquare : null) ?? AndersonDarling)?.Rejects;
        Note =
            lost > fit.Estimation.Options.Resamples / 50
                ? $"{lost} of the simulated data sets could not be fitted with {fit.Name}, and were left out."
            : ChiSquare is null
                ? "Where a chi-square test is missing, there are too few data or bins for one, and Anderson-Darling decides."
            : "";
    }

    /// <summary>Pearson's test. Bins that expect fewer than 5 are pooled, and each fitted parameter costs a degree of freedom.</summary>
    public TestResult? ChiSquare { get; }

    /// <summary>The largest gap between the fitted and the observed distribution function, with a bootstrap p-value.</summary>
    public TestResult? KolmogorovSmirnov { get; }

    /// <summary>A measure of that gap which weighs the tails more, with a bootstrap p-value.</summary>
    public TestResult? AndersonDarling { get; }

    /// <summary>The verdict at the 5 % level: chi-square's for binned data, and Anderson-Darling's for exact data. Null if there is none.</summary>
    public bool? IsRejected { get; }

    /// <summary>Why a test is missing or weak; empty if none is.</summary>
    public string Note { get; }
}
