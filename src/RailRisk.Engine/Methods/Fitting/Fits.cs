namespace RailRisk;

/// <summary>A family that could not be fitted.</summary>
/// <param name="Family">The family.</param>
/// <param name="Reason">Why not.</param>
public sealed record FailedFit(Family Family, string Reason);

/// <summary>Several families fitted to the same data, best first.</summary>
public sealed class Fits
{
    internal Fits(Observations data, FitOptions options)
    {
        Data = data;
        Options = options;
        Bins = data.Bins;
        RequireUsable();
        List<Fit> fitted = [];
        List<FailedFit> failed = [];
        foreach (Family family in options.Families)
        {
            try
            {
                fitted.Add(new(family, data, options, Bins));
            }
            catch (InvalidInputException exception)
            {
                failed.Add(new(family, exception.Message.TrimEnd('.')));
            }
        }

        Failed = failed.Freeze();
        Ranked = fitted
            .OrderBy(fit =>
                options.RankBy switch
                {
                    FitRanking.OverallError => fit.OverallError,
                    FitRanking.RegionError => fit.RegionError,
                    _ => fit.Aic,
                }
            )
            .Freeze();
        if (Ranked.Count == 0)
        {
            throw new InvalidInputException(
                $"No family can be fitted to {data.Name}. {string.Join(' ', FailureNotes)}"
            );
        }
    }

    /// <summary>The data.</summary>
    public Observations Data { get; }

    /// <summary>The method, ranking, truncation and seed.</summary>
    public FitOptions Options { get; }

    /// <summary>The fits, best first.</summary>
    public IReadOnlyList<Fit> Ranked { get; }

    /// <summary>The families that could not be fitted, with the reasons.</summary>
    public IReadOnlyList<FailedFit> Failed { get; }

    /// <summary>The first in rank. That does not make it good: see <see cref="AllRejected"/>.</summary>
    public Fit Best => Ranked[0];

    /// <summary>
    /// Whether the tests reject every family at the 5 % level. Reading it runs the bootstrap.
    /// </summary>
    public bool AllRejected => Tested().All(fit => fit.Tests.IsRejected == true);

    internal IReadOnlyList<Bin> Bins { get; }

    internal IEnumerable<string> FailureNotes =>
        Failed
            .GroupBy(fit => fit.Reason)
            .Select(group =>
                $"Not fitted, {Wording.List(group.Select(fit => FamilyForm.NameOf(fit.Family)))}: "
                + $"{group.Key}."
            );

    /// <summary>The fit of one family.</summary>
    public Fit this[Family family]
    {
        get
        {
            string reason = Failed.FirstOrDefault(fit => fit.Family == family)?.Reason
                ?? "it was not among the families asked for";
            return Ranked.FirstOrDefault(fit => fit.Family == family)
                ?? throw new InvalidInputException($"There is no {FamilyForm.NameOf(family)} fit: {reason}.");
        }
    }

    /// <summary>Fits again under wider, narrower and shifted bins, to see whether the choice holds.</summary>
    public BinningCheck UnderOtherBins() => new(this);

    /// <summary>The best fit.</summary>
    public override string ToString() => $"{Data}; best of {Ranked.Count}: {Best}";

    /// <summary>The fits with all their tests done, under one progress bar.</summary>
    internal IReadOnlyList<Fit> Tested()
    {
        using var monitor = new WorkMonitor("Testing the fits", null, default);
        monitor.Each(Ranked, fit => fit.Tests);
        return Ranked;
    }

    private void RequireUsable()
    {
        Require.Ordered(Options.Min, Options.Max);
        Require.Between(Options.Families.Count, 1, int.MaxValue, "The number of families");
        double inRanges = Data
            .Ranges.Where(range => !range.Overlaps(Options.Min, Options.Max))
            .Sum(range => range.Count);
        double exact = Data
            .Points.Weights.Where(
                (_, i) => Data.Points.Values[i] < Options.Min || Data.Points.Values[i] > Options.Max
            )
            .Sum();
        double outside = inRanges + exact;
        if (outside > 0)
        {
            throw new InvalidInputException(
                $"{Wording.Rounded(outside)} observations lie outside min "
                    + $"{Wording.Exact(Options.Min)} and max {Wording.Exact(Options.Max)}. "
                    + "Widen the limits, or remove those observations."
            );
        }

        if (Options.Region is var (from, to) && !(from < to && Bins.Any(bin => bin.Overlaps(from, to))))
        {
            throw new InvalidInputException(
                $"No bin lies in the region from {Wording.Exact(from)} to {Wording.Exact(to)}. "
                    + "Give a region within the data, lower end first."
            );
        }

        if (Options.Region is null && Options.RankBy == FitRanking.RegionError)
        {
            throw new InvalidInputException(
                "Ranking by the error in a region needs a region. Give its two ends."
            );
        }
    }
}
