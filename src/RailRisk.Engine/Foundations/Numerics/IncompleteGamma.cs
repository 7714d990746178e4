namespace RailRisk;

/// <summary>The regularised incomplete gamma functions. MathNet's lose the far lower tail.</summary>
internal static class IncompleteGamma
{
    /// <summary>ln(x^a exp(-x) / Γ(a)).</summary>
    public static double LogKernel(double a, double x) =>
        0.5 * Math.Log(a) - Elementary.LogSqrtTwoPi - Stirling.Remainder(a) - Stirling.Deviance(a, x);

    /// <summary>
    /// P(a, x) and Q(a, x), from the series (DLMF 8.7.1) or the continued fraction (DLMF 8.9.2).
    /// </summary>
    public static (double Lower, double Upper) Tails(double a, double x)
    {
        if (x <= 0 || double.IsPositiveInfinity(x))
        {
            return x <= 0 ? (0, 1) : (1, 0);
        }

        double kernel = Math.Exp(LogKernel(a, x));
        if (x < a + 1)
        {
            double term = 1 / a;
            double sum = term;
            for (double n = a + 1; term > sum * 1e-17; n++)
            {
                term *= x / n;
                sum += term;
            }

            double lower = Math.Min(kernel * sum, 1);
            return (lower, 1 - lower);
        }

        var fraction = new ContinuedFraction(x + 1 - a);
        double index = 1;
        while (kernel > 0 && fraction.Add(index * (a - index), x + 2 * index + 1 - a))
        {
            index++;
        }

        double upper = kernel / fraction.Value;
        return (1 - upper, upper);
    }

    /// <summary>
    /// The x at which the tails are <paramref name="lower"/> and <paramref name="upper"/>, which sum to 1.
    /// </summary>
    public static double Inverse(double a, double lower, double upper)
    {
        // Wilson and Hilferty's cube root, or the first term of the series where that is larger.
        double cubeRoot = 1 - 1 / (9 * a) + StandardNormal.Quantile(lower, upper) / (3 * Math.Sqrt(a));
        double start = (Math.Log(lower) + MathNet.Numerics.SpecialFunctions.GammaLn(a + 1)) / a;
        start = cubeRoot > 0 ? Math.Max(start, Math.Log(a) + 3 * Math.Log(cubeRoot)) : start;
        return Math.Exp(TailInversion.Solve(lower, upper, start, logX =>
            {
                double x = Math.Exp(logX);
                var tails = Tails(a, x);
                return (tails.Lower, tails.Upper, LogKernel(a, x));
            }));
    }
}
