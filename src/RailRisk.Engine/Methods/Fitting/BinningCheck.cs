namespace RailRisk;

/// <summary>The fits under one other set of bins.</summary>
/// <param name="Name">How the bins were made.</param>
/// <param name="Fits">Every family fitted to the data in those bins.</param>
/// <param name="Rank">The place of the chosen family, from 1; null if it could not be fitted.</param>
/// <param name="ChiSquare">The test of the chosen family; null if there are too few bins.</param>
public sealed record BinningTrial(string Name, Fits Fits, int? Rank, TestResult? ChiSquare);

/// <summary>How a choice of family holds up when the same data are binned in other ways.</summary>
public sealed class BinningCheck
{
    internal BinningCheck(Fits fits)
    {
        Chosen = fits.Best;
        Observations data =
            fits.Data.Kind != ObservationKind.Censored
                ? fits.Data
                : throw new InvalidInputException(
                    "Censored values belong to no one bin, so other binnings cannot be tried. "
                        + "Compare the fits on the distribution-function chart."
                );
        Trials = (data.Kind == ObservationKind.Binned ? Joined(data) : Fresh(data))
            .Select(binning => (binning.Name, Data: data.Rebin(binning.Edges)))
            .Where(binning => binning.Data.Ranges.Count(bin => bin.Count > 0) >= 4)
            .Select(binning => Try(binning.Name, binning.Data.Fit(fits.Options)))
            .Freeze();
        if (Trials.Count < 2)
        {
            throw new InvalidInputException(
                $"{data.Name} has too few filled bins to join any. At least six are needed."
            );
        }
    }

    /// <summary>The fit that ranked first on the data as given.</summary>
    public Fit Chosen { get; }

    /// <summary>Each other binning.</summary>
    public IReadOnlyList<BinningTrial> Trials { get; }

    /// <summary>Whether the chosen family ranks first under every one.</summary>
    public bool Holds => Trials.All(trial => trial.Rank == 1);

    private static IEnumerable<(string Name, double[] Edges)> Joined(Observations data)
    {
        double[] edges = [data.Ranges[0].Lower, .. data.Ranges.Select(bin => bin.Upper)];
        return from size in Enumerable.Range(1, 3)
            from start in Enumerable.Range(0, size)
            select (
                size == 1 ? "As given" : $"Joined in {(size == 2 ? "twos" : "threes")} from bin {start + 1}",
                edges
                    .Where((_, edge) => edge % size == start || edge == 0 || edge == edges.Length - 1)
                    .ToArray()
            );
    }

    private static IEnumerable<(string Name, double[] Edges)> Fresh(Observations data) =>
        from count in new[] { 0.5, 1, 2 }
            .Select(factor => Math.Max((int)(factor * Binning.UsualCount(data)), 5))
            .Distinct()
        from shift in new[] { 0, 0.5 }
        let edges = Binning.Even(data, count, shift)
        select ($"{Wording.Rounded(edges[1] - edges[0], 3)} wide{(shift > 0 ? ", shifted" : "")}", edges);

    private BinningTrial Try(string name, Fits fits)
    {
        int index = fits.Ranked.ToList().FindIndex(fit => fit.Family == Chosen.Family);
        if (index < 0)
        {
            return new(name, fits, Rank: null, ChiSquare: null);
        }

        return new(
            name,
            fits,
            index + 1,
            fits.Data.HasSampleSize ? ChiSquareTest.Of(fits.Ranked[index]) : null
        );
    }
}
