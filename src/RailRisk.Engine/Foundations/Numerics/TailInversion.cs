namespace RailRisk;

internal static class TailInversion
{
    /// <summary>exp(±746) leaves the range of a double.</summary>
    private const double Reach = 746;

    /// <summary>
    /// Finds where a distribution of t, the logarithm or logit of a variable, has the given tails.
    /// Newton's method runs on the logarithm of the smaller tail, which is concave for gamma and beta;
    /// a step that leaves the bracket is replaced by bisection.
    /// </summary>
    public static double Solve(
        double lower,
        double upper,
        double start,
        Func<double, (double Lower, double Upper, double LogDensity)> evaluate
    )
    {
        double sign = lower <= upper ? 1 : -1;
        double logTarget = Math.Log(Math.Min(lower, upper));
        double left = -Reach;
        double right = Reach;
        double t = Math.Clamp(start, left, right);
        while (right - left > 1e-15 * Math.Max(1, Math.Abs(t)))
        {
            var point = evaluate(t);
            double logTail = Math.Log(sign > 0 ? point.Lower : point.Upper);
            double excess = sign * (logTail - logTarget);
            double step = excess * Math.Exp(logTail - point.LogDensity);
            if (Math.Abs(excess) < 1e-9 && Math.Abs(step) < 1e-6)
            {
                return t - step;
            }

            (left, right) = excess > 0 ? (left, t) : (t, right);
            t = t - step > left && t - step < right ? t - step : 0.5 * (left + right);
        }

        return t;
    }
}
