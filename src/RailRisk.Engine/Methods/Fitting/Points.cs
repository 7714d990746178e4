namespace RailRisk;

/// <summary>
/// Distinct rising values, each with a weight. Rounded measurements have many ties, so this also saves work.
/// </summary>
internal sealed record Points(double[] Values, double[] Weights)
{
    public static readonly Points None = new([], []);

    public double Total { get; } = Weights.Sum();

    public int Count => Values.Length;

    /// <summary>
    /// The step that tied values were rounded to, such as one second; 0 if there is none to be seen.
    /// </summary>
    public double Resolution
    {
        get
        {
            double[] gaps = [.. Values.Zip(Values.Skip(1), (from, to) => to - from)];
            double step = gaps.DefaultIfEmpty().Min();
            return
                Total > Count
                && step > 0
                && gaps.All(gap => Math.Abs(Math.IEEERemainder(gap, step)) < 1e-3 * step)
                ? step
                : 0;
        }
    }

    public static Points Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted.Length == 0 ? None : OfSorted(sorted);
    }

    public static Points Of(IEnumerable<(double Value, double Weight)> points)
    {
        var merged = points
            .Where(point => point.Weight > 0)
            .AggregateBy(point => point.Value, 0.0, (sum, point) => sum + point.Weight)
            .OrderBy(point => point.Key)
            .ToArray();
        return new([.. merged.Select(point => point.Key)], [.. merged.Select(point => point.Value)]);
    }

    /// <summary>Takes over the array.</summary>
    [MethodImpl(Lanes.Hot)]
    public static Points OfSorted(double[] sorted)
    {
        // NaN sorts first.
        Require.Finite(sorted[0], "An observation");
        Require.Finite(sorted[^1], "An observation");
        double[] weights = new double[sorted.Length];
        int last = 0;
        foreach (double value in sorted)
        {
            last += value > sorted[last] ? 1 : 0;
            sorted[last] = value;
            weights[last]++;
        }

        return new(sorted[..(last + 1)], weights[..(last + 1)]);
    }

    public Points Scaled(double factor) => Map(value => factor * value);

    public Points Map(Func<double, double> function) =>
        this with
        {
            Values = Array.ConvertAll(Values, value => function(value)),
        };

    [MethodImpl(Lanes.Hot)]
    public double Average(Func<double, double> function)
    {
        double sum = 0;
        for (int i = 0; i < Values.Length; i++)
        {
            sum += Weights[i] * function(Values[i]);
        }

        return sum / Total;
    }

    /// <summary>
    /// The variance divides by n, as maximum likelihood does. Measured from one of the values, a large offset
    /// costs no digits.
    /// </summary>
    public (double Mean, double Sd) MeanAndSd()
    {
        double origin = Values[Count / 2];
        double offset = Average(value => value - origin);
        return (origin + offset, Math.Sqrt(Average(value => Elementary.Square(value - origin - offset))));
    }

    public bool Equals(Points? other) =>
        other is not null && Values.SequenceEqual(other.Values) && Weights.SequenceEqual(other.Weights);

    public override int GetHashCode() => HashCode.Combine(Count, Total);
}
