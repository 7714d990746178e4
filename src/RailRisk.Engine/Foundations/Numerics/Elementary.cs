namespace RailRisk;

/// <summary>
/// Functions that keep their relative accuracy near zero, which the framework's versions do not.
/// </summary>
internal static class Elementary
{
    public const double LogSqrtTwoPi = 0.91893853320467274178;

    /// <summary>ln(1 + x), by Kahan's correction for the rounding of 1 + x.</summary>
    public static double Log1p(double x)
    {
        double sum = 1 + x;
        return sum == 1 || double.IsPositiveInfinity(x) ? x : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>exp(x) - 1, by the same device.</summary>
    public static double Expm1(double x)
    {
        double power = Math.Exp(x);
        if (power == 1)
        {
            return x;
        }

        return Math.Abs(x) > 1 ? power - 1 : (power - 1) * (x / Math.Log(power));
    }

    /// <summary>ln(1 + exp(x)) without overflow.</summary>
    public static double Softplus(double x) => Math.Max(x, 0) + Log1p(Math.Exp(-Math.Abs(x)));

    public static double Logistic(double x) =>
        x < 0 ? Math.Exp(x) / (1 + Math.Exp(x)) : 1 / (1 + Math.Exp(-x));

    /// <summary>
    /// factor ln(x), taken as 0 when the factor is 0, as densities need at the edge of their support.
    /// </summary>
    public static double TimesLog(double factor, double x) => factor == 0 ? 0 : factor * Math.Log(x);

    public static double Square(double x) => x * x;
}
