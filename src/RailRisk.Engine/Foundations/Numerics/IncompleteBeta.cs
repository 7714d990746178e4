namespace RailRisk;

/// <summary>
/// The regularised incomplete beta function. It takes x and y = 1 - x apart, so that both tails keep their
/// digits.
/// </summary>
internal static class IncompleteBeta
{
    /// <summary>ln(x^a y^b / B(a, b)).</summary>
    public static double LogKernel(double a, double b, double x, double y) =>
        0.5 * Math.Log(a * b / (a + b))
        - Elementary.LogSqrtTwoPi
        + Stirling.Remainder(a + b)
        - Stirling.Remainder(a)
        - Stirling.Remainder(b)
        - Stirling.Deviance(a, (a + b) * x)
        - Stirling.Deviance(b, (a + b) * y);

    public static (double Lower, double Upper) Tails(double a, double b, double x, double y)
    {
        if (x <= 0 || y <= 0)
        {
            return x <= 0 ? (0, 1) : (1, 0);
        }

        bool mirrored = x > (a + 1) / (a + b + 2);
        double tail = mirrored ? LowerTail(b, a, y, x) : LowerTail(a, b, x, y);
        return mirrored ? (1 - tail, tail) : (tail, 1 - tail);
    }

    /// <summary>
    /// The x, and 1 - x, at which the tails are <paramref name="lower"/> and <paramref name="upper"/>.
    /// </summary>
    public static (double X, double Y) Inverse(double a, double b, double lower, double upper)
    {
        double start = Math.Log(a / b) + StandardNormal.Quantile(lower, upper) * Math.Sqrt(1 / a + 1 / b);
        double logit = TailInversion.Solve(lower, upper, start, t =>
        {
            double x = Elementary.Logistic(t);
            double y = Elementary.Logistic(-t);
            var tails = Tails(a, b, x, y);
            return (tails.Lower, tails.Upper, LogKernel(a, b, x, y));
        });
        return (Elementary.Logistic(logit), Elementary.Logistic(-logit));
    }

    /// <summary>DLMF 8.17.22.</summary>
    private static double LowerTail(double a, double b, double x, double y)
    {
        var fraction = new ContinuedFraction(1);
        bool changing = true;
        for (double m = 0; changing; m++)
        {
            double oddTerm = -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1));
            double evenTerm = (m + 1) * (b - m - 1) * x / ((a + 2 * m + 1) * (a + 2 * m + 2));
            changing = fraction.Add(oddTerm, 1);
            changing |= fraction.Add(evenTerm, 1);
        }

        return Math.Min(Math.Exp(LogKernel(a, b, x, y)) / (a * fraction.Value), 1);
    }
}
