namespace RailRisk;

/// <summary>The outcome of a statistical test.</summary>
/// <param name="Statistic">The test statistic.</param>
/// <param name="PValue">
/// The probability of a statistic at least this extreme, if the hypothesis were true.
/// </param>
/// <param name="DegreesOfFreedom">For a chi-square statistic; otherwise null.</param>
public sealed record TestResult(double Statistic, double PValue, int? DegreesOfFreedom = null)
{
    internal const double Level = 0.05;

    /// <summary>Whether the hypothesis is rejected at the 5 % level.</summary>
    public bool Rejects => PValue <= Level;

    /// <summary>The statistic and its p-value.</summary>
    public override string ToString()
    {
        string freedom = DegreesOfFreedom switch
        {
            null => "",
            1 => " with 1 degree of freedom",
            _ => $" with {DegreesOfFreedom} degrees of freedom",
        };
        return $"statistic {Wording.Rounded(Statistic)}{freedom}, p = {Wording.Rounded(PValue, 2)}";
    }

    internal static TestResult OfChiSquare(double statistic, int freedom) =>
        new(statistic, Gamma.ChiSquare(freedom).UpperTail(statistic), freedom);
}
