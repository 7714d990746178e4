namespace RailRisk;

/// <summary>Binary searches in values that rise.</summary>
internal static class Sorted
{
    public static int CountBelow(ReadOnlySpan<double> values, double limit)
    {
        int low = 0;
        int high = values.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = values[middle] < limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>
    /// The straight line between the two points around x. Beyond the ends, the end values hold.
    /// </summary>
    public static double Interpolate(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        int next = CountBelow(xs, x);
        if (next == 0 || next == xs.Length)
        {
            return next == 0 ? ys[0] : ys[^1];
        }

        int before = next - 1;
        return ys[before] + (ys[next] - ys[before]) * (x - xs[before]) / (xs[next] - xs[before]);
    }

    /// <summary>Whether each value is above the one before it.</summary>
    public static bool Rises(IReadOnlyList<double> values) =>
        values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second);

    public static int CountUpTo(ReadOnlySpan<double> values, double limit) =>
        double.IsPositiveInfinity(limit) ? values.Length : CountBelow(values, Math.BitIncrement(limit));
}
