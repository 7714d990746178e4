namespace RailRisk;

/// <summary>How data were recorded.</summary>
public enum ObservationKind
{
    /// <summary>Each value is known.</summary>
    Exact,

    /// <summary>Only the count in each bin is known.</summary>
    Binned,

    /// <summary>Some values are known only to lie above, below or between limits.</summary>
    Censored,
}

/// <summary>Measurements of one quantity, to which distributions can be fitted.</summary>
public sealed record Observations
{
    internal const int MostBins = 10_000;

    private Observations(ObservationKind kind, Points exact, IEnumerable<Bin> ranges)
    {
        Kind = kind;
        Points = exact;
        Ranges = ranges.Freeze();
        Count = exact.Total + Ranges.Sum(range => range.Count);
        if (!(Count > 0))
        {
            throw new InvalidInputException("There are no observations. Give at least one.");
        }
    }

    /// <summary>The quantity with its unit, for charts, such as "Response time (s)".</summary>
    public string Name { get; init; } = "Value";

    /// <summary>Whether the data are exact, binned or censored.</summary>
    public ObservationKind Kind { get; }

    /// <summary>The number of observations.</summary>
    public double Count { get; }

    /// <summary>The values that a file left blank or marked as missing.</summary>
    public int Missing { get; internal init; }

    /// <summary>What was left out or assumed in reading the data.</summary>
    public IReadOnlyList<string> Notes => Origin.Notes;

    /// <summary>
    /// The columns that were used, and the rows that were left out; empty if the data come from no table.
    /// </summary>
    public DataOrigin Origin { get; internal init; } = DataOrigin.None;

    /// <summary>False for shares or weights, whose total is no sample size.</summary>
    public bool HasSampleSize => !AreShares && Ranges.All(range => double.IsInteger(range.Count));

    /// <summary>The data as a histogram: their own bins, or about 2 n^(1/3) equal ones.</summary>
    public IReadOnlyList<Bin> Bins =>
        Kind == ObservationKind.Binned ? Ranges : Binning.Count(this, Binning.Automatic(this));

    /// <summary>The values known exactly.</summary>
    internal Points Points { get; }

    /// <summary>The bins, or the censored observations.</summary>
    internal IReadOnlyList<Bin> Ranges { get; }

    /// <summary>Percentages, which may look like whole counts.</summary>
    internal bool AreShares { get; init; }

    /// <summary>Values that are each known.</summary>
    public static Observations Exact(IEnumerable<double> values) =>
        new(ObservationKind.Exact, Points.Of(values), []);

    /// <summary>
    /// A histogram from its rising edges and the count in each bin (lower, upper]. The outer edges may be
    /// infinite.
    /// </summary>
    public static Observations Binned(IEnumerable<double> edges, IEnumerable<double> counts)
    {
        double[] limits = [.. edges.Select(edge => Require.Number(edge, "A bin edge"))];
        double[] weights = [.. counts.Select(count => Require.NotNegative(count, "A count"))];
        Require.Between(weights.Length, 1, MostBins, "The number of bins");
        Histogram.RequireBins(limits, weights);
        return new(
            ObservationKind.Binned,
            Points.None,
            weights.Select((count, bin) => new Bin(limits[bin], limits[bin + 1], count))
        );
    }

    /// <summary>
    /// Values each known to lie between two limits. Equal limits mean an exact value, and an infinite one an
    /// open end.
    /// </summary>
    public static Observations Censored(IEnumerable<(double Lower, double Upper)> limits) =>
        Counted(limits.Select(range => new Bin(range.Lower, range.Upper, Count: 1)));

    /// <summary>The same, with each pair of limits seen a whole number of times.</summary>
    internal static Observations Counted(IEnumerable<Bin> observations)
    {
        List<double> once = [];
        List<(double Value, double Weight)> repeated = [];
        Dictionary<(double Lower, double Upper), double> inexact = [];
        foreach (var (lower, upper, count) in observations)
        {
            if (!(lower <= upper) || !(double.IsFinite(lower) || double.IsFinite(upper)))
            {
                throw new InvalidInputException(
                    $"An observation runs from {Wording.Exact(lower)} to {Wording.Exact(upper)}. "
                        + "Give the lower limit first, and at least one that is finite."
                );
            }

            if (lower < upper)
            {
                inexact[(lower, upper)] = inexact.GetValueOrDefault((lower, upper)) + count;
            }
            else if (count == 1)
            {
                once.Add(lower);
            }
            else
            {
                repeated.Add((lower, count));
            }
        }

        Points single = Points.Of(once);
        Points exact =
            repeated.Count == 0 ? single : Points.Of([.. single.Values.Zip(single.Weights), .. repeated]);
        Bin[] ranges =
        [
            .. inexact
                .Where(same => same.Value > 0)
                .OrderBy(same => same.Key)
                .Select(same => new Bin(same.Key.Lower, same.Key.Upper, same.Value)),
        ];
        return new(ranges.Length > 0 ? ObservationKind.Censored : ObservationKind.Exact, exact, ranges);
    }

    /// <summary>The same data in another unit: every value times a positive factor.</summary>
    public Observations Scaled(double factor, string name) =>
        With(
            Points.Scaled(Require.Positive(factor)),
            Ranges.Select(range => new Bin(factor * range.Lower, factor * range.Upper, range.Count))
        ) with
        {
            Name = name,
        };

    /// <summary>The data counted in other bins. Bins that exist already can only be joined.</summary>
    /// <param name="edges">Rising edges. Whatever lies outside them gets an open bin.</param>
    public Observations Rebin(IEnumerable<double> edges)
    {
        double[] limits = [.. edges];
        Histogram.RequireBins(limits, [.. limits.Skip(1).Select(_ => 1.0)]);
        return new(ObservationKind.Binned, Points.None, Binning.Count(this, limits))
        {
            Name = Name,
            Missing = Missing,
            Origin = Origin,
            AreShares = AreShares,
        };
    }

    /// <summary>
    /// The data used directly as a distribution, with no fit. It cannot go beyond their range.
    /// </summary>
    public Distribution ToDistribution()
    {
        if (Kind == ObservationKind.Exact)
        {
            return new Empirical(Points.Values.Zip(Points.Weights));
        }

        Bin[] closed = [.. Ranges.Where(range => !range.IsOpen)];
        return Kind == ObservationKind.Binned && Ranges.All(range => !range.IsOpen || range.Count == 0)
            ? new Histogram(
                [closed[0].Lower, .. closed.Select(range => range.Upper)],
                closed.Select(range => range.Count)
            )
            : throw new InvalidInputException(
                $"{Name} has censored values or an open bin, "
                    + "so the data alone do not say where those lie. "
                    + "Fit a distribution, or give limits with CloseEnds(min, max)."
            );
    }

    /// <summary>
    /// The same data with each open end closed at a limit that you assume, in the quantity's unit.
    /// </summary>
    public Observations CloseEnds(double min, double max) =>
        With(
            Points,
            Ranges.Select(range =>
            {
                var closed = new Bin(
                    double.IsFinite(range.Lower) ? range.Lower : min,
                    double.IsFinite(range.Upper) ? range.Upper : max,
                    range.Count
                );
                Require.Ordered(closed.Lower, closed.Upper);
                return closed;
            })
        );

    /// <summary>Fits every family by maximum likelihood, or as the options say, and ranks them.</summary>
    public Fits Fit(FitOptions? options = null) => new(this, options ?? new());

    /// <summary>Fits one family, and refuses with the reason if it cannot fit.</summary>
    public Fit Fit(Family family, FitOptions? options = null) =>
        Fit((options ?? new()) with { Families = [family] }).Best;

    /// <summary>The quantity, and how many observations there are.</summary>
    public override string ToString()
    {
        string kind = Wording.Keyword(Kind);
        if (AreShares)
        {
            return $"{Name}: shares of an unknown number of {kind} observations";
        }

        string size = HasSampleSize ? Wording.Count((long)Count) : $"a total of {Wording.Rounded(Count)} in";
        return $"{Name}: {size} {kind} observations";
    }

    internal Observations With(Points exact, IEnumerable<Bin> ranges) =>
        new(Kind, exact, ranges)
        {
            Name = Name,
            Missing = Missing,
            Origin = Origin,
            AreShares = AreShares,
        };
}
