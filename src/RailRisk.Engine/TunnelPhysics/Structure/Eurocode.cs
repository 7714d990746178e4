namespace RailRisk;

/// <summary>
/// The semi-probabilistic method of Eurocode 1, as Spehl (1998) applies it to tunnels in fire.
/// </summary>
public static class Eurocode
{
    /// <summary>The failure probability allowed a year: 1e-4 over a life of 100 years.</summary>
    public const double YearlyTarget = 1e-6;

    /// <summary>The standard weight of a resistance.</summary>
    public const double ResistanceAlpha = 0.8;

    /// <summary>The standard weight of a load.</summary>
    public const double LoadAlpha = -0.7;

    /// <summary>The failure probability allowed given a fire, as a fraction.</summary>
    /// <param name="firesPerYear">The frequency of that fire in the structure.</param>
    /// <param name="share">The part of the yearly target that this scenario may use, from 0 to 1.</param>
    /// <param name="yearlyTarget">The failure probability allowed a year, over all scenarios.</param>
    public static double TargetGivenFire(
        double firesPerYear,
        double share = 1,
        double yearlyTarget = YearlyTarget
    ) =>
        Math.Min(
            1,
            Require.Probability(share) * Require.Probability(yearlyTarget) / Require.Positive(firesPerYear)
        );

    /// <summary>
    /// The reliability index from means and standard deviations alone. It is exact if both are normal and
    /// independent.
    /// </summary>
    public static double Beta(Distribution resistance, Distribution load)
    {
        double meanMargin = resistance.Mean - load.Mean;
        double spread = double.Hypot(resistance.StandardDeviation, load.StandardDeviation);
        return meanMargin / Require.Positive(spread, "The standard deviation of the margin");
    }

    /// <summary>
    /// The value to design with, in the variable's unit. For a normal variable it is mean - alpha beta sd;
    /// Spehl prints a plus, which with these alphas is a slip.
    /// </summary>
    /// <param name="variable">The resistance or the load.</param>
    /// <param name="alpha">
    /// Its weight, from -1 to 1, such as <see cref="ResistanceAlpha"/> or <see cref="LoadAlpha"/>.
    /// </param>
    /// <param name="beta">The reliability index to reach.</param>
    public static double DesignValue(Distribution variable, double alpha, double beta) =>
        Math.Abs(alpha) <= 1
            ? variable.FromNormalScore(-alpha * Require.Finite(beta))
            : throw new InvalidInputException(
                $"alpha is {Wording.Exact(alpha)}. Give a number from -1 to 1."
            );

    /// <summary>
    /// The design value over the characteristic value, as Spehl defines it. The Eurocodes give the inverse
    /// for a resistance.
    /// </summary>
    /// <param name="variable">The resistance or the load.</param>
    /// <param name="alpha">Its weight, from -1 to 1.</param>
    /// <param name="beta">The reliability index to reach.</param>
    /// <param name="characteristic">
    /// In the variable's unit. If not given, the 5th percentile of a resistance or the 95th of a load.
    /// </param>
    public static double PartialFactor(
        Distribution variable,
        double alpha,
        double beta,
        double? characteristic = null
    )
    {
        double design = DesignValue(variable, alpha, beta);
        bool isResistance = alpha > 0;
        characteristic ??= variable.Quantile(isResistance ? 0.05 : 0.95);
        return design / Require.Positive(characteristic.Value, "The characteristic value");
    }
}
