using MathNet.Numerics;

namespace RailRisk;

internal static class StandardNormal
{
    public static double LogDensity(double z) => -0.5 * z * z - Elementary.LogSqrtTwoPi;

    public static double Density(double z) => Math.Exp(LogDensity(z));

    public static double Cdf(double z) => 0.5 * SpecialFunctions.Erfc(-z / Constants.Sqrt2);

    public static (double Lower, double Upper) Tails(double z)
    {
        double tail = Cdf(-Math.Abs(z));
        return z < 0 ? (tail, 1 - tail) : (1 - tail, tail);
    }

    public static double Quantile(double probability) => Quantile(probability, 1 - probability);

    /// <summary>The score with the given tails, from whichever is smaller and so more accurate.</summary>
    public static double Quantile(double lower, double upper) =>
        (lower < upper ? -1 : 1) * Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * Math.Min(lower, upper));
}
