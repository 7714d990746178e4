namespace RailRisk;

/// <summary>Evenly spaced values, for sweeps and charts.</summary>
public static class Steps
{
    /// <summary>
    /// The given number of values, from 2 to a million, in equal steps. Both ends are included.
    /// </summary>
    public static double[] Even(double from, double to, int count)
    {
        double span = Require.Finite(to) - Require.Finite(from);
        return
        [
            .. Enumerable
                .Range(0, (int)Require.Between(count, 2, 1_000_000))
                .Select(step => step == count - 1 ? to : from + span * step / (count - 1)),
        ];
    }

    /// <summary>
    /// The given number of positive values, each the same multiple of the last. Both ends are included.
    /// </summary>
    public static double[] Geometric(double from, double to, int count) =>
        [
            from,
            .. Even(Math.Log(Require.Positive(from)), Math.Log(Require.Positive(to)), count)[1..^1]
                .Select(Math.Exp),
            to,
        ];
}
