namespace RailRisk;

/// <summary>
/// Polynomials of one input that are orthonormal under its distribution, by Stieltjes's recurrence on its
/// quantiles.
/// </summary>
internal sealed class PolynomialBasis
{
    private const int Points = 1024;

    private readonly bool isLogarithmic;
    private readonly double least;
    private readonly double greatest;

    // In p[n + 1] = ((x - shift[n]) p[n] - scale[n - 1] p[n - 1]) / scale[n].
    private readonly List<double> shifts = [];
    private readonly List<double> scales = [];

    private PolynomialBasis(bool isLogarithmic, double least, double greatest)
    {
        this.isLogarithmic = isLogarithmic;
        this.least = least;
        this.greatest = greatest;
    }

    /// <summary>The highest; lower than asked if the input has only a few values.</summary>
    public int Degree => scales.Count;

    /// <param name="distribution">The input's.</param>
    /// <param name="mostDegree">The highest degree that is wanted.</param>
    /// <param name="prefersLogarithm">
    /// Whether an input that is always positive is taken by its logarithm.
    /// </param>
    public static PolynomialBasis For(Distribution distribution, int mostDegree, bool prefersLogarithm)
    {
        // A polynomial runs wild far out in a tail, where there are no runs.
        const double Tail = 1e-4;
        double least =
            double.IsFinite(distribution.Minimum) && distribution.Minimum != 0
                ? distribution.Minimum
                : distribution.Quantile(Tail);
        double greatest = double.IsFinite(distribution.Maximum)
            ? distribution.Maximum
            : distribution.UpperQuantile(Tail);
        bool isPositive = distribution.Minimum > 0 || distribution is Lognormal;
        var basis = new PolynomialBasis(prefersLogarithm && isPositive, least, greatest);
        basis.Recur(
            [
                .. Enumerable
                    .Range(0, Points)
                    .Select(point => basis.Argument(distribution.Quantile((point + 0.5) / Points))),
            ],
            mostDegree
        );
        return basis;
    }

    /// <summary>Fills with the polynomials at a value, from degree 0 on.</summary>
    [MethodImpl(Lanes.Hot)]
    public void At(double value, Span<double> polynomials)
    {
        double x = Argument(value);
        polynomials[0] = 1;
        for (int degree = 0; degree < Degree; degree++)
        {
            double lower = degree > 0 ? scales[degree - 1] * polynomials[degree - 1] : 0;
            polynomials[degree + 1] = ((x - shifts[degree]) * polynomials[degree] - lower) / scales[degree];
        }
    }

    private double Argument(double value)
    {
        double within = Math.Clamp(value, least, greatest);
        return isLogarithmic ? Math.Log(within) : within;
    }

    private void Recur(double[] points, int mostDegree)
    {
        double[] lower = new double[Points];
        double[] present = Array.ConvertAll(points, _ => 1.0);
        int highest = Math.Min(mostDegree, points.Distinct().Count() - 1);
        while (Degree < highest)
        {
            double shift = points.Zip(present, (x, p) => x * p * p).Average();
            double lastScale = scales.LastOrDefault();
            double[] next =
            [
                .. points.Select((x, point) => (x - shift) * present[point] - lastScale * lower[point]),
            ];
            double scale = Math.Sqrt(next.Average(Elementary.Square));
            shifts.Add(shift);
            scales.Add(scale);
            lower = present;
            present = Vectors.Times(next, 1 / scale);
        }
    }
}
