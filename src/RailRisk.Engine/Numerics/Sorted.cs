namespace RailRisk;

/// <summary>Binary searches in values that rise.</summary>
internal static class Sorted
{
    public static int CountBelow(ReadOnlySpan<double> values, double limit)
    {
        int low = 0, high = values.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = values[middle] < limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    public static int CountUpTo(ReadOnlySpan<double> values, double limit) =>
        double.IsPositiveInfinity(limit) ? values.Length : CountBelow(values, Math.BitIncrement(limit));
}
