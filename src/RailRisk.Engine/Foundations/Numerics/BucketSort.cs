namespace RailRisk;

/// <summary>
/// Sorts keys that are spread fairly evenly, in time that grows only with their number. It serves one thread.
/// </summary>
internal sealed class BucketSort(int most)
{
    /// <summary>
    /// Past this many moves a key, the keys are too bunched, and the general sort is quicker.
    /// </summary>
    private const int MostMovesPerKey = 24;

    private readonly int[] starts = new int[most + 2];
    private readonly double[] dealtKeys = new double[most];
    private readonly int[] dealtItems = new int[most];

    /// <summary>Makes the keys rise, and moves the items with them.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Sort(Span<double> keys, Span<int> items)
    {
        Deal(keys, items);
        int movesLeft = MostMovesPerKey * keys.Length;
        for (int next = 0; next < keys.Length; next++)
        {
            double key = dealtKeys[next];
            int place = next;
            for (; movesLeft > 0 && place > 0 && keys[place - 1] > key; place--, movesLeft--)
            {
                keys[place] = keys[place - 1];
                items[place] = items[place - 1];
            }

            keys[place] = key;
            items[place] = dealtItems[next];
        }

        if (movesLeft <= 0)
        {
            keys.Sort(items);
        }
    }

    /// <summary>Into as many equal buckets as there are keys.</summary>
    [MethodImpl(Lanes.Hot)]
    private void Deal(ReadOnlySpan<double> keys, ReadOnlySpan<int> items)
    {
        double least = double.PositiveInfinity;
        double greatest = double.NegativeInfinity;
        foreach (double key in keys)
        {
            least = double.MinNative(least, key);
            greatest = double.MaxNative(greatest, key);
        }

        double perKey = greatest - least > 1e-100 ? (keys.Length - 1) / (greatest - least) : 0;
        Span<int> next = starts.AsSpan(0, keys.Length + 1);
        next.Clear();
        foreach (double key in keys)
        {
            next[double.ConvertToIntegerNative<int>((key - least) * perKey) + 1]++;
        }

        for (int bucket = 1; bucket < next.Length; bucket++)
        {
            next[bucket] += next[bucket - 1];
        }

        for (int index = 0; index < keys.Length; index++)
        {
            int place = next[double.ConvertToIntegerNative<int>((keys[index] - least) * perKey)]++;
            dealtKeys[place] = keys[index];
            dealtItems[place] = items[index];
        }
    }
}
