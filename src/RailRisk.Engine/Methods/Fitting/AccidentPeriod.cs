namespace RailRisk;

/// <summary>The accidents in one period.</summary>
/// <param name="Year">The year, or any number that rises with time.</param>
/// <param name="Count">The number of accidents.</param>
/// <param name="Exposure">
/// The traffic in which they happened, such as million train-km. Rates are per unit of it.
/// </param>
public sealed record AccidentPeriod(double Year, long Count, double Exposure)
{
    /// <summary>Accidents per unit of exposure, with Garwood's exact Poisson interval.</summary>
    public Estimate Rate
    {
        get
        {
            // With no accident, half of one stands in for the error.
            double standardError = Math.Sqrt(Math.Max(Count, 0.5)) / Exposure;
            double lower = Count == 0 ? 0 : new Gamma(Count, 1 / Exposure).Quantile(Estimate.TailProbability);
            double upper = new Gamma(Count + 1, 1 / Exposure).UpperQuantile(Estimate.TailProbability);
            return new(Count / Exposure, standardError, lower, upper);
        }
    }
}
