namespace RailRisk;

/// <summary>
/// The probability that a part with a constant failure rate is out of order (NUREG-0492, chapter XI; the
/// Open-PSA format's built-ins). Rates and times are in any one unit of time.
/// </summary>
internal static class Unavailability
{
    /// <summary>Q = 1 - exp(-λ t), with no repair.</summary>
    public static double Exponential(double rate, double time) => -Elementary.Expm1(-rate * time);

    /// <summary>Q = 1 - exp(-((t - t0) / α)^β), for a part that ages.</summary>
    public static double Weibull(double scale, double shape, double shift, double time) =>
        time <= shift ? 0 : -Elementary.Expm1(-Math.Pow((time - shift) / scale, shape));

    /// <summary>
    /// Q = 1 - (1 - exp(-λ τ)) / (λ τ), about λ τ / 2: the mean between two tests that find and mend every
    /// fault.
    /// </summary>
    public static double MeanBetweenTests(double rate, double interval)
    {
        // The subtraction would cancel, so its series takes over.
        const double Small = 1e-4;
        double failures = rate * interval;
        return failures < Small
            ? failures / 2 * (1 - failures / 3 * (1 - failures / 4))
            : 1 - Exponential(rate, interval) / failures;
    }

    /// <summary>
    /// Q = λ T / (1 + λ T): the long-run share of time under repair, for a fault that shows at once.
    /// </summary>
    public static double UnderRepair(double rate, double repairTime) =>
        rate * repairTime / (1 + rate * repairTime);

    /// <summary>
    /// Q = γ exp(-(λ + μ) t) + λ / (λ + μ) (1 - exp(-(λ + μ) t)): a part that fails to start with probability
    /// γ, and is repaired at the rate μ.
    /// </summary>
    public static double Repairable(double onDemand, double rate, double repairRate, double time)
    {
        double both = rate + repairRate;
        double settled = Exponential(both, time);
        double longRun = both > 0 ? rate / both : 0;
        return onDemand * (1 - settled) + longRun * settled;
    }

    /// <summary>
    /// At one time, for a part that is first tested at θ and then every τ. A fault that a test finds is
    /// repaired at the rate μ, which may be infinite.
    /// </summary>
    public static double Tested(
        double rate,
        double repairRate,
        double interval,
        double firstTest,
        double time
    )
    {
        if (time <= firstTest)
        {
            return Exponential(rate, time);
        }

        // At the very time of a test, its result is not yet known.
        double wholeIntervals = Math.Ceiling((time - firstTest) / interval) - 1;
        double sinceTest = time - firstTest - wholeIntervals * interval;

        // From one test to the next, Q goes to fresh + carried Q: a geometric series.
        double fresh = Exponential(rate, interval);
        double carried = CarriedOver(rate, repairRate, interval);
        double remaining = Math.Pow(carried, wholeIntervals);
        double added = carried < 1 ? fresh * (1 - remaining) / (1 - carried) : 0;
        double atLastTest = remaining * Exponential(rate, firstTest) + added;
        return Exponential(rate, sinceTest) + CarriedOver(rate, repairRate, sinceTest) * atLastTest;
    }

    /// <summary>
    /// How much likelier a part is to be out of order, a time after a test, if the test found it so.
    /// </summary>
    private static double CarriedOver(double rate, double repairRate, double time)
    {
        if (double.IsPositiveInfinity(repairRate))
        {
            return 0;
        }

        double survives = Math.Exp(-rate * time);
        double difference = repairRate - rate;
        double worksAgain =
            difference == 0
                ? repairRate * time * survives
                : repairRate / difference * (survives - Math.Exp(-repairRate * time));
        return survives - worksAgain;
    }
}
