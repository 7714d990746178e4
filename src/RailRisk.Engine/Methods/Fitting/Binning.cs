namespace RailRisk;

/// <summary>Chooses bins and counts data in them. Nothing here depends on the unit, so edges are not round numbers.</summary>
internal static class Binning
{
    /// <summary>Rice's rule.</summary>
    public static int UsualCount(Observations data) =>
        Math.Clamp((int)Math.Ceiling(2 * Math.Cbrt(data.Count) - 1e-9), 4, 60);

    public static double[] Automatic(Observations data) => Even(data, UsualCount(data), shift: 0);

    /// <summary>Equal bins over all but far outliers. <paramref name="shift"/> moves them down by a share of their width.</summary>
    public static double[] Even(Observations data, int count, double shift)
    {
        Points points = ObservedShares.Masses(data);
        double[] finite = [.. points.Values.Where(double.IsFinite).DefaultIfEmpty(0)];
        var shares = new Shares(points.Weights);
        double Quantile(double share) => finite[Math.Min(shares.Find(share, 1 - share), finite.Length - 1)];
        double reach =
            Quantile(0.75) > Quantile(0.25) ? 5 * (Quantile(0.75) - Quantile(0.25)) : double.PositiveInfinity;
        double from = Math.Max(finite[0], Quantile(0.25) - reach);
        double to = Math.Min(finite[^1], Quantile(0.75) + reach);
        double step = data.Points.Resolution;
        if (from == to)
        {
            double half = from == 0 ? 0.5 : Math.Abs(from) / 2;
            return [from - half, from + half];
        }

        // Rounded values get a whole number of steps in each bin, or the bars would rise and fall like a comb.
        double margin = step > 0 ? step / 2 : 1e-6 * (to - from);
        double width = (to - from + 2 * margin) / count;
        double Whole(double length) => step > 0 ? step * Math.Ceiling(length / step - 1e-6) : length;
        double start =
            (step > 0 ? finite[0] + Whole(from - finite[0]) : from) - margin - Whole(shift * Whole(width));
        return
        [
            .. Enumerable
                .Range(0, (int)Math.Ceiling((to + margin - start) / Whole(width) - 1e-6) + 1)
                .Select(edge => start + edge * Whole(width)),
        ];
    }

    /// <summary>Adds an open bin at an end only if something lies there.</summary>
    public static FrozenList<Bin> Count(Observations data, double[] edges)
    {
        if (data.Kind == ObservationKind.Binned)
        {
            edges = [.. edges.Select(edge => OwnEdge(data.Ranges, edge))];
        }

        Points points =
            data.Kind == ObservationKind.Binned
                ? new([.. data.Ranges.Select(bin => bin.Upper)], [.. data.Ranges.Select(bin => bin.Count)])
                : ObservedShares.Masses(data);
        double[] counts = new double[edges.Length + 1];
        double[] limits = [double.NegativeInfinity, .. edges, double.PositiveInfinity];
        for (int i = 0; i < points.Count; i++)
        {
            counts[Sorted.CountBelow(edges, points.Values[i])] += points.Weights[i];
        }

        return counts
            .Select((count, bin) => new Bin(limits[bin], limits[bin + 1], count))
            .Where((bin, index) => bin.Count > 0 || (index > 0 && index < edges.Length))
            .Freeze();
    }

    private static double OwnEdge(IReadOnlyList<Bin> bins, double edge) =>
        bins.FirstOrDefault(bin => bin.Lower < edge && edge < bin.Upper) is not { } cut ? edge
        : Math.Abs(edge - cut.Lower) <= 1e-9 * Math.Abs(edge) ? cut.Lower
        : Math.Abs(edge - cut.Upper) <= 1e-9 * Math.Abs(edge) ? cut.Upper
        : throw new InvalidInputException(
            $"The edge {Wording.Exact(edge)} would split the bin {cut.Label}, and its values are not known. Use edges that the data have."
        );
}
