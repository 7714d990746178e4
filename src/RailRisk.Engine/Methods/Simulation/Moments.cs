namespace RailRisk;

/// <summary>
/// A count, a sum and a sum of squares about the mean, which can be merged without losing digits (Chan, Golub
/// and LeVeque 1983).
/// </summary>
internal readonly record struct Moments(long Count, double Sum, double Squares)
{
    public double Mean => Sum / Count;

    /// <summary>The sample variance, with n - 1 degrees of freedom.</summary>
    public double Variance => Count > 1 ? Squares / (Count - 1) : double.PositiveInfinity;

    [MethodImpl(Lanes.Inline)]
    public static Moments operator +(Moments left, Moments right)
    {
        if (left.Count == 0 || right.Count == 0)
        {
            return left.Count == 0 ? right : left;
        }

        double gap = right.Mean - left.Mean;
        long count = left.Count + right.Count;
        return new(
            count,
            left.Sum + right.Sum,
            left.Squares + right.Squares + gap * gap * left.Count * right.Count / count
        );
    }

    [MethodImpl(Lanes.Hot)]
    public static Moments Of(Span<double> values)
    {
        // Measured from the first value, so that a large offset costs no digits.
        double origin = values[0];
        Doubles sums = Doubles.Zero;
        Doubles squares = Doubles.Zero;
        foreach (Doubles value in Lanes.Of(values))
        {
            Doubles offset = value - Lanes.All(origin);
            sums += offset;
            squares = Vector512.MultiplyAddEstimate(offset, offset, squares);
        }

        double sum = Vector512.Sum(sums);
        double square = Vector512.Sum(squares);
        foreach (double value in values[(values.Length - values.Length % Lanes.Width)..])
        {
            sum += value - origin;
            square += (value - origin) * (value - origin);
        }

        return new(
            values.Length,
            sum + origin * values.Length,
            Math.Max(square - sum * sum / values.Length, 0)
        );
    }
}
