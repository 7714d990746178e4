namespace RailRisk;

/// <summary>
/// Chooses bins and counts data in them. Nothing here depends on the unit, so edges are not round numbers.
/// </summary>
internal static class Binning
{
    /// <summary>Rice's rule.</summary>
    public static int UsualCount(Observations data) =>
        Math.Clamp((int)Math.Ceiling(2 * Math.Cbrt(data.Count) - 1e-9), 4, 60);

    public static double[] Automatic(Observations data) => Even(data, UsualCount(data), shift: 0);

    /// <summary>
    /// Equal bins over all but far outliers. <paramref name="shift"/> moves them down by a share of their
    /// width.
    /// </summary>
    public static double[] Even(Observations data, int count, double shift)
    {
        var (least, from, to) = RangeWithoutOutliers(data);
        if (from == to)
        {
            double half = from == 0 ? 0.5 : Math.Abs(from) / 2;
            return [from - half, from + half];
        }

        // Rounded values get a whole number of steps in each bin, or the bars would rise and fall like a
        // comb.
        double step = data.Points.Resolution;
        bool isRounded = step > 0;
        double InWholeSteps(double length) => isRounded ? step * Math.Ceiling(length / step - 1e-6) : length;

        double margin = isRounded ? step / 2 : 1e-6 * (to - from);
        double width = InWholeSteps((to - from + 2 * margin) / count);
        double firstValue = isRounded ? least + InWholeSteps(from - least) : from;
        double start = firstValue - margin - InWholeSteps(shift * width);
        int bins = (int)Math.Ceiling((to + margin - start) / width - 1e-6);
        return [.. Enumerable.Range(0, bins + 1).Select(edge => start + edge * width)];
    }

    /// <summary>Adds an open bin at an end only if something lies there.</summary>
    public static FrozenList<Bin> Count(Observations data, double[] edges)
    {
        Points points;
        if (data.Kind == ObservationKind.Binned)
        {
            edges = [.. edges.Select(edge => OwnEdge(data.Ranges, edge))];
            points = new(
                [.. data.Ranges.Select(bin => bin.Upper)],
                [.. data.Ranges.Select(bin => bin.Count)]
            );
        }
        else
        {
            points = ObservedShares.Masses(data);
        }

        double[] counts = new double[edges.Length + 1];
        for (int i = 0; i < points.Count; i++)
        {
            counts[Sorted.CountBelow(edges, points.Values[i])] += points.Weights[i];
        }

        double[] limits = [double.NegativeInfinity, .. edges, double.PositiveInfinity];
        bool IsKept(int bin) => counts[bin] > 0 || (bin > 0 && bin < edges.Length);
        return Enumerable
            .Range(0, counts.Length)
            .Where(IsKept)
            .Select(bin => new Bin(limits[bin], limits[bin + 1], counts[bin]))
            .Freeze();
    }

    /// <summary>
    /// The least value; and the range of the values within five interquartile ranges of the quartiles.
    /// </summary>
    private static (double Least, double From, double To) RangeWithoutOutliers(Observations data)
    {
        Points points = ObservedShares.Masses(data);
        double[] finite = [.. points.Values.Where(double.IsFinite).DefaultIfEmpty(0)];
        var shares = new Shares(points.Weights);
        double Quantile(double share) => finite[Math.Min(shares.Find(share, 1 - share), finite.Length - 1)];

        double lowerQuartile = Quantile(0.25);
        double upperQuartile = Quantile(0.75);
        double reach =
            upperQuartile > lowerQuartile ? 5 * (upperQuartile - lowerQuartile) : double.PositiveInfinity;
        return (
            finite[0],
            Math.Max(finite[0], lowerQuartile - reach),
            Math.Min(finite[^1], upperQuartile + reach)
        );
    }

    /// <summary>The data's own edge, if this one differs from it only by rounding.</summary>
    private static double OwnEdge(IReadOnlyList<Bin> bins, double edge)
    {
        if (bins.FirstOrDefault(bin => bin.Lower < edge && edge < bin.Upper) is not { } cut)
        {
            return edge;
        }

        foreach (double own in new[] { cut.Lower, cut.Upper })
        {
            if (Math.Abs(edge - own) <= 1e-9 * Math.Abs(edge))
            {
                return own;
            }
        }

        throw new InvalidInputException(
            $"The edge {Wording.Exact(edge)} would split the bin {cut.Label}, "
                + "and its values are not known. Use edges that the data have."
        );
    }
}
