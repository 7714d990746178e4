using MathNet.Numerics;

namespace RailRisk;

/// <summary>
/// The two pieces of Loader's (2000) saddle-point form of gamma and beta densities, which has no
/// cancellation at large shapes.
/// </summary>
internal static class Stirling
{
    /// <summary>ln Γ(a) less Stirling's formula.</summary>
    public static double Remainder(double a)
    {
        if (a < 15)
        {
            return SpecialFunctions.GammaLn(a) - ((a - 0.5) * Math.Log(a) - a + Elementary.LogSqrtTwoPi);
        }

        double t = 1 / (a * a);
        return (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - (1.0 / 1680 - t / 1188) * t) * t) * t) / a;
    }

    /// <summary>a ln(a / x) + x - a, which is never negative.</summary>
    public static double Deviance(double a, double x)
    {
        double excess = (x - a) / a;
        return a * (excess - (Math.Abs(excess) < 0.5 ? Elementary.Log1p(excess) : Math.Log(x) - Math.Log(a)));
    }
}
